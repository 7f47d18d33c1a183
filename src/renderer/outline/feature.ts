import { defineFeature } from '../app/features.ts';
import OutlinePanel from './OutlinePanel.vue';

export default defineFeature({
  panels: [
    {
      id: 'outline',
      place: 'outline',
      workspaces: ['model', 'analyse'],
      order: 100,
      component: OutlinePanel,
    },
  ],
});
