/** The edits that bench/window.ts times. Only `run` is timed, and `restore` leaves the window as it was. */
import type { Page } from '@playwright/test';
import { menu, table, type, workspace } from '../test/window/support/workbench.ts';

interface WindowEdit {
  name: string;
  prepare?: () => Promise<unknown>;
  run: () => Promise<unknown>;
  restore: () => Promise<unknown>;
}

export function windowEdits(page: Page): WindowEdit[] {
  const canvas = page.locator('canvas').first();
  const dialog = page.locator('[role="dialog"]');
  const keys = (script: string) => async () => {
    await canvas.focus();
    await type(page, script);
  };
  const undo = keys('{Escape}{Escape}{Mod+Z}');
  const apply = () => dialog.locator('[type="submit"]').click();
  const cell = (name: string, row: number, column: number) => async () =>
    (await table(page, name)).cell(row, column).click();
  const selectAll = keys('{Mod+A}');
  /** A sixth or so of the model. */
  const selectSome = async () => {
    const { x, y, width, height } = (await canvas.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
    await page.keyboard.down('Shift');
    await page.mouse.move(x + 0.35 * width, y + 0.35 * height);
    await page.mouse.down();
    await page.mouse.move(x + 0.6 * width, y + 0.6 * height);
    await page.mouse.up();
    await page.keyboard.up('Shift');
  };
  const viaDialog = (
    name: string,
    select: () => Promise<unknown>,
    command: string,
    fill?: () => Promise<unknown>,
  ): WindowEdit => ({
    name,
    prepare: select,
    async run() {
      await page.locator(`button[aria-label="${command}"]`).click();
      await fill?.();
      await apply();
    },
    restore: undo,
  });
  const lift = () => dialog.getByLabel('Z', { exact: true }).fill('0.5');
  const groupBy = (label: string) => () => dialog.getByLabel('Group by').selectOption({ label });
  const startMember = keys('l5{Tab}5{Tab}9{Enter}');

  return [
    {
      name: 'Type a coordinate in the table',
      prepare: cell('Nodes', 2, 3),
      run: () => type(page, '0.1{Enter}'),
      restore: undo,
    },
    {
      name: 'Undo',
      prepare: () => cell('Nodes', 2, 3)().then(() => type(page, '0.1{Enter}')),
      run: undo,
      restore: keys(''),
    },
    { name: 'Draw a member', prepare: startMember, run: () => type(page, '6{Enter}'), restore: undo },
    { name: 'Delete a member', prepare: cell('Members', 2, 0), run: keys('{Delete}'), restore: undo },
    { name: 'Delete a region', prepare: selectSome, run: keys('{Delete}'), restore: undo },
    viaDialog('Support a region', selectSome, 'Supports…'),
    viaDialog('Move everything', selectAll, 'Move…', lift),
    viaDialog('Copy a region', selectSome, 'Copy…', lift),
    viaDialog('Mirror a region', selectSome, 'Mirror…'),
    viaDialog('Array of a region', selectSome, 'Linear array…'),
    viaDialog('Split a region', selectSome, 'Split members…'),
    viaDialog('Merge nodes', keys(''), 'Merge nodes…', () => dialog.getByLabel('Nodes within').fill('2 m')),
    viaDialog('Group a region', selectSome, 'Group members…'),
    viaDialog('Group everything by length', keys(''), 'Group members…', groupBy('Length')),
    viaDialog('Group everything by force', keys(''), 'Group members…', groupBy('Similar force')),
    viaDialog('Group everything by symmetry', keys(''), 'Group members…', groupBy('Symmetry')),
    { name: 'Switch units', run: () => menu(page, 'View', 'Units', 'US (kip, ft)'), restore: undo },
    { name: 'Select everything', run: selectAll, restore: keys('{Escape}') },
    { name: 'Isolate a region', prepare: selectSome, run: keys('i'), restore: keys('{Shift+H}{Escape}') },
    { name: 'Orbit', run: keys('{ArrowLeft}{ArrowUp}'), restore: keys('0') },
    {
      name: 'Show real sections',
      run: () => page.locator('button[aria-label="Show real sections"]').click(),
      restore: () => page.locator('button[aria-label="Show real sections"]').click(),
    },
    { name: 'Show results', run: () => workspace(page, 'Analyse'), restore: () => workspace(page, 'Model') },
  ];
}
