/** The text of a file that should be text. */
import { decodeText } from '../decode.ts';
import type { SourceFile } from './contract.ts';
import type { Notes } from './notes.ts';
import { fail } from './where.ts';

export function textOf({ name, bytes }: SourceFile, notes: Notes): string {
  const { text, encoding } = decodeText(bytes);
  if (text.startsWith('AC10')) {
    fail(
      { file: name },
      'unknown-format',
      'this is a DWG drawing. Save it as DXF in the CAD program.',
      'es un dibujo DWG. Guárdelo como DXF en el programa de CAD.',
    );
  }
  if (/(\0[^\0]+){3}/.test(text.slice(0, 2000))) {
    fail(
      { file: name },
      'unknown-format',
      'this is not a kind of file that can be imported. Use DXF, CSV, TSV, XLSX, .s2k, .std, .3dd or JSON.',
      'no es un tipo de archivo que se pueda importar. Use DXF, CSV, TSV, XLSX, .s2k, .std, .3dd o JSON.',
    );
  }
  if (!/\S/.test(text)) fail({ file: name }, 'empty-file', 'the file is empty.', 'el archivo está vacío.');
  if (encoding === 'windows-1252') notes.add('code-page', name);
  return text;
}
