/** The steps of a design from an empty window, for the tests and for the manual's pictures. */

/** Opens the generator on one kind of structure and fills its fields, by their labels. */
export async function fillGenerator(page, kind, fields) {
  await page.getByRole('button', { name: 'Generate a structure' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: kind }).check();
  for (const [name, value] of Object.entries(fields))
    await dialog.getByRole('textbox', { name, exact: true }).fill(value);
  return dialog;
}

export async function confirm(dialog, name) {
  await dialog.getByRole('button', { name, exact: true }).click();
  await dialog.waitFor({ state: 'hidden' });
}

/** Presses the toolbar's button and waits for the run to end. */
export async function optimise(page) {
  await page.getByRole('banner').getByRole('button', { name: 'Optimise' }).last().click();
  await page.getByText('Finished', { exact: true }).first().waitFor({ timeout: 180_000 });
}
