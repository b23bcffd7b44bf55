import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();

test('fields saved from the viewer start a solve at another Ra', async () => {
  const server = await workbench.serve();
  const { run } = await server.call('runs.submit', { request: { kind: 'solve', ra: 1e4, pr: 1, alpha: 2 } });
  await server.call('runs.wait', { id: run.id });
  const page = await workbench.open(server);
  await page.locator('header, nav').getByText('Contours').first().click();
  await page.getByRole('button', { name: 'Fields…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Full-height units').click();
  await dialog.getByLabel('Points in x').fill('48');
  const saving = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.locator('input[type=file]').setInputFiles(await (await saving).path());

  await expect(dialog.getByText('48 × 129 points in full-height units')).toBeVisible();
  await dialog.getByLabel('Ra', { exact: true }).fill('2e4');
  await dialog.getByRole('button', { name: 'Solve' }).click();
  await expect(dialog).toBeHidden();
  await server.call('runs.wait', { id: run.id + 1 });
  expect((await server.call('solutions.list')).solutions).toMatchObject([{ ra: 1e4 }, { ra: 2e4 }]);
});
