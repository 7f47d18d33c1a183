/** Reads the sections of a DXF file, keeping only what can become members. */
import type { Vector } from '../../../model/vector.ts';
import type { SourceFile } from '../contract.ts';
import { budget, requireWithin } from '../limits.ts';
import { fail } from '../where.ts';
import { Entity, type Insertion, type Lines, shapeOf } from './entities.ts';
import { dxfPairs } from './pairs.ts';

export interface Block {
  base: Vector;
  shapes: (Lines | Insertion)[];
  /** How many entities of each other type it holds. */
  others: Map<string, number>;
}

export interface Drawing {
  /** The value of $INSUNITS; 0 when there is none. */
  unitCode: number;
  model: Block;
  /** Names of blocks and layers ignore case, so these are in capitals. */
  blocks: Map<string, Block>;
  hiddenLayers: Set<string>;
}

const WITH_DATA = new Set(
  'SECTION LAYER BLOCK LINE 3DLINE LWPOLYLINE POLYLINE VERTEX 3DFACE INSERT'.split(' '),
);
const STRUCTURAL = new Set(['SECTION', 'SEQEND', 'ATTRIB', 'ATTDEF', 'VIEWPORT']);
const EXTERNAL_BLOCK = 4;
const FROZEN_LAYER = 1;

/** Names, coordinates, flags and the extrusion direction; not handles or extended data. */
function isRead(code: number): boolean {
  return code < 80 ? code !== 5 : code >= 210 && code <= 230;
}

function* entitiesOf(file: SourceFile): Generator<Entity> {
  const count = budget('rows', file.name);
  let entity: Entity | undefined;
  let polyline: Entity | undefined;
  let held = 0;
  for (const pair of dxfPairs(file)) {
    const [code, value, line] = pair;
    if (code !== 0) {
      if (!entity || !isRead(code) || !(WITH_DATA.has(entity.type) || code === 67)) continue;
      entity.pairs.push(pair);
      requireWithin('rows', ++held, file.name);
      continue;
    }
    count();
    const next = new Entity(value.toUpperCase(), { file: file.name, line });
    if (next.type === 'VERTEX' && polyline) polyline.vertices.push(next);
    else {
      const finished = polyline ?? entity;
      if (finished) yield finished;
      if (next.type === 'EOF') return;
      polyline = next.type === 'POLYLINE' ? next : undefined;
      held = 0;
    }
    entity = next;
  }
  if (entity) yield entity;
}

function emptyBlock(base: Vector): Block {
  return { base, shapes: [], others: new Map() };
}

function addTo(block: Block, entity: Entity, count: (lines: Lines) => void): void {
  if (STRUCTURAL.has(entity.type)) return;
  const onPaper = entity.number(67) === 1;
  const shape = onPaper ? undefined : shapeOf(entity);
  const type = onPaper ? `${entity.type} (paper space)` : entity.type;
  if (shape && 'chains' in shape) count(shape);
  if (shape) block.shapes.push(shape);
  else block.others.set(type, (block.others.get(type) ?? 0) + 1);
}

function unitCode(header: Entity): number | undefined {
  const at = header.pairs.findIndex(([code, name]) => code === 9 && name === '$INSUNITS');
  return at >= 0 && header.pairs[at + 1] ? header.valueOf(header.pairs[at + 1]) : undefined;
}

export function readDrawing(file: SourceFile): Drawing {
  const drawing: Drawing = {
    unitCode: 0,
    model: emptyBlock([0, 0, 0]),
    blocks: new Map(),
    hiddenLayers: new Set(),
  };
  const [countLines, countEdges] = [budget('members', file.name), budget('rows', file.name)];
  const count = ({ chains, faces }: Lines): void => {
    for (const { length } of chains) (faces ? countEdges : countLines)(length - 1);
  };
  let section = '';
  let target: Block | undefined;
  let complete = false;
  for (const entity of entitiesOf(file)) {
    if (entity.type === 'SECTION') {
      section = entity.name(2).toUpperCase();
      target = section === 'ENTITIES' ? drawing.model : undefined;
      drawing.unitCode = unitCode(entity) ?? drawing.unitCode;
    } else if (entity.type === 'ENDSEC' || entity.type === 'ENDBLK') {
      complete ||= section === 'ENTITIES';
      target = undefined;
    } else if (entity.type === 'LAYER') {
      if (entity.number(70) & FROZEN_LAYER || entity.number(62) < 0)
        drawing.hiddenLayers.add(entity.name(2).toUpperCase());
    } else if (entity.type === 'BLOCK') {
      target = emptyBlock(entity.point(10));
      if (!(entity.number(70) & EXTERNAL_BLOCK)) drawing.blocks.set(entity.name(2).toUpperCase(), target);
    } else if (target) addTo(target, entity, count);
  }
  if (!complete) {
    fail(
      { file: file.name },
      'cut-short',
      'the drawing is cut short or has no ENTITIES section. Save it as DXF again.',
      'el dibujo está incompleto o no tiene sección ENTITIES. Guárdelo de nuevo como DXF.',
    );
  }
  return drawing;
}
