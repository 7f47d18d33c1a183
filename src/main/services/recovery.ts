/** Recovery snapshots: each window keeps its unsaved state in the database, until it saves or discards it. */
import { randomUUID } from 'node:crypto';
import { uptime } from 'node:os';
import { readProject, writeProject } from '../../core/formats/project-file.ts';
import { attempt, refuse } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import type { Service } from '../../shared/api.ts';
import type { OpenedProject } from '../../shared/project.ts';
import type { Snapshot } from '../../shared/recovery.ts';
import { ifPossible } from '../database/faults.ts';
import { isRunning } from '../processes.ts';
import type { Context } from './context.ts';

interface Stored {
  name: string;
  path: string | null;
  digest: string | null;
  project: Uint8Array;
}

/** The snapshot ids of this process's open windows. */
const openWindows = new Set<string>();

/** Process ids are used again, after a restart above all, so a running owner alone proves nothing. */
function isAbandoned({ id, takenAt }: Snapshot, owner: number | null): boolean {
  if (owner === null || owner === process.pid) return !openWindows.has(id);
  return takenAt < Date.now() - 1000 * uptime() || !isRunning(owner);
}

export function recoveryService({ database, handles, closed }: Context): Service<'recovery'> {
  const own = randomUUID();
  openWindows.add(own);
  closed.addEventListener('abort', () => {
    openWindows.delete(own);
    ifPossible(() => database.prepare('UPDATE recovery_snapshots SET owner = NULL WHERE id = ?').run(own));
  });

  const remove = (id: string): undefined =>
    void database.prepare('DELETE FROM recovery_snapshots WHERE id = ?').run(id);

  function list(): Snapshot[] {
    return database
      .prepare<[], Snapshot & { owner: number | null }>(
        'SELECT id, name, owner, taken_at AS takenAt FROM recovery_snapshots ORDER BY taken_at DESC',
      )
      .all()
      .flatMap(({ owner, ...snapshot }) => (isAbandoned(snapshot, owner) ? [snapshot] : []));
  }

  const isListed = (id: string): boolean => list().some((snapshot) => snapshot.id === id);

  function restore(id: string): OpenedProject {
    const select = database.prepare<[string], Stored>('SELECT * FROM recovery_snapshots WHERE id = ?');
    const { name, path, digest, project } =
      (isListed(id) && select.get(id)) ||
      refuse(
        'snapshot-taken',
        text(
          'Another window has already recovered or discarded these changes.',
          'Otra ventana ya recuperó o descartó estos cambios.',
        ),
      );
    const restored = readProject({ name, bytes: project });
    ifPossible(() =>
      database
        .prepare('UPDATE OR REPLACE recovery_snapshots SET id = ?, owner = ?, taken_at = ? WHERE id = ?')
        .run(own, process.pid, Date.now(), id),
    );
    const handle = path && digest ? handles.grant({ path, digest }) : undefined;
    return { project: restored, name, handle, modified: true, notes: [] };
  }

  return {
    keep({ project, name, handle }) {
      const { path = null, digest = null } = handles.find(handle) ?? {};
      database
        .prepare('INSERT OR REPLACE INTO recovery_snapshots VALUES (?, ?, ?, ?, ?, ?, ?)')
        .run(own, name, path, digest, process.pid, Date.now(), writeProject(project));
    },
    clear: () => void ifPossible(() => remove(own)),
    list,
    restore: (id) => attempt(() => restore(id)),
    discard: (id) => (isListed(id) ? remove(id) : undefined),
  };
}
