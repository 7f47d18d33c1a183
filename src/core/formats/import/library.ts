/** The catalogs as an import consults them. */
import type { CatalogEntry } from '../../sections/families.ts';
import { sectionFinder } from '../../sections/names.ts';
import type { Shape } from '../../sections/section.ts';
import { byMass, subsetOf } from '../../sections/subsets.ts';
import type { Language } from '../../text.ts';
import type { SectionLibrary } from './contract.ts';

/** For a section that is in no catalog: the Mexican family of its shape. */
const FAMILIES: Record<Shape, string> = {
  L: 'LI',
  '2L': '2LI',
  RHS: 'OR',
  CHS: 'OC',
  C: 'CE',
  T: 'TR',
  I: 'IR',
  generic: 'OC',
};

/** `load` is called once, and only if the file needs a catalog. */
export function sectionLibrary(load: () => readonly CatalogEntry[], language?: Language): SectionLibrary {
  let entries: readonly CatalogEntry[] | undefined;
  let find: ReturnType<typeof sectionFinder> | undefined;
  const all = (): readonly CatalogEntry[] => (entries ??= load());
  const named = (name: string): CatalogEntry | undefined => {
    const found = (find ??= sectionFinder(all()))(name);
    return found.length === 1 ? found[0] : undefined;
  };
  return {
    find: (name) => named(name)?.section,
    choices(like) {
      if (!like) return subsetOf(all(), 'round-tubes', language);
      const known = named(like.name);
      const [catalog, family] = known
        ? [known.catalog, known.section.family]
        : ['mexico', FAMILIES[like.shape]];
      const kin = all().filter((entry) => entry.catalog === catalog && entry.section.family === family);
      return { label: family, sections: kin.map(({ section }) => section).sort(byMass) };
    },
  };
}
