import { defineFeature } from '../app/features.ts';
import { useLayout } from '../stores/layout.ts';
import ModeView from './ModeView.vue';
import StabilityFlag from './StabilityFlag.vue';
import StabilityPanel from './StabilityPanel.vue';
import StabilitySettings from './StabilitySettings.vue';
import { useStabilityStore } from './store.ts';

const title = 'stability.title';

export default defineFeature({
  commands: [
    {
      id: 'stability.check',
      label: 'stability.check',
      menu: 'design',
      order: 400,
      run: () => {
        useLayout().showTab('stability');
        return useStabilityStore().check();
      },
    },
  ],
  panels: [
    {
      id: 'stability',
      place: 'bottom',
      workspaces: ['analyse'],
      order: 400,
      title,
      component: StabilityPanel,
      badge: () => (useStabilityStore().status === 'fails' ? '!' : undefined),
    },
    { id: 'stability', place: 'settings', order: 400, title, component: StabilitySettings },
    {
      id: 'stability',
      place: 'status',
      component: StabilityFlag,
      when: () => useStabilityStore().status !== 'unavailable',
    },
    {
      id: 'mode',
      place: 'view',
      order: 0,
      component: ModeView,
      when: () => useStabilityStore().panelOpen && !!useStabilityStore().mode,
    },
  ],
});
