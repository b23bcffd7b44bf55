/** The command line on machines unlike this one. */
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { json, libraryIn, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();
const SOLVE = 'solve --pr 1 --alpha 2 --ra';
afterEach(() => vi.unstubAllEnvs());

test("where better-sqlite3's binary does not load, the same files still work", async () => {
  const folder = newFolder();
  await json(folder, `${SOLVE} 3e3`);
  const oldSystem = join(folder, 'old-glibc.cjs');
  const failure = `Object.assign(new Error("version GLIBC_2.34 not found"), { code: 'ERR_DLOPEN_FAILED' })`;
  writeFileSync(oldSystem, `process.dlopen = () => { console.error('refused'); throw ${failure}; };`);
  vi.stubEnv('NODE_OPTIONS', `--require=${oldSystem}`);
  expect(await nusselt(folder, `${SOLVE} 4e3`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('refused'),
  });
  vi.unstubAllEnvs();
  expect((await json(folder, 'list')).solutions).toMatchObject([{ ra: 3e3 }, { ra: 4e3 }]);
});

test('on a shared disk a library leaves the write-ahead log, for good', async () => {
  const folder = newFolder();
  // The header's 19th byte is 2 with that log, and 1 with a rollback journal.
  const journal = () => readFileSync(libraryIn(folder))[18];
  await json(folder, `${SOLVE} 3e3`);
  expect(journal()).toBe(2);
  vi.stubEnv('NUSSELT_SHARED_DISK', '1');
  await json(folder, `${SOLVE} 4e3`);
  vi.unstubAllEnvs();
  expect((await json(folder, 'list')).solutions).toHaveLength(2);
  expect(journal()).toBe(1);
});

test.each([{ SLURM_MEM_PER_NODE: '160' }, { SLURM_MEM_PER_CPU: '80', SLURM_CPUS_ON_NODE: '2' }])(
  'the memory guard sees %o',
  async (allocation) => {
    for (const [name, value] of Object.entries(allocation)) vi.stubEnv(name, value);
    const { status, stderr } = await nusselt(newFolder(), `${SOLVE} 1e9`);
    expect([status, stderr]).toEqual([1, expect.stringContaining('the limit is 0.13 GB')]);
  },
);

test('--db takes a file:// URL, but not one of another machine', async () => {
  const folder = newFolder();
  await json(folder, `${SOLVE} 3e3 --db ${pathToFileURL(join(folder, 'a b.nusselt'))}`);
  expect(await nusselt(folder, 'list --db file://elsewhere/a.nusselt')).toMatchObject({ status: 2 });
  expect(readdirSync(folder)).toEqual(['a b.nusselt']);
});

test('a study too long for one job array says so', async () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'a.toml'), `ra = "1e4:1e5"\npr = [${Array.from({ length: 1001 }, (_, k) => k + 1)}]\n`);
  expect(await nusselt(folder, 'slurm --study a.toml')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('MaxArraySize'),
  });
});
