/** The catalogs in SQLite. The built-in ones are rebuilt when their tables change; the user's never are. */
import type { Database } from 'better-sqlite3';
import { createHash, randomUUID } from 'node:crypto';
import { refuse } from '../../core/outcome.ts';
import { type CatalogEntry, BUILT_IN_CATALOGS } from '../../core/sections/families.ts';
import type { Section } from '../../core/sections/section.ts';
import { text } from '../../core/text.ts';
import type { CatalogContents, OwnCatalog } from '../../shared/catalog.ts';
import { isDatabaseError } from '../database/faults.ts';
import { APP_VERSION } from '../paths.ts';
import { CATALOG_KEYS, builtInEntries, familyTable } from './built-in.ts';

interface SectionRow {
  catalog: string;
  properties: string;
  aliases: string;
  mill: number;
}

/** Covers the tables and, through the version, the geometry that completes them. */
function builtInDigest(): string {
  const hash = createHash('sha256').update(APP_VERSION).update(JSON.stringify(BUILT_IN_CATALOGS));
  for (const key of CATALOG_KEYS)
    for (const family of Object.keys(BUILT_IN_CATALOGS[key].families)) hash.update(familyTable(key, family));
  return hash.digest('hex');
}

export class CatalogStore {
  private readonly database: Database;
  private builtIn: CatalogEntry[] | undefined;

  constructor(database: Database) {
    this.database = database;
  }

  contents(): CatalogContents {
    this.builtIn ??= this.currentBuiltIn();
    const own = this.database
      .prepare<[], OwnCatalog>('SELECT id, name FROM catalogs WHERE digest IS NULL ORDER BY name')
      .all();
    return { own, entries: [...this.builtIn, ...this.read('own')] };
  }

  /** Gives its id. With `sections`, the catalog is added whole or not at all. */
  addCatalog(name: string, sections: readonly Section[] = []): string {
    const id = randomUUID();
    this.write(() => {
      this.requireFreeName(id, name);
      this.database.prepare('INSERT INTO catalogs (id, name) VALUES (?, ?)').run(id, name);
      this.insert(sections.map((section) => ({ catalog: id, section, aliases: [], mill: false })));
    });
    return id;
  }

  renameCatalog(id: string, name: string): void {
    this.writeOwn(id, () => {
      this.requireFreeName(id, name);
      this.database.prepare('UPDATE catalogs SET name = ? WHERE id = ?').run(name, id);
    });
  }

  removeCatalog(id: string): void {
    this.writeOwn(id, () => this.database.prepare('DELETE FROM catalogs WHERE id = ?').run(id));
  }

  saveSection(catalog: string, section: Section, replaces?: string): void {
    this.writeOwn(catalog, () => {
      if (replaces !== undefined) this.removeSection(catalog, replaces);
      this.insert([{ catalog, section, aliases: [], mill: false }]);
    });
  }

  removeSection(catalog: string, name: string): void {
    this.writeOwn(catalog, () =>
      this.database.prepare('DELETE FROM sections WHERE catalog = ? AND name = ?').run(catalog, name),
    );
  }

  private read(kind: 'own' | 'built-in'): CatalogEntry[] {
    return this.database
      .prepare<[number], SectionRow>(
        `SELECT catalog, properties, aliases, mill FROM sections JOIN catalogs ON catalogs.id = catalog
         WHERE (digest IS NULL) = ? ORDER BY sections.rowid`,
      )
      .all(Number(kind === 'own'))
      .map(({ catalog, properties, aliases, mill }) => ({
        catalog,
        section: JSON.parse(properties),
        aliases: JSON.parse(aliases),
        mill: mill === 1,
      }));
  }

  private currentBuiltIn(): CatalogEntry[] {
    const digest = builtInDigest();
    const current = this.database.prepare<[string], number>('SELECT count(*) FROM catalogs WHERE digest = ?');
    const stored = this.database.transaction(
      () => current.pluck().get(digest) === CATALOG_KEYS.length && this.read('built-in'),
    )();
    if (stored) return stored;
    const entries = builtInEntries();
    try {
      this.database
        .transaction(() => {
          this.database.exec('DELETE FROM catalogs WHERE digest IS NOT NULL');
          const add = this.database.prepare('INSERT INTO catalogs (id, name, digest) VALUES (?, ?, ?)');
          for (const key of CATALOG_KEYS) add.run(key, BUILT_IN_CATALOGS[key].name.en, digest);
          this.insert(entries);
        })
        .immediate();
    } catch (error) {
      // A full disk or a read-only database costs only the stored copy: the tables still serve.
      if (!isDatabaseError(error)) throw error;
    }
    return entries;
  }

  private insert(entries: readonly CatalogEntry[]): void {
    const add = this.database.prepare('INSERT OR IGNORE INTO sections VALUES (?, ?, ?, ?, ?)');
    for (const { catalog, section, aliases, mill } of entries) {
      const row = [catalog, section.name, JSON.stringify(section), JSON.stringify(aliases), Number(mill)];
      if (add.run(row).changes > 0) continue;
      refuse(
        'repeated-section',
        text(
          `The catalog already has a section "${section.name}": choose another name.`,
          `El catálogo ya tiene un perfil "${section.name}": elija otro nombre.`,
        ),
      );
    }
  }

  private requireFreeName(id: string, name: string): void {
    const taken = this.database.prepare('SELECT 1 FROM catalogs WHERE name = ? AND id <> ?').get(name, id);
    if (!taken) return;
    refuse(
      'repeated-catalog',
      text(
        `There is already a catalog "${name}": choose another name.`,
        `Ya existe un catálogo "${name}": elija otro nombre.`,
      ),
    );
  }

  private write(change: () => unknown): void {
    this.database.transaction(change).immediate();
  }

  private writeOwn(id: string, change: () => unknown): void {
    this.write(() => {
      if (this.database.prepare('SELECT 1 FROM catalogs WHERE id = ? AND digest IS NULL').get(id))
        return change();
      return refuse(
        'not-own-catalog',
        text(
          'That catalog is built in or no longer exists: use one of your own.',
          'Ese catálogo viene con el programa o ya no existe: use uno propio.',
        ),
      );
    });
  }
}
