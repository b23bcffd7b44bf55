import { beforeAll, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
let server;
beforeAll(async () => void (server = await workbench.serve()));

const show = (page, view) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: view }).click();

async function selectEvent(page, name) {
  await show(page, 'Branches');
  await page.getByRole('radio', { name: 'Events' }).check();
  await page.getByRole('table', { name: 'Events' }).getByRole('row').filter({ hasText: name }).first().click();
}

async function startFromDialog(page, values) {
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Values of').fill(values);
  await dialog.getByRole('button', { name: 'Start run' }).click();
}

const finished = (page, purpose) =>
  expect(page.getByRole('region', { name: 'Selected run' })).toContainText(new RegExp(`done.*${purpose}`, 'is'));

test('a sweep stops at a branch point, from which the tilted rolls are followed and seen', async () => {
  const page = await workbench.open(server);
  const form = page.getByRole('form', { name: 'New run' });
  await form.getByRole('radio', { name: 'Given width' }).check();
  await form.getByRole('radio', { name: 'α', exact: true }).check();
  await form.getByLabel('Rayleigh number').fill('1e4, 1.4e4, 1e6');
  await form.getByLabel('Width', { exact: true }).fill('4');
  await form.getByRole('checkbox', { name: 'Stability' }).check();
  await form.getByLabel('Stop at').selectOption('branch-point');
  await form.getByRole('button', { name: 'Start run' }).click();
  await finished(page, 'Branch point at');

  await selectEvent(page, 'Branch point');
  await page.getByRole('button', { name: 'Follow the new branch' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Values of Ra')).toHaveValue('1e4:1.9e4');
  await dialog.getByLabel('Values of Ra').fill('high');
  await expect(dialog.getByRole('alert')).toContainText('Ra must be a number');
  await startFromDialog(page, '1.6e4');
  await finished(page, 'Born at a supercritical branch point');

  await page.getByRole('button', { name: 'See the fields' }).click();
  await expect(page.locator('[data-drawn]')).toContainText('tilted roll, mean flow 3.98');
  await expect(page.locator('[data-drawn]').getByRole('img')).toHaveAccessibleName(/y against mean u/);
  await expect(page.getByRole('row', { name: 'Mean flow' })).toContainText('3.9799');
});

test('the branch point is traced in α, and its curve is plotted between its own parameters', async () => {
  const page = await workbench.open(server);
  await selectEvent(page, 'Branch point');
  await page.getByRole('button', { name: 'Trace in α or Pr' }).click();
  await expect(page.getByRole('dialog').getByLabel('Values of α')).toHaveValue('3.2:4.8');
  await startFromDialog(page, '4.5');
  await finished(page, 'traced as a curve');

  await show(page, 'Branches');
  await page.getByRole('listitem').filter({ hasText: 'Not plotted: it lies in α and Ra' }).click();
  await expect(page.getByRole('region', { name: 'Selected curve' })).toContainText('Ra = 1.5136×10⁴');
  await page.getByLabel('Point of the curve').selectOption({ index: 0 });
  await page.getByRole('button', { name: 'Follow the new branch' }).click();
  await expect(page.getByRole('dialog')).toContainText('α = 4.5');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Plot it' }).click();
  await expect(page.getByRole('region', { name: 'Plot' }).getByRole('img')).toHaveAccessibleName('Ra against α');
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByRole('radio', { name: 'CSV' }).check();
  await expect(page.getByLabel('The first rows')).toContainText('"Branch point",4.5,15135.');
});

test('a diagram is started from the form; its orbit is listed with its multipliers, and plays', async () => {
  const page = await workbench.open(server);
  const form = page.getByRole('form', { name: 'New run' });
  await form.getByRole('radio', { name: 'Diagram' }).check();
  await form.getByLabel('Rayleigh number').fill('1e4, 1.6e4, 1.66e4');
  await form.getByLabel('Tolerance').fill('1e-3');
  await form.getByRole('button', { name: 'Start run' }).click();
  await finished(page, 'each branch within 2 bifurcations');

  await page.getByRole('button', { name: 'See the numbers' }).click();
  await page.getByRole('radio', { name: 'Orbits' }).check();
  await page.getByRole('table', { name: 'Orbits' }).getByRole('row').last().click();
  await expect(page.getByRole('region', { name: 'Selected orbit' })).toContainText(
    /Stable to all 2D.*Period19\.\d.*Floquet/,
  );
  await page.getByRole('button', { name: 'Play the orbit' }).click();
  const time = page.getByRole('slider', { name: 'Time in the period' });
  await expect.poll(async () => Number(await time.inputValue())).toBeGreaterThan(2);
  await page.getByRole('button', { name: 'Stop playing' }).click();
  await time.fill('24');
  await expect(page.locator('[data-drawn]')).toContainText(/t = 9\.[56]\d; period 19/);

  await page.getByLabel('Branch', { exact: true }).selectOption({ index: 0 });
  await expect(page.getByRole('slider', { name: 'Position on the branch' })).toBeVisible();
});
