import { generate } from '../../src/core/model/generators/generate.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { bareProject } from '../support/frames.ts';
import { modelT } from '../support/models.ts';
import { expect, test } from './support/app.ts';
import { confirm } from './support/stories.ts';
import { menu, projectFile, statusBar, table, type, workspace } from './support/workbench.ts';

test.beforeEach(({ host }) => test.skip(host === 'electron', 'It uses the menus in the page.'));

async function openLoad(page, command, choices, fields) {
  await menu(page, 'Loads', command);
  const dialog = page.getByRole('dialog');
  for (const [name, label] of Object.entries(choices))
    await dialog.getByRole('combobox', { name }).selectOption({ label });
  for (const [name, value] of Object.entries(fields)) await dialog.getByRole('textbox', { name }).fill(value);
  return dialog;
}

test('each kind of load on model T moves it as a hand calculation says', async ({ launch, folder }) => {
  const materials = [{ ...modelT().materials[0], thermalExpansion: 12e-6 }];
  const { page } = await launch({ file: projectFile(folder, modelT({ loadCases: [], materials })) });
  const moves = (amount) => expect(statusBar(page)).toContainText(`Largest displacement ${amount}`);
  const undo = () => type(page, '{Mod+Z}');

  await (await table(page, 'Nodes')).cell(2, 0).click();
  await confirm(await openLoad(page, 'Nodal load…', {}, { Fz: '-60' }), 'Add');
  await moves('3.25 mm');
  await page.getByRole('button', { name: 'Edit load' }).click();
  await page.getByRole('textbox', { name: 'Fz' }).fill('-120');
  await confirm(page.getByRole('dialog'), 'Apply');
  await moves('6.5 mm');
  await undo();
  await undo();

  const line = await openLoad(page, 'Line load…', { 'Apply to': 'Group rafters' }, { Intensity: '15' });
  await expect(line).toContainText('Fz = -120 kN');
  await confirm(line, 'Add');
  await moves('3.25 mm');
  await undo();

  // The tie grows by 12e-6 × 50 × 8 m.
  await confirm(await openLoad(page, 'Temperature change…', {}, { Change: '50' }), 'Add');
  await moves('4.8 mm');
  await undo();

  await confirm(await openLoad(page, 'Support settlement…', {}, { uz: '-10' }), 'Add');
  await moves('10 mm');
});

test('snow on a grid joins the preset’s combinations, and the schedule says when it fails', async ({
  launch,
  folder,
}) => {
  const grid = unwrap(generate('grid', { span: 12, length: 10, baysAcross: 4, baysAlong: 4 }));
  const { page } = await launch({ file: projectFile(folder, bareProject(grid)) });
  const combinations = await openLoad(page, 'Combinations…', { Factors: 'LRFD (ASCE 7-16)' }, {});
  await confirm(combinations, 'Apply');

  const area = await openLoad(page, 'Area load…', { 'Load case': 'New case: Snow' }, { Pressure: '20' });
  await expect(area).toContainText('16 faces');
  await expect(area).toContainText('Fz = -2400 kN');
  await confirm(area, 'Add');
  await page.getByRole('region', { name: 'Outline' }).getByText('1.2 D + 1.6 S').click();
  await expect(page.getByRole('textbox', { name: 'Snow' })).toHaveValue('1.6');

  await workspace(page, 'Schedule');
  await expect(page.getByRole('alert')).toContainText('The design FAILS');
});
