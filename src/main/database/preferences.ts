import type { Database } from 'better-sqlite3';
import type { z } from 'zod';

/** Gives nothing for a value that is absent or no longer fits `schema`. */
export function readPreference<T>(database: Database, key: string, schema: z.ZodType<T>): T | undefined {
  const stored = database
    .prepare<[string], string>('SELECT value FROM preferences WHERE key = ? AND json_valid(value)')
    .pluck()
    .get(key);
  return stored === undefined ? undefined : schema.safeParse(JSON.parse(stored)).data;
}

export function writePreference(database: Database, key: string, value: unknown): void {
  database.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)').run(key, JSON.stringify(value));
}
