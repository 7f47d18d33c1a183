/** The one way in for every kind of model file. */
import { type Outcome, attempt, refuse } from '../../outcome.ts';
import { text } from '../../text.ts';
import { readBenchmark } from '../benchmark.ts';
import { decodeText } from '../decode.ts';
import type { ImportOptions, Imported, SectionLibrary, SourceFile } from './contract.ts';

export function importModel(
  files: SourceFile[],
  options: ImportOptions = {},
  library?: SectionLibrary,
): Outcome<Imported> {
  void [options, library];
  return attempt(() => {
    const [{ name, bytes }] = files;
    let json: unknown;
    try {
      json = JSON.parse(decodeText(bytes).text);
    } catch {
      refuse('unknown-format', text(`${name} is not JSON.`, `${name} no es JSON.`));
    }
    return { project: readBenchmark(json), format: 'benchmark', notes: [], settings: {} };
  });
}
