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
