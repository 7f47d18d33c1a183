import { defineStore } from 'pinia';
import { reactive, ref } from 'vue';
import { WORKSPACES, type Workspace, allPanels } from '../app/features.ts';

/** Which workspace is in front, and which bottom tab in each. */
export const useLayout = defineStore('layout', () => {
  const workspace = ref<Workspace>('model');
  const bottomTabs = reactive<Partial<Record<Workspace, string>>>({});

  /** Brings a bottom tab to the front, changing workspace if this one lacks it. */
  function showTab(id: string): void {
    const workspaces = allPanels('bottom').find((panel) => panel.id === id)?.workspaces ?? WORKSPACES;
    if (!workspaces.includes(workspace.value)) workspace.value = workspaces[0];
    bottomTabs[workspace.value] = id;
  }

  return { workspace, bottomTabs, showTab };
});
