import type { SearchSettings } from '../../core/model/project.ts';
import { useProject } from '../stores/project.ts';

function withoutBlanks<T extends object>(values: T): T {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;
}

/** The search settings belong to the project, so changing one is an edit. Undefined removes a setting. */
export function changeSearch(changes: Partial<SearchSettings>): void {
  useProject().edit('optimise.changeSettings', (project) => {
    const search = withoutBlanks({ ...project.search, ...changes });
    return {
      ...project,
      search: { ...search, objective: withoutBlanks(search.objective), ispaes: withoutBlanks(search.ispaes) },
    };
  });
}
