import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { json, nusselt, useFolders, withoutIds } from '../main/cli/harness.ts';
import { hasSlurm, MAX_ARRAY_SIZE, slurm, startSlurm } from './one-node.ts';

const newFolder = useFolders();
const PATIENTLY = { timeout: 400_000, interval: 500 };
const HOSTILE = `it's $(touch hacked) \`touch hacked\` é`;

async function submit(study, ...flags) {
  const folder = join(newFolder(), HOSTILE);
  mkdirSync(folder);
  writeFileSync(join(folder, `${HOSTILE}.toml`), study);
  const submitted = await nusselt(folder, [
    'slurm',
    '--study',
    `${HOSTILE}.toml`,
    '--out',
    'job',
    '--submit',
    ...flags,
  ]);
  expect(submitted).toMatchObject({ status: 0 });
  const log = (curve = 1) => readFileSync(join(folder, `job/curve-${curve}.log`), 'utf8');
  const arrays = [...submitted.stdout.matchAll(/array (\d+)/g)].map(([, id]) => id);
  const started = (curve) =>
    expect.poll(() => existsSync(join(folder, `job/curve-${curve}.nusselt`)), PATIENTLY).toBe(true);
  return { folder, log, arrays, started };
}

const drained = () => expect.poll(() => slurm('squeue', '-h'), PATIENTLY).toBe('');

describe.skipIf(!hasSlurm)('on real Slurm', { timeout: 600_000 }, () => {
  beforeAll(() => startSlurm(newFolder()));

  test('a study is computed by an array, survives a requeue, and is merged', async () => {
    const study = `name = ${JSON.stringify(HOSTILE)}\npr = [1, 7]\nra = "1e4:1e7"\nalpha = 2.5\npoints = 150\n`;
    const { folder, log, arrays, started } = await submit(study);
    await started(1);
    expect(readdirSync(join(folder, 'job')).filter((name) => /-(wal|shm)$/.test(name))).toEqual([]);
    slurm('scontrol', 'requeue', `${arrays[0]}_1`);
    await drained();
    expect(log()).toMatch(/it goes on from/);
    expect(['hacked', 'job/hacked'].filter((name) => existsSync(join(folder, name)))).toEqual([]);

    const elsewhere = newFolder();
    for (const place of [folder, elsewhere]) writeFileSync(join(place, 'study.toml'), study);
    const answer = await nusselt(folder, 'sweep --study study.toml --json');
    expect(answer.stderr).toMatch(/Run 1: 150 solutions from the library.\nRun 2: 150 solutions from the library/);
    expect(withoutIds(JSON.parse(answer.stdout))).toEqual(
      withoutIds(await json(elsewhere, 'sweep --study study.toml')),
    );
  });

  test("the task whose id is the array's requeues only itself", async () => {
    const { folder, log, arrays, started } = await submit(
      'pr = [1, 2, 3]\nra = "1e4:1e6"\nalpha = 2.5\npoints = 150\n',
    );
    await Promise.all([1, 2, 3].map(started));
    const last = `${arrays[0]}_3`;
    expect(slurm('squeue', '-h', '-j', last, '-o', '%A')).toBe(arrays[0]);
    slurm('scancel', '--batch', '--signal=USR1', last);
    await drained();
    expect([1, 2, 3].map((curve) => /Stopped/.test(log(curve)))).toEqual([false, false, true]);
    expect((await json(folder, 'list')).solutions).toHaveLength(450);
  });

  test('a task with a limit of a minute works for most of it, requeues itself and finishes', async () => {
    const { folder, log, arrays, started } = await submit(
      'pr = 1\nra = 1e8\nalpha = "5:12"\npoints = 500\n',
      '--time',
      '1',
    );
    await started(1);
    // Slurm may warn at any time from now on.
    slurm('scancel', '--batch', '--signal=USR1', `${arrays[0]}_1`);
    await drained();
    expect(Number(/Stopped. Every finished point is saved[^]*?it goes on from (\d+)/.exec(log())[1])).toBeGreaterThan(
      20,
    );
    expect((await json(folder, 'list')).solutions).toHaveLength(500);
  });

  test('a study above MaxArraySize is split, and all of it is merged', async () => {
    const prandtls = Array.from({ length: MAX_ARRAY_SIZE + 1 }, (_, k) => k + 1);
    const { folder, arrays } = await submit(`pr = [${prandtls}]\nra = "1e4:2e4"\nalpha = 2\npoints = 2\n`);
    await drained();
    expect(arrays).toHaveLength(2);
    expect((await json(folder, 'list --ra 1e4')).solutions.map(({ pr }) => pr)).toEqual(prandtls);
  });

  test('new branches, orbits, a curve and a diagram are computed by an array, and merged', async () => {
    const study = [
      '[[switch]]\nevent = 1\nra = 1.6e4',
      '[[switch]]\nevent = 2\nra = 1.7e4',
      '[[follow]]\nevent = 1\nalpha = 4.5',
      '[[diagram]]\npr = 1\nalpha = 4.2\nra = "1e4:1.5e4"',
    ].join('\n');
    const folder = newFolder();
    await json(folder, 'diagram --pr 1 --alpha 4 --ra 1.2e4,1.7e4 --depth 1');
    writeFileSync(join(folder, 'study.toml'), study);
    expect(await nusselt(folder, 'slurm --study study.toml --out job --submit')).toMatchObject({ status: 0 });
    await drained();
    const answer = await nusselt(folder, 'sweep --study study.toml --json');
    expect(answer.stderr.match(/from the library/g)).toHaveLength(4);
    const { solutions, orbits, events } = JSON.parse(answer.stdout);
    expect(solutions.find(({ ra }) => ra === 1.6e4).nu).toBeCloseTo(1.705583594, 8);
    expect(orbits).toMatchObject([{ ra: 1.7e4, verdict: 'stable' }]);
    expect(events.find(({ alpha }) => alpha === 4.5).ra).toBeCloseTo(15135.8, 1);
    expect(solutions.filter(({ alpha }) => alpha === 4.2).at(-1).symmetry).toBe('half-turn');
  });

  test('a task stops at its --mem, with the points that fit', async () => {
    const { folder, log } = await submit('pr = 1\nra = "1e4:1e10"\nalpha = 2\npoints = 4\n', '--mem', '160M');
    await drained();
    expect(log()).toContain('the limit is 0.13 GB');
    expect((await json(folder, 'list')).solutions.length).toBeGreaterThan(0);
  });
});
