import { _electron, expect } from '@playwright/test';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SOFTWARE_WEBGL } from './chromium.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const pathFile = join(root, 'node_modules/electron/path.txt');

/** Electron's binary, if it has been downloaded. */
export const electronBinary = existsSync(pathFile)
  ? join(root, 'node_modules/electron/dist', readFileSync(pathFile, 'utf8'))
  : undefined;

/** Playwright cannot drive native dialogs, so the main process is told what they answer. */
export async function launchInElectron({ folder, dataFolder, file, watch }) {
  const electron = await _electron.launch({
    executablePath: electronBinary,
    args: [...SOFTWARE_WEBGL, '--lang=en-US', root, ...(file ? [file] : [])],
    env: { ...process.env, ARMADURA_DATA: dataFolder },
  });
  const child = electron.process();
  const page = await electron.firstWindow();
  watch(page);
  await page.setViewportSize({ width: 1280, height: 720 });
  return {
    page,
    async chooseFiles(paths, action) {
      await electron.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, [paths].flat());
      await action();
    },
    async savedFile(action) {
      await electron.evaluate(({ dialog }, where) => {
        globalThis.savedPath = undefined;
        dialog.showSaveDialog = async (_window, { defaultPath }) => {
          globalThis.savedPath = `${where}/${defaultPath.split(/[\\/]/).pop()}`;
          return { canceled: false, filePath: globalThis.savedPath };
        };
      }, folder);
      const since = Date.now();
      await action();
      const chosen = () => electron.evaluate(() => globalThis.savedPath);
      const written = async () =>
        statSync((await chosen()) ?? join(folder, '?'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      await expect.poll(written, { timeout: 60_000 }).toBeGreaterThan(since - 20);
      return chosen();
    },
    async kill() {
      if (child.exitCode !== null || child.signalCode !== null) return;
      const closed = electron.waitForEvent('close');
      child.kill('SIGKILL');
      await closed;
    },
  };
}
