/** Every way to open a project. The open one stays until the new one has been read. */
import { PROJECT_EXTENSION } from '../../core/formats/project-file.ts';
import { type Outcome, problemsOf } from '../../core/outcome.ts';
import type { OpenedProject } from '../../shared/project.ts';
import { api, pickFiles, readFiles } from '../api/index.ts';
import { fileImporter } from '../app/features.ts';
import { t } from '../i18n/index.ts';
import { explain } from '../ui/explain.ts';
import { useDocument } from './document.ts';

type Opening = Outcome<OpenedProject> | undefined;

/** With their previous versions, which a save keeps beside them. */
const EXTENSIONS = [PROJECT_EXTENSION, 'bak', 'json'];

/** `read` runs after the question about unsaved work, whose answer may change the very file. */
export async function openWith(read: () => Promise<Opening> | Opening): Promise<void> {
  const file = useDocument();
  if (!(await file.mayLeave())) return;
  const opened = await Promise.resolve(read()).catch((error: unknown): Opening => ({
    ok: false,
    problems: problemsOf(error),
  }));
  if (opened?.ok) file.adopt(opened.value);
  else if (opened) await explain(t('files.notOpened'), opened.problems);
}

export function chooseAndOpen(): Promise<void> {
  return openWith(async () => {
    const [chosen] = await pickFiles({ label: t('files.kind'), extensions: EXTENSIONS });
    return chosen && api.project.open(chosen);
  });
}

export function openRecent(id: number): Promise<void> {
  return openWith(() => api.project.openRecent(id));
}

/** A project opens; any other files go to the importer. */
export async function openDropped(files: File[]): Promise<void> {
  const project = files.find(({ name }) => new RegExp(`\\.${PROJECT_EXTENSION}(\\.bak)?$`, 'i').test(name));
  const importer = fileImporter();
  if (!project && importer) await importer(files);
  else await openWith(async () => api.project.open((await readFiles([project ?? files[0]]))[0]));
}
