import { Settings } from '@lucide/vue';
import { defineFeature } from '../app/features.ts';
import { useProject } from '../stores/project.ts';
import GeneralSettings from './GeneralSettings.vue';
import LimitSettings from './LimitSettings.vue';
import { openSettings } from './open.ts';
import UnitSettings from './UnitSettings.vue';

export default defineFeature({
  commands: [
    {
      id: 'project.settings',
      label: 'settings.command',
      icon: Settings,
      shortcut: 'Mod+,',
      menu: 'file',
      order: 900,
      run: () => openSettings(),
    },
    {
      id: 'project.limits',
      label: 'settings.limitsCommand',
      menu: 'design',
      order: 120,
      run: () => openSettings('limits'),
    },
    {
      id: 'project.selfWeight',
      label: 'settings.selfWeight',
      menu: 'loads',
      order: 900,
      checked: () => useProject().project.selfWeight,
      run: () =>
        useProject().edit('settings.selfWeightShort', (project) => ({
          ...project,
          selfWeight: !project.selfWeight,
        })),
    },
  ],
  panels: [
    { id: 'general', place: 'settings', title: 'settings.general', order: 0, component: GeneralSettings },
    { id: 'units', place: 'settings', title: 'app.units', order: 100, component: UnitSettings },
    { id: 'limits', place: 'settings', title: 'settings.limits', order: 300, component: LimitSettings },
  ],
});
