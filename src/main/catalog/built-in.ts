/** The built-in catalogs, straight from the tables in `catalogs/`. Scripts and tests need no database. */
import { readFileSync } from 'node:fs';
import { readCatalog } from '../../core/sections/catalog-table.ts';
import { type BuiltInCatalog, type CatalogEntry, BUILT_IN_CATALOGS } from '../../core/sections/families.ts';
import type { Section } from '../../core/sections/section.ts';
import { type AllowedSections, type SubsetId, subsetOf } from '../../core/sections/subsets.ts';
import type { Language } from '../../core/text.ts';
import { packagePath } from '../paths.ts';

export const CATALOG_KEYS = Object.keys(BUILT_IN_CATALOGS) as BuiltInCatalog[];

export function familyTable(catalog: BuiltInCatalog, family: string): string {
  return readFileSync(packagePath('catalogs', catalog, `${family}.csv`), 'utf8');
}

let entries: CatalogEntry[] | undefined;

export function builtInEntries(): CatalogEntry[] {
  return (entries ??= CATALOG_KEYS.flatMap((key) => readCatalog(key, (family) => familyTable(key, family))));
}

/** By its exact designation. */
export function builtInSection(name: string): Section {
  const entry = builtInEntries().find(({ section }) => section.name === name);
  if (!entry) throw new Error(`No built-in section is named "${name}".`);
  return entry.section;
}

export function builtInSubset(id: SubsetId, language?: Language): AllowedSections {
  return subsetOf(builtInEntries(), id, language);
}
