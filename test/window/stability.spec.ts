import AxeBuilder from '@axe-core/playwright';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { starDome } from '../support/shallow.ts';
import { expect, test } from './support/app.ts';

// The dome snaps through at 63.13 kN on its apex: see test/analysis/stability.test.ts.
test('a dome below the required factor is flagged, with its modes and its load path', async ({
  launch,
  folder,
}) => {
  const file = join(folder, 'dome.armadura');
  writeFileSync(file, JSON.stringify(starDome(40e3, 0, { requiredFactor: 2 })));
  const { page } = await launch({ file });

  await page.getByRole('button', { name: 'Stability 1.57, below the required 2' }).click();
  const row = page.getByRole('table', { name: 'Stability factors' }).getByRole('row').nth(1);
  await expect(row.getByRole('cell')).toHaveText([
    'P',
    '7.60',
    '1.57',
    'Limit point (snap-through)',
    'Fails',
  ]);
  await expect(page.getByRole('img', { name: 'Load factor against displacement' })).toBeVisible();
  const modes = page.getByRole('combobox', { name: 'Buckling mode' });
  await expect(modes.getByRole('option')).toHaveCount(5);
  await modes.selectOption({ label: 'Linear mode 1 · 7.60' });
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

  const enter = async (name, value) => {
    await page.getByRole('textbox', { name }).fill(value);
    await page.keyboard.press('Enter');
  };
  await enter('Required factor', '1,5');
  await expect(page.getByRole('button', { name: 'Stability 1.57 ≥ 1.5' })).toBeVisible();
  await enter('Imperfection', '20');
  await expect(
    page.getByRole('button', { name: /^Stability 1\.\d\d, below the required 1\.5$/ }),
  ).toBeVisible();
  await expect(row).toContainText('Fails');
});
