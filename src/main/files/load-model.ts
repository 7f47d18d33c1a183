/** Any file that holds a model, as a project: the one way in for the window and the command line. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Imported, SourceFile } from '../../core/formats/import/contract.ts';
import { isProjectName, readProject } from '../../core/formats/project-file.ts';
import { Refusal, attempt, problem } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import { previousVersionOf } from './save-project.ts';

export type LoadedModel = Pick<Imported, 'project' | 'format' | 'notes'>;

/** `path` is where the file is, if it is on this disk. `importFile` reads any other than a project. Throws a `Refusal`. */
export async function loadModel(
  file: SourceFile,
  path: string | undefined,
  importFile: () => Promise<LoadedModel>,
): Promise<LoadedModel> {
  if (!isProjectName(file.name)) return importFile();
  const read = attempt(() => readProject(file));
  if (read.ok) return { project: read.value, format: 'project', notes: [] };
  const previous = path && previousVersionOf(path);
  if (!previous || !existsSync(previous)) throw new Refusal(read.problems);
  const hint = text(
    `The file was left as it is. The version before its last save is beside it: open ${basename(previous)}.`,
    `El archivo quedó como estaba. La versión anterior a su último guardado está junto a él: abra ${basename(previous)}.`,
  );
  throw new Refusal([...read.problems, problem('note', 'previous-version', hint)]);
}
