/** Wide cells have several steady states at the same parameters. */
import { expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();

test('a solve names the other state in its place, and a fit keeps to its own', async () => {
  const folder = newFolder();
  const sweep = await json(folder, 'sweep --pr 1 --gamma 4 --ra 3e3,5e3,1e4');
  const { solutions, notes } = await json(folder, 'solve --ra 1e4 --pr 1 --gamma 4');
  expect(sweep.solutions[2]).toMatchObject({ nu: expect.closeTo(1.851732, 6), lineage: { standard: false } });
  expect(solutions).toMatchObject([
    { nu: expect.closeTo(2.199976, 6), symmetry: 'mirror+half-turn', lineage: { origin: 'onset', standard: true } },
  ]);
  expect(notes.join()).toContain('another state at these parameters: Nu = 1.85173 (solution 3)');
  expect((await nusselt(folder, 'list --id 3')).stdout).toMatch(/plain solve gives[^]*Nu = 2.19998 \(solution 4\)/);

  const fit = await json(folder, 'fit --pr 1');
  expect(fit.points.map(({ y }) => y)).toEqual(sweep.solutions.map(({ nu }) => nu));
  expect(fit.omitted).toEqual([]);
});

test('a state is stored once by whatever way it is reached, and a branch from it has only its own folds', async () => {
  const folder = newFolder();
  const sweep = await json(folder, 'sweep --pr 10 --ra 2e6 --alpha 1:14 --points 6');
  const swept = sweep.solutions.find(({ alpha }) => Math.abs(alpha - 8.8) < 1e-9);
  expect(swept.folds).toBe(2);
  const { solutions } = await json(folder, `solve --ra 2e6 --pr 10 --alpha ${swept.alpha}`);
  expect(solutions).toMatchObject([{ id: swept.id, folds: 0, lineage: { standard: true } }]);

  await json(folder, `sweep --pr 10 --ra 2e6,3e6,4e6 --alpha ${swept.alpha} --from ${swept.id}`);
  expect(await json(folder, 'fit --run 3')).toMatchObject({ count: 3, omitted: [] });
});
