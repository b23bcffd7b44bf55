import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { json, nusselt, useFolders, withoutIds } from '../main/cli/harness.ts';
import { hasSlurm, slurm, startSlurm } from './one-node.ts';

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
  const log = () =>
    existsSync(join(folder, 'job/curve-1.log')) ? readFileSync(join(folder, 'job/curve-1.log'), 'utf8') : '';
  return { folder, log, array: /array (\d+)/.exec(submitted.stdout)[1] };
}

const drained = () => expect.poll(() => slurm('squeue', '-h'), PATIENTLY).toBe('');

describe.skipIf(!hasSlurm)('on real Slurm', { timeout: 600_000 }, () => {
  beforeAll(() => startSlurm(newFolder()));

  test('a study is computed by an array, survives a requeue, and is merged', async () => {
    const study = `name = ${JSON.stringify(HOSTILE)}\npr = [1, 7]\nra = "1e4:1e7"\nalpha = 2.5\npoints = 150\n`;
    const { folder, log, array } = await submit(study);
    await expect.poll(() => existsSync(join(folder, 'job/curve-1.nusselt-wal')), PATIENTLY).toBe(true);
    slurm('scontrol', 'requeue', `${array}_1`);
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

  test('a task that nears its time limit requeues itself and finishes', async () => {
    // With a limit of a minute, the warning comes at Slurm's first look, within half a minute.
    const { folder, log } = await submit('pr = 1\nra = 1e8\nalpha = "5:12"\npoints = 500\n', '--time', '1');
    await drained();
    expect(log()).toMatch(/Stopped. Every finished point is saved[^]*it goes on from [1-9]/);
    expect((await json(folder, 'list')).solutions).toHaveLength(500);
  });
});
