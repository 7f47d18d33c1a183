/** Finding one's way about the window. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeProject } from '../../../src/core/formats/project-file.ts';

export function projectFile(folder, project, name = 'model.armadura') {
  writeFileSync(join(folder, name), writeProject(project));
  return join(folder, name);
}

export const statusBar = (page) => page.getByRole('contentinfo');

export const workspace = (page, name) => page.getByRole('navigation').getByRole('button', { name }).click();

/** Picks from the menu bar in the page, which only the browser host has. */
export async function menu(page, title, ...path) {
  await page.getByRole('menubar').getByRole('menuitem', { name: title }).click();
  for (const name of path) await page.getByRole('menu').last().getByText(name, { exact: true }).click();
}

/** Brings a table to the front. Rows and columns count from 0. */
export async function table(page, name) {
  await page.getByRole('tab', { name, exact: true }).click();
  const grid = page.getByRole('grid', { name });
  const row = (r) => grid.locator(`[aria-rowindex="${r + 2}"]`);
  const cells = (r) => row(r).getByRole('gridcell');
  return { grid, row, cells, cell: (r, c) => cells(r).nth(c) };
}

/** Pastes as from a spreadsheet, through the real clipboard. */
export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((words) => navigator.clipboard.writeText(words), text);
  await page.keyboard.press('ControlOrMeta+V');
}

/** Types words, and presses the keys written in braces. */
export async function type(page, script) {
  for (const [, key, words] of script.matchAll(/\{(.+?)\}|([^{]+)/g)) {
    await (key ? page.keyboard.press(key.replace('Mod', 'ControlOrMeta')) : page.keyboard.type(words));
  }
}
