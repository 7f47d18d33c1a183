/**
 * The database's schema, as named steps that each run once, in this order.
 * A released step never changes: add another.
 */
export const MIGRATIONS: Record<string, string> = {
  'recent-files': `
    CREATE TABLE recent_files (
      id INTEGER PRIMARY KEY AUTOINCREMENT,
      name TEXT NOT NULL,
      -- A file that the browser uploaded or downloaded has no path, so a copy stands in for it.
      path TEXT UNIQUE,
      copy BLOB,
      used_at INTEGER NOT NULL
    )`,
  'recovery-snapshots': `
    CREATE TABLE recovery_snapshots (
      id TEXT PRIMARY KEY,
      name TEXT NOT NULL,
      path TEXT,
      -- The digest of the file that the edits started from.
      digest TEXT,
      -- The process whose window holds these edits. Null once that window has closed.
      owner INTEGER,
      taken_at INTEGER NOT NULL,
      project BLOB NOT NULL
    )`,
  preferences: 'CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL)',
  catalogs: `
    CREATE TABLE catalogs (
      id TEXT PRIMARY KEY,
      name TEXT NOT NULL,
      -- Of the tables that a built-in catalog was built from. Null for one of the user's.
      digest TEXT
    );
    CREATE TABLE sections (
      catalog TEXT NOT NULL REFERENCES catalogs ON DELETE CASCADE,
      name TEXT NOT NULL,
      -- JSON, as a project embeds it.
      properties TEXT NOT NULL,
      aliases TEXT NOT NULL,
      mill INTEGER NOT NULL,
      UNIQUE (catalog, name)
    )`,
};
