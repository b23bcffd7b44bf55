import { readFile } from 'node:fs/promises';
import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const detail = (page) => page.getByRole('region', { name: 'Selected run' });
const state = (page) => detail(page).locator('.status .badge');

async function startRun(page, fields) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
  await button(page, 'Start run').click();
}

test('a sweep is started, paused, resumed after a restart, viewed, continued, fitted and exported', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  await startRun(page, { 'Rayleigh number Ra': '10^7:10^9', 'Prandtl number Pr': '7', 'Points per decade': '2' });
  await expect(detail(page).getByText(/[1-3] of 5 points/)).toBeVisible();
  await button(page, 'Pause').click();
  await expect(state(page)).toHaveText('paused');
  const before = (await server.call('solutions.list')).solutions;

  await server.stop('SIGKILL');
  await expect(page.getByText('Connection lost')).toBeVisible();
  await server.start();
  await expect(page.getByText('Connection lost')).toBeHidden();
  await button(page, 'Resume').click();
  await expect(state(page)).toHaveText('done');
  const { solutions } = await server.call('solutions.list');
  expect(solutions).toHaveLength(5);
  expect(solutions.slice(0, before.length)).toEqual(before);

  await button(page, 'Branches').click();
  await page.getByRole('row').filter({ hasText: '18.0580' }).click();
  await button(page, 'See fields').click();
  await expect(page.locator('[data-drawn]').first()).toBeVisible();
  await page.getByRole('button', { name: /^Continue/ }).click();
  await button(page, 'In α').click();
  await startRun(page, { Points: '3' });
  await expect(detail(page).getByRole('heading', { name: /α = 4.47051 to 2.2/ })).toBeVisible();
  await expect(state(page)).toHaveText('done');
  const continued = (await server.call('solutions.list', { run: 2 })).solutions;
  expect(continued.map(({ parent }) => parent)).toEqual([1, 1, 1]);

  await button(page, 'Scaling laws').click();
  await page.getByLabel('Branch', { exact: true }).selectOption({ index: 0 });
  await page.getByRole('radio', { name: 'Nu − 1', exact: true }).check();
  await expect(page.getByTestId('law')).toHaveText('Nu − 1 = 0.1145 Ra0.3105');
  await button(page, 'Export…').first().click();
  await page.getByRole('radio', { name: 'PDF' }).check();
  const download = page.waitForEvent('download');
  await button(page, 'Save PDF').click();
  expect(await readFile(await (await download).path(), 'latin1')).toMatch(/^%PDF/);
}, 240_000);

test('one click starts a first sweep, which is offered again after a crash', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  await button(page, 'Run a first sweep').click();
  await expect(detail(page).getByText(/[1-9] of 26 points/)).toBeVisible();
  await expect(page.getByRole('img', { name: 'Newton corrections' })).toBeVisible();
  await server.stop('SIGKILL');
  await server.start();
  await button(page, 'Resume all').click();
  await expect(page.getByRole('region', { name: 'Log' })).toContainText(
    /Maximum 2\s+takes the lead at Ra\s=\s2.0126×10⁵/,
  );
});

test('the form says what is wrong as it is typed', async () => {
  const page = await workbench.open(await workbench.serve());
  const form = page.getByRole('form', { name: 'New run' });
  await page.getByLabel('Rayleigh number Ra').fill('1e4:');
  await expect(form.getByRole('status')).toContainText('Ra must be a number');
  await page.getByLabel('Rayleigh number Ra').fill('1e4');
  await page.getByRole('radio', { name: 'Given width' }).check();
  await page.getByLabel('Width', { exact: true }).fill('0.2');
  await expect(form.getByRole('status')).toContainText('below onset');
  await expect(button(page, 'Start run')).toBeDisabled();
  await page.getByLabel('Width', { exact: true }).fill('2');
  await button(page, 'Start run').click();
  await expect(detail(page)).toContainText('Nu = 2.648664');
});

test('runs are reordered, cancelled and extended from the keyboard and the queue', async () => {
  const server = await workbench.serve('sweep --pr 1 --ra 2e3:1e4 --gamma 2 --points 2');
  const page = await workbench.open(server);
  for (const name of ['<b>one</b>', 'two']) {
    await startRun(page, { 'Rayleigh number Ra': '1e4:1e14', 'Prandtl number Pr': `${name.length}`, Name: name });
    await expect(detail(page).getByRole('heading', { name })).toBeVisible();
  }
  const queue = page.getByRole('list', { name: 'Queue' }).getByRole('listitem');
  await page.keyboard.press('[');
  await expect(queue).toContainText(['two', '<b>one</b>']);
  for (const left of [1, 0]) {
    await queue.first().click();
    await button(page, 'Cancel').click();
    await expect(queue).toHaveCount(left);
  }
  await page.getByRole('list', { name: 'Finished' }).getByRole('listitem').last().click();
  await page.keyboard.press('x');
  await page.getByLabel('New end of Ra').fill('5e4');
  await page.keyboard.press('Enter');
  await expect(detail(page).getByRole('heading', { name: /2000 to 5×10⁴/ })).toBeVisible();
  await expect(detail(page).getByText('3 points', { exact: true })).toBeVisible();
});
