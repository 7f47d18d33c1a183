/** What the dialogs that edit groups start from. */
import { trialUtilisation } from '../../core/checks/trial.ts';
import type { Group } from '../../core/model/project.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import type { Section } from '../../core/sections/section.ts';
import { type SubsetId, SUBSETS } from '../../core/sections/subsets.ts';
import { t } from '../i18n/index.ts';
import { useResults } from '../stores/results.ts';
import { useCatalogs } from './catalog-store.ts';
import type { Filters } from './use-filters.ts';

export function groupsTitle(groups: readonly Group[]): string {
  return groups.length === 1 ? groups[0].name : t('catalog.groupCount', { n: groups.length });
}

export function currentEntry({ size }: Group): CatalogEntry | undefined {
  return 'section' in size ? useCatalogs().embedded.get(size.section) : undefined;
}

export function allowedEntries({ sizing }: Group): CatalogEntry[] {
  const { embedded } = useCatalogs();
  return sizing.type === 'catalog' ? sizing.sections.flatMap((name) => embedded.get(name) ?? []) : [];
}

/** The named list that is exactly these entries. */
export function subsetEqualTo(entries: readonly CatalogEntry[]): SubsetId | undefined {
  const all = useCatalogs().entries;
  return (Object.keys(SUBSETS) as SubsetId[]).find((id) => {
    const { includes } = SUBSETS[id];
    return entries.every(includes) && all.filter(includes).length === entries.length;
  });
}

/** The narrowest view that shows all of these entries. */
export function viewOf(entries: readonly CatalogEntry[]): Partial<Filters> {
  if (entries.length === 0) return { catalog: 'mexico' };
  const subset = subsetEqualTo(entries);
  if (subset) return { subset };
  const [{ catalog, section }] = entries;
  if (entries.some((entry) => entry.catalog !== catalog)) return {};
  const oneFamily = entries.every((entry) => entry.section.family === section.family);
  return oneFamily ? { catalog, family: section.family } : { catalog };
}

/** Undefined while there are no current forces to try a section with. */
export function currentTrial(groups: readonly Group[]): ((section: Section) => number) | undefined {
  const { assessment, outOfDate, shown } = useResults();
  return assessment && !outOfDate ? trialUtilisation(shown, assessment, groups) : undefined;
}
