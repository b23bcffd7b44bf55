import { expect, test } from 'vitest';
import { openRig, rayleighsOf, REAL_SOLVER, shortSweep } from '../support/rig.ts';

async function extended(request, to) {
  const rig = openRig({ solver: REAL_SOLVER });
  const { run, results: before } = await rig.compute({ ...request, tolerance: 1e-6 });
  await rig.runs.extend({ id: run.id, to });
  return { rig, before, run: await rig.runs.wait({ id: run.id }), after: await rig.solutions.list({ run: run.id }) };
}

test('new points join the same branches, and the first request no longer lists them', async () => {
  const { rig, run, before } = await extended(shortSweep(1, 7), 1e7);
  expect(run).toMatchObject({ state: 'done', points: 8, name: 'sweep Ra = 1e4 to 1e7, Pr = 1, 7, α = 2' });
  const branches = await rig.branches.list({});
  expect(branches).toHaveLength(2);
  const second = await rig.solutions.list({ branch: branches[1].id });
  expect(rayleighsOf(second)).toEqual([1e4, 1e5, 1e6, 1e7]);
  expect(second.solutions.map(({ pr }) => pr)).toEqual([7, 7, 7, 7]);
  expect((await rig.compute({ ...shortSweep(1, 7), tolerance: 1e-6 })).results).toEqual(before);
});

test('an event between the old end and the first new point is found', async () => {
  const { after } = await extended({ kind: 'sweep', ra: { from: 1e4, to: 1e5, perDecade: 1 }, pr: [10] }, 1e6);
  expect(rayleighsOf(after)).toEqual([1e4, 1e5, 1e5, 1e6, 1e6]);
  expect(after.events.map(({ type }) => type)).toEqual(['maximum-appears', 'crossover']);
});

test('a range of α goes on at its spacing, and only away from its start', async () => {
  const { rig, run, after } = await extended(
    { kind: 'sweep', ra: [1e4], pr: [1], alpha: { from: 3, to: 2.5, points: 2 } },
    1.5,
  );
  expect(after.solutions.map(({ alpha }) => alpha)).toEqual([3, 2.5, 2, 1.5]);
  await expect(rig.runs.extend({ id: run.id, to: 2 })).rejects.toThrow('The new end must lie below α = 1.5');
  expect(await rig.runs.get({ id: run.id })).toEqual(run);
  await rig.runs.extend({ id: run.id, to: 0.2 });
  expect(await rig.runs.log({ id: run.id })).toContainEqual(
    expect.objectContaining({ text: expect.stringContaining('below onset (α = 0.2)') }),
  );
});
