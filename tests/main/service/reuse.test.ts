import { expect, test } from 'vitest';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';
import { idsOf, openRig, shortSweep } from '../support/rig.ts';

const solve = { kind: 'solve', ra: 1e5, pr: 1, alpha: 2 } as const;
const maxima = { ...shortSweep(1), alpha: undefined };

test.each<RequestInput>([solve, { ...solve, pr: 'inf' }, { kind: 'optimize', ra: 1e5, pr: 7 }, maxima])(
  'repeating %j needs no solver and adds nothing',
  async (request) => {
    const first = openRig();
    const { run, results } = await first.compute(request);
    await first.close();
    const second = openRig({ library: first.library });
    expect(await second.compute(request)).toEqual({ run, results, outcome: 'library' });
    expect(await second.runs.list({})).toEqual([run]);
    expect(second.processes).toEqual([]);
  },
);

test('the same points spelt differently, or asked for more loosely, are the same request', async () => {
  const rig = openRig();
  const { run } = await rig.compute(shortSweep(1));
  expect((await rig.compute({ ...shortSweep(1), ra: [1e4, 1e5, 1e6], tolerance: 1e-5 })).run).toEqual(run);
});

test('a solve is answered by a point of a sweep', async () => {
  const rig = openRig();
  const { results } = await rig.compute(shortSweep(1));
  const answer = await rig.compute(solve);
  expect(answer).toMatchObject({ outcome: 'library', run: { state: 'done', pointsDone: 1 } });
  expect(answer.results.solutions).toEqual([results.solutions[1]]);
});

test.each([{ tolerance: 1e-10 }, { walls: 'free-slip' }, { pr: 'inf' }, { alpha: 2.0001 }] as const)(
  'a solve is not answered by one that differs in %j',
  async (difference) => {
    const rig = openRig();
    await rig.compute(solve);
    const { outcome, results } = await rig.compute({ ...solve, ...difference });
    expect([outcome, idsOf(results)]).toEqual(['started', [2]]);
  },
);

test('overlapping sweeps share their solutions and events', async () => {
  const rig = openRig();
  const first = await rig.compute(maxima);
  const second = await rig.compute({ ...maxima, ra: { from: 1e5, to: 1e7, perDecade: 1 } });
  expect(idsOf(second.results)).toEqual([3, 4, 5, 6, 7, 8]);
  expect(second.results.events).toEqual(first.results.events);
  const everything = await rig.solutions.list({});
  expect([everything.solutions.length, everything.events.length]).toEqual([8, 1]);
  expect((await rig.branches.list({})).map(({ solutions }) => solutions)).toEqual([3, 3, 3, 3]);
});

test('a sweep of one track lists only that track, and does not answer for all of them', async () => {
  const rig = openRig();
  const tracksOf = async (track: 'first' | 'second' | 'all'): Promise<unknown[]> =>
    (await rig.compute({ ...maxima, track })).results.solutions.map(({ maximum }) => maximum);
  expect(await tracksOf('first')).toEqual([1, 1, 1]);
  expect(await tracksOf('all')).toEqual([1, 2, 1, 2, 1, 2]);
  expect(await tracksOf('second')).toEqual([2, 2, 2]);
});

test('a repeated request brings back its deleted branches', async () => {
  const rig = openRig();
  await rig.compute(shortSweep(1));
  await rig.catalog.delete({ ids: [1] });
  expect(await rig.branches.list({})).toEqual([]);
  await rig.compute(shortSweep(1));
  expect(await rig.branches.list({})).toHaveLength(1);
});
