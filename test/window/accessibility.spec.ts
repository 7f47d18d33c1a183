import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './support/app.ts';
import { menu, statusBar, table, type, workspace } from './support/workbench.ts';

/** Items that bring up the system's file dialog rather than one of ours. */
const FILE_DIALOGS = /^(Open|Save as|Import)/;

/** Collects axe-core's serious and critical findings, each with the view in which it was seen. */
function auditor(page) {
  const findings = new Map();
  async function audit(view, within = 'body') {
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .include(within)
      .analyze();
    for (const { id, nodes } of violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    )) {
      for (const { html } of nodes) findings.set(`${id}: ${html}`, view);
    }
  }
  async function auditTabs(view, container, within) {
    for (const tab of await container.getByRole('tab', { selected: false }).allInnerTexts()) {
      await container.getByRole('tab', { name: tab }).first().click();
      await audit(`${view}, ${tab}`, within);
    }
  }
  return { audit, auditTabs, findings };
}

async function openRoof(page) {
  await page.getByRole('button', { name: '24 m Pratt roof truss' }).click();
  await expect(statusBar(page)).toContainText('Highest utilisation');
  await (await table(page, 'Members')).cell(0, 0).click();
}

test('no workspace has a serious finding, light or dark', async ({ page }) => {
  const { audit, auditTabs, findings } = auditor(page);
  async function inBothThemes(view) {
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await audit(`${view}, ${colorScheme}`);
    }
  }
  await expect(page.getByRole('button', { name: '24 m Pratt roof truss' })).toBeVisible();
  await inBothThemes('Start');
  await openRoof(page);
  for (const name of ['Model', 'Analyse', 'Optimise', 'Schedule']) {
    await workspace(page, name);
    await inBothThemes(name);
    await auditTabs(
      name,
      page.getByRole('region', { name: 'Tables and charts' }),
      '[aria-label="Tables and charts"]',
    );
  }
  expect([...findings]).toEqual([]);
});

test('no dialog of the menus has a serious finding, and Escape closes each', async ({ page, host }) => {
  test.skip(host === 'electron', 'It uses the menus in the page.');
  test.slow();
  const { audit, auditTabs, findings } = auditor(page);
  const dialog = page.getByRole('dialog');
  await openRoof(page);
  const seen = new Set();
  for (const title of await page.getByRole('menubar').getByRole('menuitem').allInnerTexts()) {
    await menu(page, title);
    const items = await page
      .getByRole('menu')
      .locator('[role="menuitem"]:not([data-disabled]) > .grow')
      .allInnerTexts();
    await type(page, '{Escape}');
    for (const item of items.filter(
      (name) => (title === 'Help' || name.endsWith('…')) && !FILE_DIALOGS.test(name),
    )) {
      await menu(page, title, item);
      const name = await dialog.getByRole('heading').first().innerText();
      if (!seen.has(name)) {
        await audit(name, '[role="dialog"]');
        await auditTabs(name, dialog, '[role="dialog"]');
      }
      seen.add(name);
      await type(page, '{Escape}');
      await expect(dialog).toBeHidden();
    }
  }
  expect(seen.size).toBeGreaterThan(12);
  expect([...findings]).toEqual([]);
});
