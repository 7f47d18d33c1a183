import { Sigma } from '@lucide/vue';
import { defineFeature } from '../app/features.ts';
import { openDialog } from '../ui/dialogs.ts';
import ClassicDialog from './ClassicDialog.vue';

export default defineFeature({
  commands: [
    {
      id: 'classic.open',
      label: 'classic.open',
      start: 'classic.start',
      icon: Sigma,
      menu: 'design',
      order: 900,
      run: () => openDialog(ClassicDialog),
    },
  ],
});
