import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();

test('a balloon is drawn as it is found; a click gives a roll, and its waves are mapped and drawn', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  await page.getByRole('navigation').getByRole('button', { name: 'Balloon' }).click();
  const form = page.getByRole('form', { name: 'New balloon' });
  await form.getByLabel('Pr', { exact: true }).fill('air');
  await page.keyboard.press('Enter');
  await expect(form.getByRole('alert')).toContainText('Pr must be a number');
  await form.getByLabel('Pr', { exact: true }).fill('0.71');
  await form.getByLabel('Ra', { exact: true }).fill('2200, 2700');
  await page.keyboard.press('Enter');
  const balloon = page.getByRole('region', { name: 'Busse balloon' });
  await expect(balloon).toContainText('The optimal roll is stable up to Ra = 252');

  const canvas = balloon.locator('canvas');
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: 0.45 * width, y: 0.35 * height }, force: true });
  await page.getByRole('button', { name: 'Its stability' }).click();
  const { pr, ra } = await server.call('solutions.get', { id: 1 });
  expect([pr, ra > 2200 && ra < 2700]).toEqual([0.71, true]);

  await page.getByLabel('Perturbations').selectOption('all');
  await page.getByRole('button', { name: 'Compute' }).click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(
    'stable to all perturbations, in 2D and 3D.',
  );
  await expect(page.getByRole('region', { name: 'Growth rate of waves' }).locator('canvas')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Wave', exact: true })).toContainText('The roll with mode 1');
}, 180_000);
