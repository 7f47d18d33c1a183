import { defineFeature } from '../app/features.ts';
import DrawingView from './DrawingView.vue';
import DrawPanel from './DrawPanel.vue';
import { EDIT_COMMANDS } from './edit-commands.ts';
import { useTool } from './tool-store.ts';
import { VIEW_COMMANDS } from './view-commands.ts';

export default defineFeature({
  commands: [...EDIT_COMMANDS, ...VIEW_COMMANDS],
  panels: [
    { id: 'drawing', place: 'view', component: DrawingView },
    {
      id: 'draw',
      place: 'inspector',
      component: DrawPanel,
      workspaces: ['model'],
      order: -100,
      when: () => useTool().drawing,
    },
  ],
});
