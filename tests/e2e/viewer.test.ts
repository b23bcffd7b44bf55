import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { beforeAll, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
let server;
beforeAll(async () => {
  server = await workbench.serve(
    'solve --ra 1e4 --pr inf --alpha 2',
    'sweep --pr 7 --alpha 2 --ra 1e4:1e6 --per-decade 2',
  );
}, 120_000);

async function openViewer(on = server) {
  const page = await workbench.open(on);
  await page.getByRole('button', { name: 'Contours' }).click();
  return { page, plot: page.locator('[data-drawn]') };
}

/** The value shown with the pointer at these fractions of the first frame, from its lower left corner. */
async function probe(page, right, up) {
  const { x, y, width, height } = await page.locator('[data-drawn] [data-frame]').first().boundingBox();
  await page.mouse.move(x + right * width, y + (1 - up) * height);
  const text = await page.locator('[data-drawn] output').first().textContent();
  const [value, , level] = [...text.replaceAll('−', '-').matchAll(/= (-?[\d.]+)/g)].map((match) => Number(match[1]));
  return { value, y: level };
}

test('a zoom samples the boundary layer afresh, and the cursor reads it', async () => {
  const { page, plot } = await openViewer();
  await expect(plot).toContainText('Ra = 10⁶, Pr = 7');
  const request = page.waitForRequest(/fields\.sample/);
  await page.keyboard.press('b');
  expect((await request).postDataJSON().window.y[1]).toBeLessThan(-0.3);
  await expect.poll(async () => (await probe(page, 0.25, 0.9)).y).toBeLessThan(-0.3);
  const nearPlate = await probe(page, 0.25, 0.01);
  expect(nearPlate.y).toBeLessThan(-0.99);
  expect(nearPlate.value).toBeGreaterThan(0.85);

  await probe(page, 0.25, 0.5);
  const spanShown = async () => (await probe(page, 0.25, 0.9)).y - (await probe(page, 0.25, 0.1)).y;
  await page.mouse.wheel(0, -600);
  await expect.poll(spanShown).toBeLessThan(0.15);
  await page.keyboard.press('0');
  await expect.poll(spanShown).toBeCloseTo(1.6, 1);
});

test('quick scrubbing ends on the solution asked for, and comparison shares units', async () => {
  const { page, plot } = await openViewer();
  await expect(plot).toBeVisible();
  for (const key of '[[[[]') await page.keyboard.press(key);
  await expect(plot).toContainText('Ra = 3.162×10⁴');
  await page.keyboard.press('f');
  await expect(plot).toContainText('Stream function ψ (free-fall units)');

  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByLabel('Branch', { exact: true }).selectOption({ label: 'Solutions on no branch' });
  await expect(plot).toContainText('(a) Ra = 3.162×10⁴, Pr = 7');
  await expect(plot).toContainText('(b) Ra = 10⁴, Pr = ∞');
  await expect(plot).toContainText('thermal-diffusion units');

  await page.getByRole('button', { name: 'Difference' }).click();
  await page.getByRole('radio', { name: 'Along x' }).check();
  await page.getByLabel('At y =').fill('0.5');
  await expect(plot).toContainText(/less Ra = 3.162×10⁴, Pr = 7.*Δψ.*y = 0.5/);
});

test('the export is what is shown, in vector paths', async () => {
  const { page, plot } = await openViewer();
  await expect(plot).toBeVisible();
  await page.getByRole('radio', { name: 'Heat flux' }).check();
  await expect(plot).toContainText('Local heat flux');
  await page.keyboard.press('e');
  await page.getByRole('radio', { name: 'SVG' }).check();
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').locator('[type=submit]').click();
  const svg = readFileSync(await (await download).path(), 'utf8');
  expect(svg).toContain('Local heat flux');
  expect(svg).not.toContain('<image');
  expect(new Set(svg.match(/<path[^>]* fill="[^"]+"/g).map((path) => path.split('fill=')[1])).size).toBeGreaterThan(20);
});

test('damaged fields are reported in place of the plot', async () => {
  const damaged = await workbench.serve('solve --ra 1e4 --pr 1 --alpha 2');
  const db = new Database(damaged.library);
  db.exec('UPDATE solution_data SET fields = substr(fields, 1, 100)');
  db.close();
  const { page } = await openViewer(damaged);
  await expect(page.getByRole('alert').filter({ hasText: 'are damaged' })).toBeVisible();
});
