/** The catalogs as the importers use them. They are read only when a file asks for a section. */
import type { Database } from 'better-sqlite3';
import type { SectionLibrary } from '../../core/formats/import/contract.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { sectionFinder } from '../../core/sections/names.ts';
import type { Shape } from '../../core/sections/section.ts';
import { type SubsetId, subsetOf } from '../../core/sections/subsets.ts';
import type { Language } from '../../core/text.ts';
import { CatalogStore } from './store.ts';

const FIRST_CHOICES: Record<Shape, SubsetId> = {
  L: 'equal-angles',
  '2L': 'double-angles',
  RHS: 'square-tubes',
  CHS: 'round-tubes',
  C: 'rolled-by-ahmsa',
  I: 'rolled-by-ahmsa',
  T: 'tees',
  generic: 'round-tubes',
};

export function sectionLibrary(database: Database, language?: Language): SectionLibrary {
  let entries: CatalogEntry[] | undefined;
  let find: ReturnType<typeof sectionFinder> | undefined;
  const all = (): CatalogEntry[] => (entries ??= new CatalogStore(database).contents().entries);
  return {
    find(name) {
      const found = (find ??= sectionFinder(all()))(name);
      return found.length === 1 ? found[0].section : undefined;
    },
    choices: (shape = 'generic') => subsetOf(all(), FIRST_CHOICES[shape], language),
  };
}
