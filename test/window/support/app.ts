/**
 * One suite for both hosts. Each test has its own data folder, and fails on an error in the page.
 *
 *   page                               the window, already open
 *   app.chooseFiles(paths, action)     answers the open dialog that `action` brings up
 *   app.savedFile(action)              the path of the file that `action` saves or downloads
 *   app.kill()                         ends the application as a crash would
 *   launch({ file })                   another start on the same data, with FILE on the command line
 *   folder                             an empty folder for the test's own files
 */
import { test as base, expect } from '@playwright/test';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchInBrowser } from './browser-host.ts';
import { electronBinary, launchInElectron } from './electron-host.ts';

export { expect };

export const test = base.extend({
  host: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      base.skip(project.name === 'electron' && !electronBinary, "Electron's binary is not installed.");
      await use(project.name);
    },
    { auto: true },
  ],
  async folder({ host }, use) {
    const folder = mkdtempSync(join(tmpdir(), `armadura-${host}-`));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  async dataFolder({ folder }, use) {
    mkdirSync(join(folder, 'data'));
    await use(join(folder, 'data'));
  },
  async launch({ host, context, folder, dataFolder }, use) {
    const apps = [];
    const errors = [];
    const watch = (page) => {
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
      page.on('console', (message) => {
        if (/Content Security Policy/.test(message.text())) errors.push(message.text());
      });
    };
    await use(async ({ file = undefined } = {}) => {
      const start = host === 'electron' ? launchInElectron : launchInBrowser;
      apps.push(await start({ context, folder, dataFolder, file, watch }));
      return apps.at(-1);
    });
    const seen = [...errors];
    for (const app of apps) await app.kill();
    expect(seen).toEqual([]);
  },
  app: async ({ launch }, use) => use(await launch()),
  page: async ({ app }, use) => use(app.page),
});
