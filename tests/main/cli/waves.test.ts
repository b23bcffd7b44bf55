import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();
const folder = newFolder();
beforeAll(() => json(folder, 'solve --ra 3e4 --pr 1 --alpha 4'));

async function exported(args, file) {
  const { status, stderr } = await nusselt(folder, `export ${args} --out ${file}`);
  expect(status, stderr).toBe(0);
  return readFileSync(join(folder, file), 'utf8');
}

test('each kind of perturbation has its own answer, whatever else the library holds', async () => {
  const planar = await json(folder, 'stability 1 --perturbations planar --count 1');
  expect(planar).toMatchObject({ stable: false, perturbations: expect.stringContaining('mean flow') });
  expect(planar.eigenvalues[0]).toMatchObject({ re: expect.closeTo(0.177119, 6), mirror: 'breaks' });
  const mirror = await json(folder, 'stability 1 --count 1');
  expect(mirror.stable).toBe(true);
  expect(mirror.eigenvalues[0]).not.toHaveProperty('mirror');
  const sweep = (flags) => json(folder, `sweep --ra 3e4 --pr 1 --alpha 4 --stability${flags}`);
  expect((await sweep('')).solutions).toMatchObject([{ id: 1, stability: { verdict: 'stable' } }]);
  expect((await sweep(' --perturbations planar')).solutions[0].stability).toMatchObject({
    verdict: 'unstable',
    perturbations: 'planar',
  });
});

test('a wave is the same a period on, and is drawn from above', async () => {
  const [near, far] = [
    await json(folder, 'stability 1 --bloch 0.5 --spanwise 1'),
    await json(folder, 'stability 1 --bloch -4.5 --spanwise 1'),
  ];
  expect(far).toMatchObject({ bloch: 0.5, spanwise: 1, eigenvalues: near.eigenvalues });
  expect(await exported(`--run ${near.run} --mode 1`, 'wave.svg')).toContain('The roll with mode 1');
  expect((await nusselt(folder, `export --run ${near.run} --mode 1 --field psi --out a.svg`)).stderr).toContain(
    'can show T, u, v or ω',
  );
});

test('all perturbations give the fastest, and a map', async () => {
  const { fastest, stable, run } = await json(folder, 'stability 1 --perturbations all --count 1');
  expect([stable, fastest]).toEqual([
    false,
    { re: expect.closeTo(0.177119, 6), im: 0, bloch: 0, spanwise: 0, kind: 'other' },
  ]);
  expect(await exported(`--run ${run}`, 'map.csv')).toMatch(/^"bloch","spanwise","growth"\r?\n0,0,0\.17/);
});

test('an evolution without the mirror has a mean flow', async () => {
  const { run, meanFlow, growthRate } = await json(folder, 'evolve 1 --perturbations planar --mode 1 --time 20');
  expect([meanFlow > 0.01, growthRate]).toEqual([true, expect.closeTo(0.1771, 3)]);
  expect(await exported(`--run ${run}`, 'history.csv')).toMatch(/^"time","nu","distance","meanFlow"/);
});

test('a balloon is drawn, and outlasts a merge', async () => {
  const command = 'balloon --pr 0.71 --ra 1000,2200,2700';
  const { boundary, optimumLimit, top, run, notes } = await json(folder, command);
  expect(boundary.map(({ ra, side, kind }) => `${ra} ${side} ${kind}`)).toEqual([
    '2200 low eckhaus',
    '2200 high skewed-varicose',
    '2700 low eckhaus',
    '2700 high skewed-varicose',
  ]);
  expect([optimumLimit.kind, top, notes]).toEqual(['skewed-varicose', null, ['1 value of Ra below onset is skipped.']]);
  expect(await exported(`--run ${run}`, 'balloon.svg')).toContain('Skewed varicose');
  const other = newFolder();
  await json(other, `merge ${join(folder, 'library.sqlite')}`);
  const again = await nusselt(other, `${command} --json`);
  expect([again.stderr.includes('from the library'), JSON.parse(again.stdout).boundary]).toEqual([true, boundary]);
});

test.each([
  ['stability 1 --perturbations all --bloch 1', /--perturbations.*--bloch/],
  ['stability 1 --perturbations 3d', /mirror, planar or all/],
  ['sweep --ra 1e4 --pr 1 --alpha 2 --perturbations planar', /only with its stability/],
  ['balloon --pr 7 --ra 1000', /1707\.76/],
  ['balloon --pr 7 --points 3', /divide a range/],
])('%s is refused', async (command, message) => {
  expect(await nusselt(folder, command)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
