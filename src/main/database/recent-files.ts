import type { Database } from 'better-sqlite3';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Text, text } from '../../core/text.ts';
import type { RecentFile } from '../../shared/project.ts';
import { ifPossible } from './faults.ts';

const MOST_RECENT = 12;

export type RecentSource =
  { name: string; path: string; copy: null } | { name: string; path: null; copy: Uint8Array };

export function rememberFile(database: Database, { name, path, copy }: RecentSource): void {
  const remember = database.transaction(() => {
    database.prepare('DELETE FROM recent_files WHERE name = ? AND path IS ?').run(name, path);
    database
      .prepare('INSERT OR REPLACE INTO recent_files (name, path, copy, used_at) VALUES (?, ?, ?, ?)')
      .run(name, path, copy, Date.now());
    database
      .prepare(
        'DELETE FROM recent_files WHERE id NOT IN (SELECT id FROM recent_files ORDER BY id DESC LIMIT ?)',
      )
      .run(MOST_RECENT);
  });
  ifPossible(() => remember.immediate());
}

export function findRecent(database: Database, id: number): RecentSource | undefined {
  return database
    .prepare<[number], RecentSource>('SELECT name, path, copy FROM recent_files WHERE id = ?')
    .get(id);
}

export function forgetRecent(database: Database, id: number): undefined {
  database.prepare('DELETE FROM recent_files WHERE id = ?').run(id);
}

async function troubleWith(path: string): Promise<Text | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found) return text('The file was moved or deleted.', 'El archivo se movió o se eliminó.');
  return found.size === 0 ? text('The file is empty.', 'El archivo está vacío.') : undefined;
}

export function listRecent(database: Database): Promise<RecentFile[]> {
  const rows = database
    .prepare<[], RecentFile & { path: string | null }>(
      'SELECT id, name, path, used_at AS usedAt FROM recent_files ORDER BY id DESC',
    )
    .all();
  return Promise.all(
    rows.map(async ({ path, ...row }) =>
      path === null ? row : { ...row, folder: dirname(path), trouble: await troubleWith(path) },
    ),
  );
}
