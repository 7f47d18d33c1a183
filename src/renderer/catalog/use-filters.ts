/** What the catalog browser lists. */
import { type ComputedRef, computed, reactive, watch } from 'vue';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { sectionSearch } from '../../core/sections/names.ts';
import { withinDepth } from '../../core/sections/section.ts';
import { type Subset, type SubsetId, SUBSETS, byMass } from '../../core/sections/subsets.ts';
import { useCatalogs } from './catalog-store.ts';

export interface Filters {
  query: string;
  catalog?: string;
  /** Only within a catalog. */
  family?: string;
  subset?: SubsetId;
  maxDepth?: number;
}

export function useFilters(start: Partial<Filters> = {}): {
  filters: Filters;
  shown: ComputedRef<CatalogEntry[]>;
} {
  const catalogs = useCatalogs();
  const filters = reactive<Filters>({ query: '', ...start });
  const search = computed(() =>
    sectionSearch(catalogs.entries.toSorted((a, b) => byMass(a.section, b.section))),
  );
  const found = computed(() => search.value(filters.query));
  const shown = computed(() => {
    const { catalog, family, maxDepth } = filters;
    const subset: Subset | undefined = filters.subset && SUBSETS[filters.subset];
    return found.value.filter(
      (entry) =>
        (catalog === undefined || entry.catalog === catalog) &&
        (family === undefined || entry.section.family === family) &&
        (subset?.includes(entry) ?? true) &&
        withinDepth(entry.section, maxDepth),
    );
  });

  // A named list and a catalog are two ways to say where to look, so choosing one drops the other.
  watch(
    () => filters.catalog,
    (catalog) => Object.assign(filters, { family: undefined }, catalog && { subset: undefined }),
    { flush: 'sync' },
  );
  watch(
    () => filters.subset,
    (subset) => subset && (filters.catalog = undefined),
    { flush: 'sync' },
  );
  return { filters, shown };
}
