import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const HOSTILE = '<img src=x onerror=alert(1)>';

const workbench = useWorkbench();

test('a table alone is plotted beside the literature, renamed, fitted and deleted', async () => {
  const table = ['Ra,Nu', ...[1e6, 1e7, 1e8, 1e9].map((ra) => `${ra},${0.125 * ra ** 0.3}`)].join('\n');
  const server = await workbench.serve();
  await server.call('datasets.import', { file: 'cell.csv', contents: btoa(table) });
  const page = await workbench.open(server);
  await page.getByText('Branches').first().click();
  const picker = page.getByRole('dialog', { name: 'Overlays' });

  await page.getByRole('button', { name: 'Overlays (1)' }).click();
  await picker.getByRole('checkbox', { name: 'Grossmann-Lohse' }).check();
  await expect(page.getByRole('button', { name: 'Overlays (2)' })).toBeVisible();
  await expect(picker.locator('label', { hasText: 'Linear stability' })).toContainText('Not on this plot');
  await picker.getByRole('button', { name: 'Rename the table' }).click();
  await picker.getByLabel('Name of the table').fill(HOSTILE);
  await page.keyboard.press('Enter');
  await expect(picker.getByRole('checkbox', { name: HOSTILE })).toBeChecked();

  await page.getByText('Scaling laws').first().click();
  await expect(page.getByTestId('law')).toHaveText('Nu = 0.1250 Ra0.3000');
  await page.getByRole('button', { name: 'Save fit' }).click();
  await expect(page.getByRole('list', { name: 'Saved fits' })).toContainText(HOSTILE);
  await page.keyboard.press('g');
  await picker.getByRole('button', { name: 'Delete the table' }).click();
  await expect(page.getByLabel('Table', { exact: true })).toHaveText('A deleted table');
  await expect(page.getByTestId('law')).toHaveText('Nu = 0.1250 Ra0.3000');
});
