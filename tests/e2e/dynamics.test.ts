import { readFileSync } from 'node:fs';
import { beforeAll, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
let server;
// The branch loses stability between its last two points, at a Hopf point.
beforeAll(async () => {
  server = await workbench.serve('sweep --pr 7 --gamma 2 --ra 2e4,4e4,6e4 --stability');
}, 120_000);

async function openView(name) {
  const page = await workbench.open(server);
  await page.getByRole('navigation').getByRole('button', { name }).click();
  return page;
}

async function exported(page, key) {
  await page.keyboard.press(key);
  await page.getByRole('radio', { name: 'SVG' }).check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save SVG' }).click(),
  ]);
  await expect(page.getByRole('dialog')).toBeHidden();
  return readFileSync(await download.path(), 'utf8');
}

const numberIn = async (cell) => Number((await cell.textContent()).replace('−', '-'));

test('a spectrum gives a verdict and modes, which the contour viewer shows too', async () => {
  const page = await openView('Stability');
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await expect(verdict).toContainText(/^Unstable.*mirror-symmetric.*oscillates/);
  await expect(page.getByText('A sweep keeps only eigenvalues')).toBeVisible();
  await page.keyboard.press('[');
  await expect(verdict).toContainText(/^Stable/);
  await page.keyboard.press(']');
  await page.keyboard.press('c');
  const plot = page.locator('[data-drawn]');
  await expect(plot).toContainText(/Mode 1, λ = .* ± .*phase 0°/);
  await page.keyboard.press('.');
  await expect(plot).toContainText('phase 15°');
  expect(await exported(page, 'e')).toContain('Breaks the half-turn');
  expect(await exported(page, 'g')).toContain('Hopf bifurcation');
  expect(await exported(page, 'E')).toContain('Mode 1');
  await page.keyboard.press('ArrowDown');
  await expect(plot).toContainText('Mode 2');
  await page.getByRole('button', { name: 'Open in Contours' }).click();
  await expect(page.getByLabel('Roll or mode')).toHaveValue('2');
  await expect(plot).toContainText('Mode 2');
  await page.keyboard.press('o');
  await expect(plot).toContainText('Nu = ');
});

test('an evolved mode grows as its eigenvalue says, and can be replayed', async () => {
  const page = await openView('Evolution');
  await page.getByLabel('Perturb by').selectOption('1');
  await page.getByLabel('Duration').fill('long');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('The duration must be a number');
  await page.getByLabel('Duration').fill('60');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Evolutions' })).toContainText('done');
  const plot = page.locator('[data-drawn]');
  await expect(plot).toContainText('t = 60');
  for (const name of ['Growth rate', 'Frequency']) {
    const cells = page.getByRole('row', { name }).getByRole('cell');
    expect(Math.abs((await numberIn(cells.nth(0))) / (await numberIn(cells.nth(1))) - 1)).toBeLessThan(0.01);
  }
  await page.getByRole('slider', { name: 'Snapshot' }).fill('49');
  await expect(plot).toContainText('t = 30');
  await page.getByRole('heading', { name: 'Nusselt' }).click();
  expect(await exported(page, 'e')).toContain('Time average');

  await page.getByLabel('Duration').fill('2000');
  await page.getByRole('button', { name: 'Evolve' }).click();
  const history = page.getByRole('region', { name: 'History' });
  await expect(history).toContainText(/t = [1-9]\d* of 2000/);
  await page.keyboard.press('p');
  await expect(history).toContainText('paused');
  await page.keyboard.press('p');
  await expect(history).toContainText('running');
  await history.getByRole('button', { name: 'Cancel' }).click();
  await page.keyboard.press('ArrowDown');
  await expect(plot).toContainText('t = 60');
});

test('the explorer exports stability, and cross-checks a point', async () => {
  const page = await openView('Branches');
  await expect(page.getByRole('gridcell', { name: /stable/ })).toHaveText(['stable', 'stable', 'unstable']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('k');
  const check = page.getByRole('region', { name: 'Cross-check' });
  await expect(check).toContainText('Difference in Nu');
  const { nu } = await server.call('solutions.get', { id: 1 });
  expect(await numberIn(check.getByRole('definition').first())).toBeCloseTo(nu, 4);

  const svg = await exported(page, 'e');
  expect(svg).toContain('stroke-dasharray');
  expect(svg).toContain('mirror-symmetric');
});

test('the run form solves by the flow map, and the explorer lists its grid checks', async () => {
  const page = await openView('Runs');
  await page.getByRole('radio', { name: 'Given width' }).check();
  await page.getByLabel('Rayleigh number').fill('5000');
  await page.getByRole('radio', { name: 'Flow map' }).check();
  await page.getByLabel('Grid').fill('16 by 21');
  await expect(page.getByRole('form').getByRole('status')).toContainText('such as 64x61');
  await page.getByLabel('Grid').fill('16x21');
  await page.getByLabel('Stencil').selectOption('3');
  await page.getByRole('button', { name: 'Start run' }).click();
  await expect(page.getByRole('article')).toContainText(/by the flow map.*Ra\s=\s5000/);
  await page.getByRole('button', { name: 'See its fields' }).click();
  await page.keyboard.press('2');
  await expect(page.getByRole('region', { name: 'Selected solution' })).toContainText('Grid16 × 21Stencil3');
});
