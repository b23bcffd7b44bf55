import { expect, test } from 'vitest';
import { expectedMemory } from '../../../src-main/runs/memory.ts';
import { SCRIPT } from '../support/made-up.ts';
import { openRig, REAL_SOLVER, shortSweep } from '../support/rig.ts';

test('a sweep that outgrows memory keeps its earlier points, and names the need and the limit', async () => {
  const rig = openRig({ solver: REAL_SOLVER, memory: 130e6 });
  const { run, results } = await rig.compute({ ...shortSweep(1), ra: [1e4, 1e6, 1e9] });
  expect(run.state).toBe('failed');
  expect(run.error).toMatch(/unknowns needs 0\.\d+ GB of memory, and the limit is 0\.13 GB/);
  expect(results.solutions.map(({ ra }) => ra)).toEqual([1e4, 1e6]);
});

test.each([
  [1e9, 1, [2, 2]],
  [1e12, 2, [2, 1]],
])('with %d bytes, two large tasks take %d at a time, and share the cores accordingly', async (memory, _, threads) => {
  const rig = openRig({ memory });
  await rig.compute({ kind: 'sweep', ra: [1e13, 1e14], pr: [1, 2], track: 'first' });
  expect(rig.assignments.map(({ resources }) => resources.threads)).toEqual(threads);
});

test('solvers side by side are not allowed more than the limit together', async () => {
  const rig = openRig({ memory: 1e9 });
  await rig.compute(shortSweep(1, 2));
  expect(rig.assignments.map(({ resources }) => resources.memory)).toEqual([5e8, 5e8]);
});

test('a task that outgrows its share goes on with a larger one', async () => {
  const rig = openRig({ memory: 1e9 });
  const { run } = await rig.compute(shortSweep(SCRIPT.needsMemoryOnceOnSecond));
  expect(run).toMatchObject({ state: 'done', solutions: 3 });
  expect(rig.assignments.map(({ resources }) => resources.memory)).toEqual([5e8, 1e9]);
});

test.each([{ kind: 'stability' }, { kind: 'evolve', perturbation: { kind: 'noise' } }])(
  'the budget of a $kind task grows with its roll',
  (task) => {
    const budget = (ra) => expectedMemory({ ...task, walls: 'no-slip', tolerance: 1e-8 }, { ra, pr: 1, alpha: 2 });
    expect(budget(1e9)).toBeGreaterThan(5 * budget(1e4));
  },
);

test('threads change no bit of a large solve', async () => {
  const request = { kind: 'solve', ra: 1e8, pr: 1, alpha: 2 };
  const [alone, together] = await Promise.all(
    [1, 3].map((jobs) => openRig({ solver: REAL_SOLVER, jobs }).compute(request)),
  );
  expect(alone.results.solutions[0].unknowns).toBeGreaterThan(20_000);
  expect(together.results).toEqual(alone.results);
});
