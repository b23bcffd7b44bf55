import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
let server;
let result;

beforeAll(async () => {
  server = await workbench.serve();
  result = await server.cli('paper --out out');
}, 600_000);

const claim = (what) => result.claims.find((each) => each.what.includes(what));

test('every figure is written in four formats and as a document, and the report shows them all', async () => {
  const folder = join(server.folder, 'out');
  const files = readdirSync(folder);
  for (const format of ['pdf', 'svg', 'png', 'csv', 'toml'])
    expect(files.filter((name) => name.endsWith(format))).toHaveLength(16);
  const page = await workbench.open({ url: `file://${folder}/report.html` });
  const widths = await page.locator('figure img').evaluateAll((images) => images.map((image) => image.naturalWidth));
  expect(widths.filter((width) => width > 0)).toHaveLength(16);
  await expect(page.locator('tr')).toHaveCount(result.claims.length + 1);
});

test('the verdicts show where converged results depart from the paper', () => {
  expect(claim('Pr = 1, Ra = 10⁸, α = 9.5')).toMatchObject({ verdict: 'agrees' });
  expect(claim('α = 1.5585')).toMatchObject({ verdict: 'close', difference: expect.closeTo(0.0038, 4) });
  expect(claim('keeps the lead')).toMatchObject({ verdict: 'differs', computed: 'it loses it at 7.0197×10⁸' });
  expect(claim('the second maximum is the higher')).toMatchObject({ verdict: 'differs' });
  expect(claim('Nu against Ra: prefactor')).toMatchObject({ verdict: 'differs' });
  expect(claim('read as Nu − 1: exponent')).toMatchObject({ verdict: 'agrees' });
});

test('docs/validation.md gives the same verdicts', () => {
  const rows = readFileSync(new URL('../../docs/validation.md', import.meta.url), 'utf8').split('\n');
  const cells = rows.map((row) => row.split('|').map((cell) => cell.trim()));
  const documented = result.claims.map(({ what }) => cells.find((row) => row[2] === what)?.[6]);
  expect(documented).toEqual(result.claims.map(({ verdict }) => verdict));
});

test('the workbench only redraws it, and saves one archive', async () => {
  const page = await workbench.open(server);
  await page.getByRole('button', { name: 'Reproduce the paper' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Start' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save figures and report' }).click();
  const archive = unzipSync(readFileSync(await (await download).path()));
  expect(Object.keys(archive)).toHaveLength(result.files.length);
  expect(await server.call('runs.list')).toHaveLength(result.runs.length);
  expect(await server.call('figures.list')).toHaveLength(16);
});
