import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const NAME = '<img src=x onerror=a()> {b|c}';
const workbench = useWorkbench();

test('a plot has tooltips, zooms, and exports what it previews', async () => {
  const server = await workbench.serve('sweep --pr 1 --ra 1e4:1e5 --per-decade 2 --alpha 2');
  await server.call('branches.update', { id: 1, name: NAME });
  const page = await workbench.open(server, { theme: 'dark' });
  await page.locator('main').waitFor();
  await page.keyboard.press('2');

  const plot = page.getByRole('img', { name: 'Nu against Ra' });
  await plot.locator('canvas').waitFor();
  await plot.press('ArrowRight');
  const ring = await page.locator('circle.selected').boundingBox();
  await page.mouse.move(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(page.getByRole('tooltip')).toContainText(NAME);

  const reset = page.getByRole('button', { name: 'Reset zoom' });
  await page.mouse.down();
  await page.mouse.move(ring.x + 200, ring.y - 100, { steps: 2 });
  await page.mouse.up();
  await reset.click();
  await expect(reset).toBeHidden();

  await page.keyboard.press('e');
  await expect(page.getByAltText('Preview')).toBeVisible();
  await page.getByRole('radio', { name: 'SVG' }).check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save SVG' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('&lt;img src=x onerror=a()&gt; {b|c}');
});
