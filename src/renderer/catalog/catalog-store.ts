import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { sameFigures } from '../../core/model/edits/sections.ts';
import { attemptAsync } from '../../core/outcome.ts';
import { type CatalogEntry, BUILT_IN_CATALOGS } from '../../core/sections/families.ts';
import type { CatalogContents } from '../../shared/catalog.ts';
import { api } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { toastProblems } from '../ui/toasts.ts';

/** Stands for the catalog of a section that the project carries and no catalog here has. */
const IN_PROJECT = 'project';

export function keyOf({ catalog, section }: CatalogEntry): string {
  return `${catalog}\n${section.name}`;
}

export const useCatalogs = defineStore('catalogs', () => {
  const store = useProject();
  const contents = shallowRef<CatalogContents>({ own: [], entries: [] });

  /** The entry of each of the project's sections, by its name there. */
  const embedded = computed(() => {
    const byName = Map.groupBy(contents.value.entries, ({ section }) => section.name);
    return new Map(
      store.project.sections.map((section): [string, CatalogEntry] => {
        const namesakes = [section.name, section.name.replace(/ \(\d+\)$/, '')].flatMap(
          (name) => byName.get(name) ?? [],
        );
        const listed = namesakes.find((entry) => sameFigures(entry.section, section));
        return [section.name, listed ?? { catalog: IN_PROJECT, section, aliases: [], mill: false }];
      }),
    );
  });
  const unlisted = computed(() =>
    [...embedded.value.values()].filter(({ catalog }) => catalog === IN_PROJECT),
  );

  const catalogs = computed(() => [
    ...Object.entries(BUILT_IN_CATALOGS).map(([id, { name }]) => ({ id, name: t(name) })),
    ...contents.value.own,
    ...(unlisted.value.length > 0 ? [{ id: IN_PROJECT, name: t('catalog.inProject') }] : []),
  ]);

  /** Runs a change to the user's catalogs, if any, and reads them all again. False if it was refused. */
  async function update(change?: () => Promise<unknown>): Promise<boolean> {
    const outcome = await attemptAsync(async () => {
      await change?.();
      contents.value = await api.catalog.list();
    });
    if (!outcome.ok) toastProblems(outcome.problems);
    return outcome.ok;
  }

  return {
    entries: computed(() => [...contents.value.entries, ...unlisted.value]),
    own: computed(() => contents.value.own),
    catalogs,
    embedded,
    update,
  };
});
