/** The Electron host: one window, which later starts and double-clicked files are sent to. */
import { Menu, app, dialog } from 'electron';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import { openStorage } from '../database/open.ts';
import { DesktopWindow } from './desktop-window.ts';
import { lockDownSession, registerScheme } from './security.ts';

const secondStartSchema = z.object({ file: z.string() });

/** Run unpacked, the first argument that is no switch is the application's own folder. */
function fileArgument(): string | undefined {
  const file = process.argv.slice(1).filter((each) => !each.startsWith('-'))[process.defaultApp ? 1 : 0];
  return file && resolve(file);
}

let window: DesktopWindow | undefined;
let startFile = fileArgument();

function show(file: string | undefined): void {
  if (window) window.show(file);
  else startFile = file ?? startFile;
}

function start(): void {
  lockDownSession();
  window = new DesktopWindow(openStorage(), startFile);
}

// The single-instance lock belongs to this folder, so separate data means a separate instance.
if (process.env.ARMADURA_DATA) {
  const folder = resolve(process.env.ARMADURA_DATA, 'electron');
  mkdirSync(folder, { recursive: true });
  app.setPath('userData', folder);
}

// A second start's arguments reach us reordered, so it names its file in the lock's data instead.
if (app.requestSingleInstanceLock({ file: startFile ?? null })) {
  app.enableSandbox();
  registerScheme();
  Menu.setApplicationMenu(null);
  app.on('second-instance', (_event, _argv, _folder, data) =>
    show(secondStartSchema.safeParse(data).data?.file),
  );
  // macOS sends this instead of an argument, and may do so before the application is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('window-all-closed', () => app.quit());
  // Not awaited: Electron holds `ready` back until this module has finished.
  app
    .whenReady()
    .then(start)
    .catch((error: Error) => {
      dialog.showErrorBox('Armadura', error.stack ?? error.message);
      app.exit(1);
    });
} else app.quit();
