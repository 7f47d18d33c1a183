import { FileInput } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { IncomingFile } from '../../shared/files.ts';
import { readFiles } from '../api/index.ts';
import { defineFeature } from '../app/features.ts';
import { openDialog } from '../ui/dialogs.ts';
import { chooseFiles } from './choose-files.ts';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));

async function offer(files: IncomingFile[]): Promise<void> {
  if (files.length > 0) await openDialog(ImportDialog, { chosen: files });
}

export default defineFeature({
  importFiles: async (files) => offer(await readFiles(files)),
  commands: [
    {
      id: 'file.import',
      label: 'import.command',
      start: 'import.hint',
      icon: FileInput,
      shortcut: 'Mod+I',
      menu: 'file',
      order: 200,
      run: async () => offer(await chooseFiles()),
    },
  ],
});
