import { subsetOf } from '../../core/sections/subsets.ts';
import type { Service } from '../../shared/api.ts';
import { CatalogStore } from '../catalog/store.ts';
import type { Context } from './context.ts';

export function catalogService({ database }: Context): Service<'catalog'> {
  const store = new CatalogStore(database);
  return {
    list: () => store.contents(),
    subset: ({ id, language }) => subsetOf(store.contents().entries, id, language),
    addCatalog: ({ name, sections }) => store.addCatalog(name, sections),
    renameCatalog: ({ catalog, name }) => void store.renameCatalog(catalog, name),
    removeCatalog: ({ catalog }) => void store.removeCatalog(catalog),
    saveSection: ({ catalog, section, replaces }) => void store.saveSection(catalog, section, replaces),
    removeSection: ({ catalog, name }) => void store.removeSection(catalog, name),
  };
}
