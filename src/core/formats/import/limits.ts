/**
 * How much an import takes, beyond the size of its files (file-size.ts). Each limit is far above real use,
 * and keeps a refusal within 1 GB of memory.
 */
import { refuse } from '../../outcome.ts';
import { type Text, text } from '../../text.ts';

const MB = 2 ** 20;

export const LIMITS = {
  unzippedBytes: 200 * MB,
  files: 50,
  members: 250_000,
  nodes: 500_000,
  /** Single forces, settlements and temperature changes, after ranges are expanded. */
  loads: 2_000_000,
  loadCases: 2_000,
  sections: 20_000,
  /** Rows of a table; statements of an analysis file; entities of a drawing, and values of one of them. */
  rows: 1_000_000,
  /** Cells of the tables; words of a STAAD file. */
  cells: 5_000_000,
  blockDepth: 32,
  /** Steps taken to expand blocks, ranges, repeats and nested combinations. */
  expansion: 10_000_000,
} as const;

type Limit = keyof typeof LIMITS;

const COUNTED: Record<Limit, Text> = {
  unzippedBytes: text('MB once unzipped', 'MB al descomprimirlo'),
  files: text('files', 'archivos'),
  members: text('members', 'barras'),
  nodes: text('nodes', 'nodos'),
  loads: text('loads', 'cargas'),
  loadCases: text('load cases and combinations', 'casos de carga y combinaciones'),
  sections: text('sections', 'perfiles'),
  rows: text('rows or entities', 'filas o entidades'),
  cells: text('cells or values', 'celdas o valores'),
  blockDepth: text('levels of nested blocks', 'niveles de bloques anidados'),
  expansion: text(
    'items once blocks, ranges and repeats are expanded',
    'elementos al expandir bloques, intervalos y repeticiones',
  ),
};

export function requireWithin(limit: Limit, amount: number, file: string): void {
  if (amount <= LIMITS[limit]) return;
  const most = (LIMITS[limit] / (limit === 'unzippedBytes' ? MB : 1)).toLocaleString('en-US');
  const { en, es } = COUNTED[limit];
  refuse(
    'too-large',
    text(
      `${file} is past the limit of ${most} ${en}: import only the part that is the structure.`,
      `${file} supera el límite de ${most} ${es}: importe solo la parte que es la estructura.`,
    ),
  );
}

/** A running total that refuses the file as soon as it passes its limit. */
export function budget(limit: Limit, file: string): (amount?: number) => void {
  let spent = 0;
  return (amount = 1) => requireWithin(limit, (spent += amount), file);
}

/** Counts characters before a parser allocates something for each of them. */
export function countOf(source: string, characters: string): number {
  let count = 0;
  for (const character of characters) {
    for (let at = source.indexOf(character); at >= 0; at = source.indexOf(character, at + 1)) count++;
  }
  return count;
}
