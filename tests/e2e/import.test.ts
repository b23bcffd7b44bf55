import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
const TABLE = 'Water <b>cell</b>\nRa;Nu_top;Nu_bottom;<i>Γ</i>\n1e7;15,8;15,9;1\n1e6;8,31;8,35;1\n1e8;;;1\n';

test('a dropped table is previewed, asks for its column, and can be undone', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  await expect(page.getByRole('button', { name: 'Import…' })).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'water.csv'));
    return transfer;
  }, TABLE);
  await page.dispatchEvent('body', 'drop', { dataTransfer });

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('Nu could be column 2 "Nu_top" or 3 "Nu_bottom"');
  await expect(dialog.getByRole('columnheader', { name: '<i>Γ</i>' })).toBeVisible();
  await dialog.getByLabel('Column of Nu').selectOption('3');
  await dialog.getByLabel('Pr of every point').fill('4.38');
  await expect(dialog.getByRole('table', { name: 'Points' }).getByRole('row').nth(1)).toHaveText('10⁶ 8.35 4.38');
  await expect(dialog).toContainText('Skipped line 5');
  expect(await server.call('datasets.list')).toEqual([]);

  await dialog.getByRole('button', { name: 'Import 2 points' }).click();
  await expect(dialog).toBeHidden();
  expect(await server.call('datasets.list')).toMatchObject([{ name: 'water', points: [{ nu: 8.35 }, { nu: 15.9 }] }]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('Deleted “water”.')).toBeVisible();
  expect(await server.call('datasets.list')).toEqual([]);
});

const choose = (page, name) =>
  page
    .locator('input[type=file][multiple]')
    .setInputFiles(fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url)));

test('a table with errors and two series is fitted with weights, and a workbook is read', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  const dialog = page.getByRole('dialog');
  await choose(page, 'tables/two-prandtl-numbers-with-errors.csv');
  await expect(dialog.getByLabel('Column of the upper error of Nu')).toHaveValue('4');
  await dialog.getByLabel('Series by Pr').selectOption('A dataset for each');
  await dialog.getByRole('button', { name: 'Import 11 points' }).click();
  await expect(dialog).toBeHidden();
  expect((await server.call('datasets.list')).map(({ points }) => points.length)).toEqual([4, 7]);
  await page.keyboard.press('4');
  await page.getByLabel('Weight by the errors').check();
  await expect(page.getByText('for 5 degrees of freedom')).toBeVisible();

  await choose(page, 'tables/table-workbook.xlsx');
  await dialog.getByLabel('Factor of Ra').fill('1e3');
  await dialog.getByLabel('Factor of Ra').blur();
  await expect(dialog.getByRole('table', { name: 'Points' })).toContainText('2×10⁷');
});

test('a checkpoint of Dedalus starts a solve, given Ra and Pr', async () => {
  const page = await workbench.open(await workbench.serve());
  const dialog = page.getByRole('dialog');
  await choose(page, 'fields/dedalus-checkpoint.h5');
  await expect(dialog).toContainText('2 pairs of rolls');
  await dialog.getByLabel('Ra', { exact: true }).fill('2e4');
  await dialog.getByLabel('Pr', { exact: true }).fill('1');
  await dialog.getByRole('button', { name: 'Solve' }).click();
  await expect(page.getByText('Nu = 2.993464').first()).toBeVisible();
});
