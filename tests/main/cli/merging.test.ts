import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { beforeAll, expect, test } from 'vitest';
import { Library } from '../../../src-main/store/library.ts';
import { json, libraryIn, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();
const home = newFolder();
const source = libraryIn(home);
const SWEEP = 'sweep --pr 1,inf --ra 3e3,5e3 --alpha 2';
const NAME = '=1+1, "a_b" & 5% \\x α';
const NOTHING = { runs: 0, branches: 0, solutions: 0, events: 0, spectra: 0, datasets: 0 };
let solutions;

function inspect(path, use) {
  const library = new Library(path);
  try {
    return use(library);
  } finally {
    library.close();
  }
}
const states = (folder) => inspect(libraryIn(folder), ({ runs }) => runs.list().map(({ state }) => state));
const merge = async (folder, files) => (await json(folder, `merge ${files}`)).merged.map(({ added }) => added);
const exported = async (args) => readFileSync((await json(home, `export ${args}`)).file, 'utf8');

beforeAll(async () => {
  // One job at a time gives the ids in the order asked for.
  ({ solutions } = await json(home, `${SWEEP} --jobs 1`));
  await json(home, `stability ${solutions[0].id}`);
  inspect(source, ({ branches }) => branches.update(1, NAME, 'a note'));
});

test('tables are exact, and keep names as text', async () => {
  const [, first, , third] = (await exported('--run 1 --table --out a.csv')).split('\r\n');
  expect(first).toContain(
    `"'=1+1, ""a_b"" & 5% \\x α",${solutions[0].id},3000,1,2,4,${Math.PI / 2},${solutions[0].nu},`,
  );
  expect(third).toContain(',3000,inf,');
  expect(JSON.parse(await exported('--run 1 --out a.json')).solutions).toMatchObject(solutions);
  expect(await exported('--branch 1 --out a.tex')).toContain('"a\\_b" \\& 5\\% \\textbackslash{}x $\\alpha$');
});

test('overlays and fields are exported, and the library is not overwritten', async () => {
  expect(await exported('--run 1 --overlay howard --out b.csv')).toContain('Howard');
  expect(await exported('--solution 1 --out a.vtk')).toMatch(/^# vtk/);
  expect((await nusselt(home, 'export --run 1 --nx 64 --out a.pdf')).stderr).toContain('--nx does not apply');
  expect((await nusselt(home, 'export --run 1 --out library.sqlite')).stderr).toContain('the library itself');
});

test('merging shares solutions, is idempotent, and its runs answer requests under their new ids', async () => {
  const folder = newFolder();
  await json(folder, 'solve --ra 4e3 --pr 7 --alpha 2');
  await json(folder, 'solve --ra 5e3 --pr 1 --alpha 2');
  const added = { ...NOTHING, runs: 2, branches: 2, solutions: 3, spectra: 1 };
  expect(await merge(folder, `${source} ${source}`)).toEqual([added, NOTHING]);
  const [{ id, stability }] = (await json(folder, SWEEP)).solutions;
  expect(id).not.toBe(solutions[0].id);
  expect(stability.unstable).toBe(0);
  await json(folder, `stability ${id}`);
  expect(states(folder)).toEqual(['done', 'done', 'done', 'done']);
  expect(inspect(libraryIn(folder), ({ branches }) => branches.get(1))).toMatchObject({ name: NAME, note: 'a note' });
});

test('part of a run is no answer until the rest arrives', async () => {
  const folder = newFolder();
  const one = (await json(home, 'export --branch 1 --out one.nusselt')).file;
  const two = (await json(home, 'export --branch 2 --out two.nusselt')).file;
  expect(await merge(folder, one)).toMatchObject([{ branches: 1, solutions: 2 }]);
  expect(states(folder)[0]).toBe('cancelled');
  expect(await merge(folder, `${two} ${source}`)).toMatchObject([{ branches: 1, solutions: 2 }, NOTHING]);
  expect(states(folder)).toEqual(['done', 'done']);
  expect(await merge(home, one)).toEqual([NOTHING]);
});

test('an old library with a log is merged as it stands, left unchanged, and its interrupted run resumes', async () => {
  const [folder, elsewhere] = [newFolder(), newFolder()];
  const old = join(elsewhere, 'old.nusselt');
  writeFileSync(old, gunzipSync(readFileSync(new URL('../../fixtures/library-format-1.gz', import.meta.url))));
  const db = new Sqlite(old);
  db.pragma('journal_mode = WAL');
  db.exec("UPDATE branches SET note = 'in the log'");
  const files = () => readdirSync(elsewhere).map((name) => [name, readFileSync(join(elsewhere, name), 'base64')]);
  const before = files();
  const added = { ...NOTHING, runs: 4, branches: 3, solutions: 38, events: 1 };
  expect(await merge(folder, `${old} ${old}`)).toEqual([added, NOTHING]);
  expect(files()).toEqual(before);
  db.close();
  expect(inspect(libraryIn(folder), ({ branches }) => branches.get(1).note)).toBe('in the log');
  expect((await json(folder, 'resume')).solutions).toHaveLength(60);
  const other = newFolder();
  await merge(other, `${old} ${libraryIn(folder)} ${old}`);
  expect(states(other)).toEqual(['done', 'done', 'done', 'done']);
});

test('foreign, newer and damaged files store nothing', async () => {
  const folder = newFolder();
  const bytes = readFileSync(source);
  const files = { empty: '', text: 'Ra,Nu\n'.repeat(99), cut: bytes.subarray(0, -5000), newer: bytes, garbled: bytes };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  new Sqlite(join(folder, 'newer')).exec('PRAGMA user_version = 99').close();
  new Sqlite(join(folder, 'garbled')).exec("UPDATE spectra SET eigenvalues = '['").close();
  const { status, stderr } = await nusselt(folder, 'merge empty text cut newer absent');
  expect(status).toBe(1);
  expect(stderr).toMatch(/empty is not a .*text is not a .*cut is damaged.*newer is from a newer.*absent cannot be/s);
  expect(existsSync(libraryIn(folder))).toBe(false);
  expect((await nusselt(folder, 'merge garbled')).stderr).toContain('garbled is damaged');
  expect(states(folder)).toEqual([]);
});
