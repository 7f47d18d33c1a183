import { WandSparkles } from '@lucide/vue';
import { defineFeature } from '../app/features.ts';
import { openDialog } from '../ui/dialogs.ts';
import GenerateDialog from './GenerateDialog.vue';

export default defineFeature({
  commands: [
    {
      id: 'model.generate',
      label: 'generate.command',
      start: 'generate.start',
      icon: WandSparkles,
      menu: 'model',
      order: 10,
      run: () => openDialog(GenerateDialog),
    },
  ],
});
