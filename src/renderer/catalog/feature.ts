import { Library } from '@lucide/vue';
import type { Component } from 'vue';
import type { Group } from '../../core/model/project.ts';
import { defineFeature } from '../app/features.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { openDialog } from '../ui/dialogs.ts';
import AllowDialog from './AllowDialog.vue';
import { useCatalogs } from './catalog-store.ts';
import CatalogDialog from './CatalogDialog.vue';
import PickDialog from './PickDialog.vue';

let loading = false;

/** Reads the catalogs first, since another window or the command line may have changed them. */
async function open(dialog: Component, props?: { groups: Group[] }): Promise<void> {
  if (loading) return;
  loading = true;
  const ready = await useCatalogs()
    .update()
    .finally(() => (loading = false));
  if (ready) await openDialog(dialog, props);
}

/** The selected groups, or else all. */
function targets(): Group[] {
  const { groups } = useSelection();
  return groups.length > 0 ? groups : useProject().project.groups;
}

export default defineFeature({
  commands: [
    {
      id: 'sections.choose',
      label: 'catalog.chooseCommand',
      menu: 'design',
      order: 200,
      enabled: () => targets().length > 0,
      run: () => open(PickDialog, { groups: targets() }),
    },
    {
      id: 'sections.allow',
      label: 'catalog.allowCommand',
      menu: 'design',
      order: 210,
      enabled: () => targets().length > 0,
      run: () => open(AllowDialog, { groups: targets() }),
    },
    {
      id: 'sections.browse',
      label: 'catalog.browseCommand',
      icon: Library,
      menu: 'design',
      order: 220,
      always: true,
      run: () => open(CatalogDialog),
    },
  ],
});
