import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const folder = useFolders()();
let solutions;
beforeAll(async () => ({ solutions } = await json(folder, 'sweep --pr 1 --ra 1e4:1e5 --per-decade 3 --alpha 2')));

const exported = async (args) => readFileSync((await json(folder, `export ${args}`)).file);

test('CSV holds the compensated values exactly', async () => {
  const [, ...rows] = String(await exported('--run 1 --compensate 0.2,1/3 --out a.csv'))
    .trim()
    .split('\r\n');
  expect(rows.map((row) => row.split(',').slice(-2).map(Number))).toEqual(
    solutions.map(({ ra, nu }) => [ra, nu / (0.2 * ra ** (1 / 3))]),
  );
});

test('contours are a vector PDF with its fonts', async () => {
  const pdf = (await exported('--solution 1 --streamlines --preset aps --out a.pdf')).toString('latin1');
  expect(pdf).toContain('/FontFile2');
  expect(pdf).not.toContain('/Subtype /Image');
  expect(pdf).toContain('/MediaBox [0 0 243.7');
});

test('a saved fit is a PNG of the size asked for', async () => {
  await json(folder, 'fit --branch 1 --name law');
  const png = await exported('--fit 1 --width 127 --height 101.6 --dpi 100 --out a.PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20), png.readUInt32BE(41)]).toEqual([500, 400, 3937]);
});

test.each([
  ['--run 1 --out a.bmp', '.pdf, .svg, .png or .csv'],
  ['--solution 1 --out a.gif', 'A movie is of'],
  ['--run 1 --x-range 5:1 --out a.svg', 'ascending limits'],
  ['--run 1 --x-range 0:1e5 --out a.svg', 'must be positive'],
  ['--run 1 --x-label $\\foo$ --out a.svg', 'Undefined control sequence'],
  ['--run 1 --fps 3 --out a.svg', '--fps does not apply'],
  ['--figure 9 --out a.svg', 'no figure 9'],
  ['--out a.svg', 'Say what to export'],
  ['--branch 9 --out a.svg', 'no branch 9'],
  ['--solution 1 --x ra --out a.svg', '--x'],
  ['--run 1 --compensate 0,1 --out a.svg', '--compensate'],
])('export %s is refused', async (args, cause) => {
  const { status, stderr } = await nusselt(folder, `export ${args}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('a failed write leaves nothing behind', async () => {
  mkdirSync(join(folder, 'taken.csv'));
  const { status, stderr } = await nusselt(folder, 'export --run 1 --out taken.csv');
  expect([status, stderr]).toEqual([1, expect.stringContaining('it is a folder')]);
  expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});
