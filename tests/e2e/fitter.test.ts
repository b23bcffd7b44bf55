import { readFile } from 'node:fs/promises';
import { beforeAll, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const HOSTILE = '<img src=x onerror=alert(1)>';

const workbench = useWorkbench();
let server;

beforeAll(async () => {
  server = await workbench.serve(
    'sweep --pr 7 --ra 1e6:1e9 --per-decade 2 --track first',
    'sweep --pr inf --ra 1e4:1e5 --points 3 --gamma 2',
  );
}, 240_000);

async function openFitter(on = server) {
  const page = await workbench.open(on);
  await page.getByText('Scaling laws').first().click();
  return page;
}

const law = (page) => page.getByTestId('law');
const pointsFitted = (page) => page.locator('dt:text("Points fitted") + dd');
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();

async function type(page, label, text) {
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).press('Enter');
}

async function drag(page, box, from, to, height = 0.5) {
  await page.mouse.move(box.x + from * box.width, box.y + height * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + to * box.width, box.y + height * box.height, { steps: 5 });
}

test('a typed range gives the reference laws of the first maximum at Pr = 7', async () => {
  const page = await openFitter();
  await type(page, 'Lower end of the range', '10^7');
  await expect(law(page)).toHaveText('Nu = 0.1401 Ra0.3013');
  await choose(page, 'Nu − 1');
  await expect(law(page)).toHaveText('Nu − 1 = 0.1145 Ra0.3105');
  await expect(page.getByText('2 outside the range')).toBeVisible();
  await choose(page, 'A selection');
  await page.getByLabel('Track').selectOption('Optimal envelope');
  await page.getByLabel('Run', { exact: true }).selectOption({ index: 1 });
  await type(page, 'Fixed exponent', '1/3');
  await expect(law(page)).toHaveText(/Ra1\/3$/);
});

test('the range follows a handle while it is held, the keys, and a drag across a plot', async () => {
  const page = await openFitter();
  await drag(page, await page.getByRole('slider', { name: 'Lower end' }).boundingBox(), 0.01, 0.5);
  await expect(pointsFitted(page)).toHaveText('4');
  await page.mouse.up();
  await page.keyboard.press('ArrowLeft');
  await expect(pointsFitted(page)).toHaveText('5');
  for (const key of '{{{{') await page.keyboard.press(key);
  await expect(pointsFitted(page)).toHaveText('3');
  await page.keyboard.press('a');
  await expect(pointsFitted(page)).toHaveText('7');

  await page.keyboard.press('p');
  await drag(page, await page.getByTestId('fit-plots').boundingBox(), 0.3, 0.88);
  await page.mouse.up();
  await expect(pointsFitted(page)).toHaveText('4');
});

test('a fit is saved, renamed, deleted, restored and reopened', async () => {
  const page = await openFitter();
  await type(page, 'Lower end of the range', '1e7');
  await page.getByRole('button', { name: 'Save fit' }).click();
  await page.getByRole('button', { name: 'Rename' }).click();
  await type(page, 'Name of the fit', HOSTILE);
  const entry = page.getByRole('list', { name: 'Saved fits' }).getByText(HOSTILE);
  await expect(entry).toBeVisible();
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(entry).toBeHidden();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(entry).toBeVisible();

  await page.reload();
  await entry.click();
  await expect(law(page)).toHaveText('Nu = 0.1401 Ra0.3013');
  expect((await server.cli('fit --list')).fits).toMatchObject([{ name: HOSTILE, count: 5 }]);
});

test('one plot is exported with its numbers', async () => {
  const page = await openFitter();
  await choose(page, 'Local exponent');
  await page.keyboard.press('e');
  await choose(page, 'CSV');
  const download = page.waitForEvent('download');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Export|Save)/ })
    .click();
  const { points } = await server.call('fits.compute', { request: { source: { kind: 'branch', branch: 1 } } });
  expect(await readFile(await (await download).path(), 'utf8')).toContain(String(points[0].localExponent).slice(0, 9));
});

test('says why there is no fit', async () => {
  const page = await openFitter();
  await page.getByLabel('Branch', { exact: true }).selectOption({ index: 1 });
  await choose(page, 'Re');
  await expect(page.getByText('Re = 0 at Pr = ∞')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Save fit' })).toBeDisabled();
  await expect((await openFitter(await workbench.serve())).getByText('Nothing to fit yet')).toBeVisible();
});
