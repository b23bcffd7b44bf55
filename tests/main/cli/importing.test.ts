import { copyFileSync, existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { json, LAUNCHER, libraryIn, nusselt, ROOT, useFolders } from './harness.ts';

const newFolder = useFolders();
const fixture = (name) => join(ROOT, 'tests/fixtures/tables', name);

test('a table is stored once, and can be renamed, deleted and restored', async () => {
  const folder = newFolder();
  copyFileSync(fixture('spreadsheet.csv'), join(folder, 'water.csv'));
  const first = await json(folder, 'import water.csv');
  expect(first.points.map(({ nu }) => nu)).toEqual([8.35, 15.9, 30.4, 60.2]);
  expect(first).toMatchObject({ dataset: { id: 1, name: 'water', isNew: true }, skipped: [{ line: 1 }] });

  const name = `<b>'); DROP TABLE datasets; --`;
  const args = [LAUNCHER, 'import', '-', '--json', '--db', libraryIn(folder), '--name', name];
  const piped = spawnSync(process.execPath, args, { input: readFileSync(fixture('clean.csv')), encoding: 'utf8' });
  expect(JSON.parse(piped.stdout).dataset).toEqual({ id: 1, name, isNew: false });

  await json(folder, 'import --delete 1');
  expect(await json(folder, 'import --list')).toEqual({ datasets: [] });
  expect(await json(folder, 'import --restore 1')).toMatchObject({ datasets: [{ name, points: first.points }] });
});

test('a dry run, a bad file and a bad flag leave no library', async () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'bare.txt'), '6 1,234\n');
  writeFileSync(join(folder, 'huge.csv'), '');
  truncateSync(join(folder, 'huge.csv'), 6e6);
  const flags = '--ra-column 1 --nu-column 2 --log ra --decimal , --pr inf --separator space --encoding latin1';
  expect((await json(folder, `import bare.txt ${flags} --dry-run`)).points).toEqual([
    { ra: 1e6, nu: 1.234, pr: 'inf' },
  ]);
  for (const [args, status, words] of [
    ['bare.txt', 1, '--ra-column 1'],
    ['absent.csv', 1, 'no such file'],
    ['huge.csv', 1, 'limit of 5 MB'],
    ['bare.txt --encoding runes', 2, '--encoding'],
    ['bare.txt --list', 2, 'either'],
  ]) {
    expect(await nusselt(folder, `import ${args}`)).toMatchObject({ status, stderr: expect.stringContaining(words) });
  }
  expect(existsSync(libraryIn(folder))).toBe(false);
});

test('series are kept, grouped and fitted apart', async () => {
  const folder = newFolder();
  const table = fixture('several-series-in-one-table.csv');
  await json(folder, `import ${table}`);
  expect((await json(folder, 'fit')).notes).toEqual([expect.stringContaining('mixes 2 series, with Ek')]);
  expect((await json(folder, 'fit --where Ek=inf')).exponent).toBeCloseTo(0.31, 3);
  expect((await json(folder, `import ${table} --where Ek=inf`)).dataset).toMatchObject({ id: 2, isNew: true });
  expect((await json(folder, 'fit --dataset 2')).exponent).toBeCloseTo(0.31, 3);
  expect((await json(folder, `import ${table} --group-by Ek`)).datasets).toEqual([
    { id: 2, name: 'several-series-in-one-table, Ek = inf', isNew: false },
    { id: 3, name: 'several-series-in-one-table, Ek = 2e-7', isNew: true },
  ]);
});

test('the same points gain their errors, and other errors make another dataset', async () => {
  const folder = newFolder();
  const store = async (text) => {
    writeFileSync(join(folder, 'a.csv'), text);
    return (await json(folder, 'import a.csv')).dataset.id;
  };
  const ids = [];
  for (const cell of ['8', '8 ± 0.5', '8', '8 ± 1', '8 ± 1']) ids.push(await store(`Ra,Nu\n1e6,${cell}`));
  expect(ids).toEqual([1, 1, 1, 2, 2]);
  expect((await json(folder, 'import --id 1')).points[0].errors.nu.upper).toBe(0.5);
});

test('whatever table is exported is imported', async () => {
  const folder = newFolder();
  const { solutions } = await json(folder, 'sweep --pr 1,inf --ra 1e4:1e5 --per-decade 2 --gamma 2');
  await json(folder, 'fit --branch 1');
  const expected = solutions.toSorted((a, b) => a.ra - b.ra);
  for (const flags of [
    '--run 1 --table --out a.csv',
    '--run 1 --out a.json',
    '--run 1 --out a.tex',
    '--run 1 --out a.csv',
    '--run 1 --y nu-1 --compensate 0.115,0.31 --out a.csv',
    '--run 1 --compensate 1/3 --out a.csv',
  ]) {
    const { points } = await json(folder, `import ${(await json(folder, `export ${flags}`)).file} --dry-run`);
    expect(
      points.map(({ nu }) => nu),
      flags,
    ).toEqual(expected.map(({ nu }) => expect.closeTo(nu, 5)));
  }
  const { splits } = await json(folder, `import ${(await json(folder, 'export --fit 1 --out a.csv')).file} --dry-run`);
  expect(splits).toMatchObject([{ column: 'series' }]);
});
