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

const numberIn = async (cell) => Number((await cell.textContent()).replace('−', '-'));

test('a spectrum gives a verdict and modes, which the contour viewer shows too', async () => {
  const page = await openView('Stability');
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await expect(verdict).toContainText(/^Unstable.*oscillates.*mirror-symmetric/);
  await expect(page.getByText('A sweep keeps only eigenvalues')).toBeVisible();
  await page.keyboard.press('[');
  await expect(verdict).toContainText(/^Stable/);
  await page.keyboard.press(']');
  await page.keyboard.press('c');
  const plot = page.locator('[data-drawn]');
  await expect(plot).toContainText(/Mode 1, λ = .* ± .*phase 0°/);
  await page.keyboard.press('.');
  await expect(plot).toContainText('phase 15°');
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

  await page.keyboard.press('e');
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('radio', { name: 'SVG' }).check();
  await page.getByRole('dialog').getByRole('button', { name: /^Save/ }).click();
  const svg = readFileSync(await (await download).path(), 'utf8');
  expect(svg).toContain('stroke-dasharray');
  expect(svg).toContain('mirror-symmetric');
});
