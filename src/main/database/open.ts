/** Opens the SQLite database. One that cannot be used is left as it is, and one in memory stands in. */
import Sqlite, { type Database } from 'better-sqlite3';
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Problem, Refusal, problem, refuse } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import { dataFolder } from '../paths.ts';
import { MIGRATIONS } from './migrations.ts';

export interface Storage {
  database: Database;
  /** Set when the database is the stand-in. */
  problem?: Problem;
}

const MEANWHILE = text(
  'Until then, your own catalogs, recent files, preferences and crash recovery are not kept. Projects open and save as usual.',
  'Mientras tanto no se conservan sus catálogos, los archivos recientes, las preferencias ni la recuperación tras una falla. Los proyectos se abren y se guardan como siempre.',
);

function missingSteps(database: Database, path: string): string[] {
  const started = database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'migrations'").get();
  const applied = started ? database.prepare<[], string>('SELECT name FROM migrations').pluck().all() : [];
  if (applied.some((name) => !Object.hasOwn(MIGRATIONS, name))) {
    refuse(
      'database-newer',
      text(
        `The database ${path} comes from a newer version of Armadura and was left untouched: update Armadura.`,
        `La base de datos ${path} es de una versión más reciente de Armadura y quedó intacta: actualice Armadura.`,
      ),
    );
  }
  return Object.keys(MIGRATIONS).filter((name) => !applied.includes(name));
}

function migrate(database: Database, path: string): void {
  database.pragma('foreign_keys = ON');
  if (missingSteps(database, path).length === 0) return;
  // Asked again under the write lock, since another instance may be starting too.
  database
    .transaction(() => {
      database.exec('CREATE TABLE IF NOT EXISTS migrations (name TEXT PRIMARY KEY)');
      for (const name of missingSteps(database, path)) {
        database.exec(MIGRATIONS[name]);
        database.prepare('INSERT INTO migrations VALUES (?)').run(name);
      }
    })
    .immediate();
}

function explain(error: unknown, path: string): Problem {
  if (error instanceof Refusal) return error.problems[0];
  const { code, message } = error as NodeJS.ErrnoException;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code ?? '')) {
    return problem('warning', 'database-damaged', {
      en: `The database ${path} is damaged and was left untouched: restore it from a backup, or move it away to start a new one.`,
      es: `La base de datos ${path} está dañada y quedó intacta: restáurela de un respaldo, o muévala a otra carpeta para empezar una nueva.`,
    });
  }
  return problem('warning', 'database-unavailable', {
    en: `The database ${path} cannot be opened (${message}): check the folder's permissions and free space.`,
    es: `No se puede abrir la base de datos ${path} (${message}): revise los permisos y el espacio libre de la carpeta.`,
  });
}

export function openStorage(path: string = join(dataFolder(), 'armadura.sqlite')): Storage {
  let database: Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    database = new Sqlite(path);
    if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') {
      throw new Sqlite.SqliteError('failed its integrity check', 'SQLITE_CORRUPT');
    }
    migrate(database, path);
    return { database };
  } catch (error) {
    database?.close();
    const standIn = new Sqlite(':memory:');
    migrate(standIn, path);
    const { code, message } = explain(error, path);
    const whole = text(`${message.en} ${MEANWHILE.en}`, `${message.es} ${MEANWHILE.es}`);
    return { database: standIn, problem: problem('warning', code, whole) };
  }
}
