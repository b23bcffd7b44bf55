import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const folder = useFolders()();
let solutions;
beforeAll(async () => ({ solutions } = await json(folder, 'sweep --pr 1,7 --ra 4e3:1.6e4 --points 3 --alpha 2')));

const exported = async (args) => readFileSync((await json(folder, `export ${args}`)).file);
const rowsOf = async (args) =>
  String(await exported(`${args} --out a.csv`))
    .trim()
    .split('\r\n')
    .slice(1);
const numbersOf = async (args, count = 2) =>
  (await rowsOf(args)).map((row) => row.split(',').slice(-count).map(Number));
const file = (text) => (writeFileSync(join(folder, 'f.toml'), text), '--figure f.toml');

test('a saved figure and its file draw alike, follow their branch, and take in no new run', async () => {
  const first = await json(folder, 'export --run 1 --x-range 3e3:1e5 --y-label $\\alpha_1$ --save Mine --out a.svg');
  const drawn = String(readFileSync(first.file));
  expect(drawn).not.toContain('alpha');
  await exported(`--figure ${first.figure} --out mine.toml`);
  expect(String(await exported(`--figure ${first.figure} --out b.svg`))).toBe(drawn);
  expect(String(await exported('--figure mine.toml --out c.svg'))).toBe(drawn);
  expect((await json(folder, 'list --figures')).figures).toMatchObject([{ id: 1, name: 'Mine' }]);

  await json(folder, 'sweep --pr 3 --ra 4e3,8e3 --alpha 2');
  expect(await rowsOf('--figure 1')).toHaveLength(6);
  await json(folder, 'extend 1 --to 3.2e4');
  expect(await rowsOf('--figure 1')).toHaveLength(8);
});

test('a slice and an envelope are the right points of the branches', async () => {
  const atLowest = solutions.filter(({ ra }) => ra === 4e3);
  expect(await numbersOf('--run 1 --slice 4e3')).toEqual(atLowest.map(({ pr, nu }) => [pr, nu]));
  expect((await json(folder, 'export --run 1 --slice 5e3 --out a.csv')).notes[0]).toContain(
    'the nearest is at Ra = 4000',
  );

  const { solutions: rivals } = await json(folder, 'sweep --pr 1 --ra 4e3,4e4 --alpha 1.6,2.4');
  const highest = [4e3, 4e4].map((at) => [at, Math.max(...rivals.filter(({ ra }) => ra === at).map(({ nu }) => nu))]);
  const run = (await json(folder, 'runs')).runs.at(-1).id;
  expect((await numbersOf(`--run ${run} --envelope`)).slice(-2)).toEqual(highest);
});

test('the mean of the flux through a plate is Nu, and that of a difference is the difference in Nu', async () => {
  const mean = (cut) =>
    cut.slice(1).reduce((sum, [x, q], k) => sum + ((x - cut[k][0]) * (q + cut[k][1])) / 2, 0) / Math.PI;
  const [a, b] = solutions;
  expect(mean(await numbersOf(`--solution ${a.id} --field flux --cut y=-1`))).toBeCloseTo(a.nu, 4);
  expect(mean(await numbersOf(`--solution ${b.id} --minus ${a.id} --field flux --cut y=1`))).toBeCloseTo(
    b.nu - a.nu,
    4,
  );
});

test('an evolution and a spectrum are tables, and a mode and a branch are movies', async () => {
  const { eigenvalues } = await json(folder, 'stability 1 --count 2');
  await json(folder, 'evolve 1 --time 5');
  const [spectrum, evolution] = (await json(folder, 'runs')).runs.slice(-2).map(({ id }) => id);
  expect((await rowsOf(`--run ${spectrum}`)).map((row) => Number(row.split(',')[1]))).toEqual(
    eigenvalues.map(({ re }) => re),
  );
  const history = await numbersOf(`--run ${evolution}`, 3);
  expect([history[0][0], history.at(-1)[0]]).toEqual([0, expect.closeTo(5, 9)]);

  const gif = await json(folder, 'export --solution 1 --mode 1 --preset jfm-half --dpi 50 --out a.gif');
  const bytes = readFileSync(gif.file);
  expect([bytes.toString('latin1', 0, 6), bytes.readUInt16LE(6)]).toEqual(['GIF89a', 130]);
  expect(bytes.toString('latin1').split('\x21\xf9\x04').length - 1).toBe(gif.frames);
  const mp4 = await exported('--branch 1 --dpi 60 --out a.mp4');
  // The sample-size box counts the frames.
  expect([mp4.includes('avc1'), mp4.readUInt32BE(mp4.indexOf('stsz') + 12)]).toEqual([true, 4]);
}, 120_000);

test.each([
  [
    '[[panels]]\n[[panels.layers]]\nkind = "branch"\nbranch = 1\ncolour = "red"',
    'panel a, layer 1: there is no key “colour”',
  ],
  ['[[panels]]\n[[panels.layers]]\nkind = "branch"\nbranch = 1\ncolor = "mauve"', '“color” must be black, blue'],
  ['[[panels]]\nlayers = [{ kind = "bar" }]', '“kind” must be one of branch'],
  ['[[panels]]\nlayers = [{ kind = "branch", branch = 99 }]', 'no branch 99'],
  ['[[panels]]\nlayers = []\ny.label = "$\\nu$"', 'lost a backslash'],
  ['[[panels]]\nlayers = []\ny.label = "$\\alpha$"', 'line 3'],
  ['ra = 1e4', 'there is no key “ra”'],
])('the file %j is refused', async (text, cause) => {
  const { status, stderr } = await nusselt(folder, `export ${file(text)} --out a.svg`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test("the manual's example draws, and a file from another library says so", async () => {
  const [, example] = /```toml\n(.*?)```/s.exec(readFileSync('docs/figures.md', 'utf8'));
  const { notes } = await json(folder, `export ${file(`library = "2001"\n${example}`)} --out a.pdf`);
  expect(notes[0]).toContain('another library');
});

test('a run is renamed with its branches, deleted, and brought back by its request', async () => {
  const names = async () => (await json(folder, 'list --branches --pr 3')).branches.map(({ name }) => name);
  await json(folder, 'runs 2 --rename Brine');
  await json(folder, 'runs 2 --rename Water');
  expect(await names()).toEqual(['Water: Pr = 3, α = 2']);
  await json(folder, 'runs 2 --delete');
  expect([await names(), (await json(folder, 'runs --deleted')).runs]).toMatchObject([[], [{ id: 2, name: 'Water' }]]);
  await json(folder, 'sweep --pr 3 --ra 4e3,8e3 --alpha 2');
  expect(await names()).toHaveLength(1);
});
