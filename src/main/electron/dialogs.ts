import { type BrowserWindow, app, dialog } from 'electron';
import { dirname, extname, join } from 'node:path';
import type { Dialogs } from '../services/context.ts';

/** Each dialog starts in the folder that the last one ended in. */
export function nativeDialogs(window: BrowserWindow, startFile: string | undefined): Dialogs {
  let last = startFile;
  const folder = (): string => (last ? dirname(last) : app.getPath('documents'));
  return {
    async open({ label, extensions, multiple }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder(),
        filters: [
          { name: label, extensions },
          { name: '*.*', extensions: ['*'] },
        ],
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      if (canceled) return [];
      last = filePaths[0];
      return filePaths;
    },
    async save(name) {
      const extension = extname(name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(folder(), name),
        filters: extension ? [{ name: `*.${extension}`, extensions: [extension] }] : [],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return undefined;
      last = filePath;
      return filePath;
    },
  };
}
