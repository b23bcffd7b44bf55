import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();

async function editAs(page, destination) {
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByLabel('Where to edit it').selectOption({ label: destination });
  await page.getByRole('button', { name: 'Edit as' }).click();
  await expect(page.getByRole('complementary', { name: 'Settings' })).toBeVisible();
}

async function saved(page, format) {
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByRole('radio', { name: format }).check();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: `Save ${format}` }).click();
  return readFileSync(await (await download).path());
}

const show = (page, name) => page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name }).click();

test('a figure of two panels with an inset outlasts the server and the browser, and the command line draws the same', async () => {
  const server = await workbench.serve('sweep --pr 1,7 --ra 4e3:4e4 --points 4 --alpha 2 --jobs 1');
  const page = await workbench.open(server);
  await show(page, 'Branches');
  const plot = page.getByRole('img', { name: 'Nu against Ra' });
  await plot.locator('canvas').waitFor();
  await plot.press('+');
  await editAs(page, 'a new figure');
  const [x, y] = ['x axis', 'y axis'].map((name) => page.getByRole('group', { name }));
  expect(Number(await x.getByLabel('From').inputValue())).toBeGreaterThan(4e3);

  await x.getByLabel('From').fill('3e3');
  await x.getByLabel('To', { exact: true }).fill('a lot');
  await expect(x.getByRole('alert')).toContainText('is not a number');
  await x.getByLabel('To', { exact: true }).fill('5x10^4');
  await y.getByLabel('Label', { exact: true }).fill('$\\nonsense$');
  await expect(page.getByRole('region', { name: 'Preview' }).getByRole('alert')).toContainText(
    'Undefined control sequence',
  );
  await y.getByLabel('Label', { exact: true }).fill('$Nu(\\alpha_1)$');
  await page.getByRole('button', { name: /^Branch: Pr = 7/ }).click();
  await page.getByLabel('Colour', { exact: true }).selectOption('black');
  await page.getByLabel('Add a layer').selectOption('law');
  await page.getByLabel('Exponent').fill('2/7');
  await page.getByLabel('Add a layer').selectOption('note');
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('list', { name: 'Layers' })).not.toContainText('Note');
  await page.getByRole('button', { name: 'Add an inset' }).click();
  await x.getByLabel('To', { exact: true }).fill('1e4');

  await show(page, 'Contours');
  await page.getByLabel('Mean temperature').uncheck();
  await page.locator('[data-drawn]').waitFor();
  await editAs(page, 'a panel of “nu-ra”');
  await page.getByRole('button', { name: 'Page' }).click();
  await page.getByLabel('Name').fill('Figure <b>2</b>');
  await expect(page.getByAltText('Preview of Figure <b>2</b>')).toBeVisible();
  expect((await page.getByAltText(/^Preview of/).boundingBox()).width).toBeCloseTo((135 / 25.4) * 96, 0);
  await expect.poll(async () => (await server.call('figures.get', { id: 1 })).name).toBe('Figure <b>2</b>');

  await server.restart();
  const fresh = await workbench.open(server);
  await show(fresh, 'Figures');
  const svg = String(await saved(fresh, 'SVG'));
  expect(svg).toBe(readFileSync((await server.cli('export --figure 1 --out a.svg')).file, 'utf8'));
  expect(svg).toContain('Temperature');
  const { document } = await server.call('figures.get', { id: 1 });
  expect(document.panels).toMatchObject([
    {
      x: { min: 3e3, max: 5e4 },
      y: { label: '$Nu(\\alpha_1)$' },
      layers: [{ color: 'blue' }, { color: 'black', marker: 'square' }, { kind: 'events' }, { exponent: 2 / 7 }],
      insets: [{ x: { max: 1e4 } }],
    },
    { layers: [{ kind: 'field' }] },
  ]);

  await fresh
    .locator('aside input[type=file]')
    .setInputFiles({ name: 'f.toml', mimeType: 'text/plain', buffer: await saved(fresh, 'TOML') });
  await expect(fresh.getByRole('list', { name: 'Figures' })).toContainText('Figure <b>2</b> (2)');

  await show(fresh, 'Contours');
  await fresh.locator('[data-drawn]').waitFor();
  expect((await saved(fresh, 'GIF')).toString('latin1', 0, 6)).toBe('GIF89a');
}, 240_000);
