import { defineFeature } from '../app/features.ts';
import { openDialog } from '../ui/dialogs.ts';
import AboutDialog from './AboutDialog.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';

export default defineFeature({
  commands: [
    {
      id: 'help.shortcuts',
      label: 'help.shortcuts',
      shortcut: 'F1',
      menu: 'help',
      always: true,
      run: () => openDialog(ShortcutsDialog),
    },
    { id: 'help.about', label: 'help.about', menu: 'help', always: true, run: () => openDialog(AboutDialog) },
  ],
});
