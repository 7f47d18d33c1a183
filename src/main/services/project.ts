import type { Database } from 'better-sqlite3';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { SourceFile } from '../../core/formats/import/contract.ts';
import { PROJECT_EXTENSION } from '../../core/formats/project-file.ts';
import type { Project } from '../../core/model/project.ts';
import { attemptAsync, refuse, unwrap } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import type { Service } from '../../shared/api.ts';
import type { OpenedProject } from '../../shared/project.ts';
import { CatalogStore } from '../catalog/store.ts';
import { ifPossible } from '../database/faults.ts';
import { findRecent, forgetRecent, listRecent, rememberFile } from '../database/recent-files.ts';
import type { Place } from '../files/handles.ts';
import { loadModel } from '../files/load-model.ts';
import { safeFileName } from '../files/names.ts';
import { readUserFile } from '../files/read.ts';
import { digestOf, projectBytes, saveProject } from '../files/save-project.ts';
import { runTask } from '../workers/pool.ts';
import type { Context } from './context.ts';
import { listExamples, readExample } from './examples.ts';

type Saved = Pick<OpenedProject, 'name' | 'handle'>;

const SUFFIX = `.${PROJECT_EXTENSION}`;
const hasSuffix = (name: string): boolean => name.toLowerCase().endsWith(SUFFIX);
const withSuffix = (name: string): string => (hasSuffix(name) ? name : name + SUFFIX);

async function open(
  { database, handles, closed }: Context,
  file: SourceFile,
  path?: string,
): Promise<OpenedProject> {
  const { name, bytes } = file;
  const { project, format, notes } = await loadModel(file, path, async () =>
    unwrap(
      await runTask('importFiles', [[file], {}, new CatalogStore(database).contents().entries, 'en'], closed),
    ),
  );
  // A drawing, a table or a previous version is a source to start from, never a place to save to.
  if (format !== 'project' || !hasSuffix(name)) {
    return { project, name: withSuffix(name.replace(/\.[^.]*$/, '')), modified: true, notes };
  }
  rememberFile(database, path === undefined ? { name, path: null, copy: bytes } : { name, path, copy: null });
  const handle = path && handles.grant({ path, digest: digestOf(bytes) });
  return { project, name, handle, modified: false, notes };
}

export async function openPath(context: Context, path: string): Promise<OpenedProject> {
  return open(context, await readUserFile(path), path);
}

/** The database's write lock serves all instances, and the system frees it if its holder dies. */
function exclusively(database: Database, commit: () => void): void {
  let started = false;
  const locked = database.transaction(() => {
    started = true;
    commit();
  });
  ifPossible(() => locked.immediate());
  if (!started) commit();
}

async function saveTo(
  { database }: Context,
  place: Place,
  project: Project,
  overwrite: boolean,
): Promise<string> {
  const { path } = place;
  place.digest = await saveProject(path, project, {
    expected: overwrite ? undefined : place.digest,
    exclusively: (commit) => exclusively(database, commit),
  });
  rememberFile(database, { name: basename(path), path, copy: null });
  return basename(path);
}

async function saveAs(context: Context, project: Project, suggestion: string): Promise<Saved | undefined> {
  const { host, database, handles, saveFile } = context;
  const name = safeFileName(withSuffix(suggestion));
  const bytes = projectBytes(project, name);
  if (!host.dialogs) {
    rememberFile(database, { name, path: null, copy: bytes });
    await saveFile({ name, bytes });
    return { name };
  }
  const path = await host.dialogs.save(name);
  if (path === undefined) return undefined;
  const place = { path: withSuffix(path) };
  // The dialog asked about replacing the name as it was typed, not the one with our extension.
  if (place.path !== path && existsSync(place.path)) {
    const taken = basename(place.path);
    refuse(
      'name-taken',
      text(
        `${taken} already exists: choose another name, or pick that file to replace it.`,
        `${taken} ya existe: use otro nombre, o elija ese archivo para reemplazarlo.`,
      ),
    );
  }
  return { name: await saveTo(context, place, project, true), handle: handles.grant(place) };
}

export function projectService(context: Context): Service<'project'> {
  const { host, database, handles } = context;
  // Two quick saves take turns, or the second would take the first for someone else's change.
  let saving: Promise<unknown> = Promise.resolve();
  return {
    openStartFile() {
      const startFile = host.startFile?.();
      return startFile === undefined ? undefined : attemptAsync(() => openPath(context, startFile));
    },
    open: (file) => attemptAsync(() => open(context, file, handles.find(file.handle)?.path)),
    save({ project, name, handle, overwrite = false }) {
      const place = handles.find(handle);
      const save = async (): Promise<Saved | undefined> =>
        place?.digest
          ? { name: await saveTo(context, place, project, overwrite), handle }
          : saveAs(context, project, name);
      const saved = saving.then(() => attemptAsync(save));
      saving = Promise.allSettled([saved]);
      return saved;
    },
    examples: listExamples,
    openExample: ({ id, language }) =>
      attemptAsync(async () => ({
        project: await readExample(id, language),
        name: id + SUFFIX,
        modified: false,
        notes: [],
      })),
    recent: () => listRecent(database),
    openRecent: (id) =>
      attemptAsync(() => {
        const recent =
          findRecent(database, id) ??
          refuse(
            'unknown-recent',
            text(
              'That file is no longer in the list: use Open.',
              'Ese archivo ya no está en la lista: use Abrir.',
            ),
          );
        if (recent.path !== null) return openPath(context, recent.path);
        return open(context, { name: recent.name, bytes: recent.copy });
      }),
    forgetRecent: (id) => forgetRecent(database, id),
  };
}
