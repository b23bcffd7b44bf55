import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { json, libraryIn, nusselt, useFolders, withoutIds } from '../main/cli/harness.ts';

const newFolder = useFolders();
const SWEEP = 'sweep --pr 1 --ra 1e4:1e6 --points 40 --alpha 2.5';
const mount = (...args) => spawnSync('mount', args).status === 0;

/** A folder on a small disk of its own. */
function smallDisk(skip) {
  const folder = newFolder();
  if (!mount('-t', 'tmpfs', '-o', 'size=16m', 'tmpfs', folder)) skip('mounting a small disk needs root on Linux');
  onTestFinished(() => void spawnSync('umount', ['-l', folder]));
  return folder;
}

test('a full disk stops a sweep with a clear message, and it finishes unharmed once there is room', async ({
  skip,
}) => {
  const folder = smallDisk(skip);
  writeFileSync(join(folder, 'ballast'), new Uint8Array(14 << 20));
  const stopped = await nusselt(folder, SWEEP);
  expect(stopped).toMatchObject({ status: 1, stderr: expect.stringMatching(/the disk (is|may be) full/) });
  rmSync(join(folder, 'ballast'));
  const saved = (await json(folder, 'list')).solutions;
  expect(saved.length).toBeGreaterThan(0);
  const resumed = await json(folder, 'resume 1');
  expect(resumed.solutions.slice(0, saved.length)).toEqual(saved);
  expect(withoutIds(resumed)).toEqual(withoutIds(await json(newFolder(), SWEEP)));
});

test('a read-only folder is named, and nothing in it changes', async ({ skip }) => {
  // Permissions do not stop root.
  const isRoot = process.getuid?.() === 0;
  const folder = isRoot ? smallDisk(skip) : newFolder();
  await json(folder, 'solve --ra 3e3 --pr 1 --alpha 2');
  const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
  const before = contents();
  if (isRoot) mount('-o', 'remount,ro', folder);
  else chmodSync(folder, 0o555);
  onTestFinished(() => void (isRoot || chmodSync(folder, 0o755)));
  for (const flags of ['', ' --db new.nusselt']) {
    const { status, stderr } = await nusselt(folder, `solve --ra 4e3 --pr 1 --alpha 2${flags}`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^nusselt: The file .*(read-only|folder that you can write to)\.\n$/);
  }
  expect(contents()).toEqual(before);
});

test('damaged fields are reported when they are asked for, and otherwise do no harm', async () => {
  const folder = newFolder();
  const { solutions } = await json(folder, 'sweep --pr 1 --ra 1e4,2e4 --alpha 2');
  const library = new Sqlite(libraryIn(folder));
  const fields = library.prepare('SELECT fields FROM solution_data WHERE solution = 2').pluck().get();
  fields[fields.length >> 1] ^= 1;
  library.prepare('UPDATE solution_data SET fields = ? WHERE solution = 2').run(fields);
  library.close();
  for (const command of [
    'solve --ra 3e4 --pr 1 --alpha 2 --from 2',
    'stability 2',
    'export --solution 2 --out a.png',
  ]) {
    expect(await nusselt(folder, command)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/solution 2 are damaged/),
    });
  }
  expect((await json(folder, 'list')).solutions).toEqual(solutions);
  expect((await json(folder, 'solve --ra 3e4 --pr 1 --alpha 2')).solutions).toMatchObject([{ parent: 1 }]);
});

test('paths may hold spaces, quotes and any letters', async () => {
  const folder = join(newFolder(), `Bénard's 対流 100% #1`);
  mkdirSync(folder);
  const db = ['--db', join(folder, 'résultats ü.nusselt')];
  expect(await nusselt(folder, [...'sweep --pr 1 --ra 3e3,4e3 --alpha 2'.split(' '), ...db])).toMatchObject({
    status: 0,
  });
  expect(await nusselt(folder, ['export', '--run', '1', '--out', 'Nu α.pdf', ...db])).toMatchObject({ status: 0 });
  expect(readdirSync(folder).sort()).toEqual(['Nu α.pdf', 'résultats ü.nusselt']);
});
