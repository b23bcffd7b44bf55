import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openRig, rayleighsOf, shortSweep } from '../support/rig.ts';

const BAD_REQUEST = { code: 'bad-request' };

test('checking, a bad request and onset leave no library behind', async () => {
  const rig = openRig();
  expect(await rig.runs.check({ request: shortSweep(1, 7) })).toEqual({ points: 6 });
  await expect(rig.runs.submit({ request: shortSweep(-1) })).rejects.toMatchObject(BAD_REQUEST);
  await expect(rig.compute({ kind: 'optimize', ra: 100, pr: 1 })).rejects.toMatchObject(BAD_REQUEST);
  await rig.onset.describe({});
  expect(existsSync(rig.library)).toBe(false);
});

test('an id that is not in the library is a bad request, and queues nothing', async () => {
  const rig = openRig();
  await expect(rig.runs.resume({ id: 9 })).rejects.toThrow('There is no run 9');
  await expect(rig.solutions.list({ branch: 9 })).rejects.toThrow('There is no branch 9');
  await expect(rig.compute({ ...shortSweep(1), from: 9 })).rejects.toThrow('There is no solution 9');
  expect(await rig.runs.list({})).toEqual([]);
});

test('everything handed out survives JSON, even at Pr = ∞', async () => {
  const rig = openRig();
  const { run, results } = await rig.compute({ kind: 'optimize', ra: 1e5, pr: 'inf' });
  const everything = [run, results, rig.events, await rig.solutions.get({ id: 1 })];
  expect(JSON.parse(JSON.stringify(everything))).toStrictEqual(everything);
  expect(results.solutions[0]).toMatchObject({ pr: 'inf', re: 0, maximum: 1, optimal: true, version: '1.2.3' });
  expect(await rig.solutions.list({ pr: 'inf' })).toEqual(results);
  expect(await rig.solutions.list({ pr: 1 })).toEqual({ solutions: [], events: [] });
});

test('a sweep of maxima has a branch for each Pr and track', async () => {
  const rig = openRig();
  const { run } = await rig.compute({ ...shortSweep(1, 7), alpha: undefined });
  const branches = await rig.branches.list({ run: run.id });
  expect(branches.map(({ name }) => name)).toEqual(
    [1, 7].flatMap((pr) => [1, 2].map((n) => `Pr = ${pr}, maximum ${n}`)),
  );
  const last = await rig.solutions.list({ branch: branches[3].id });
  expect(rayleighsOf(last)).toEqual([1e4, 1e5, 1e6]);
  expect(last.events).toMatchObject([{ type: 'crossover', pr: 7 }]);
  expect(await rig.runs.log({ id: run.id })).toMatchObject([{ level: 'note' }, { level: 'note' }]);
});

test('maxima over a range of Pr join one branch, in order', async () => {
  const rig = openRig();
  await rig.compute({ kind: 'sweep', ra: [1e4], pr: { from: 100, to: 1, points: 3 }, track: 'first' });
  expect(await rig.branches.list({})).toMatchObject([{ id: 1, along: 'pr', maximum: 1 }]);
  expect((await rig.solutions.list({ branch: 1 })).solutions.map(({ pr }) => pr)).toEqual([100, 10, 1]);
});

test("users' names and notes come back as they were typed", async () => {
  const rig = openRig();
  const name = `'); DROP TABLE runs; <img src=x> =1+1 α`;
  expect((await rig.compute({ ...shortSweep(1), name })).run.name).toBe(name);
  await rig.branches.update({ id: 1, name });
  expect(await rig.branches.update({ id: 1, note: 'two\nlines' })).toMatchObject({ name, note: 'two\nlines' });
});

test('onset between free-slip walls is at 27π⁴/4', async () => {
  const { onset } = openRig();
  const { critical, neutralRa, band } = await onset.describe({ walls: 'free-slip', ra: 1e4, alpha: Math.PI / 2 });
  expect(critical.ra).toBeCloseTo((27 * Math.PI ** 4) / 4, 8);
  expect(neutralRa).toBeCloseTo(8 * Math.PI ** 4, 8);
  const curve = await onset.curve({ walls: 'free-slip', upTo: 1e4, points: 5 });
  expect(curve.at(-1)).toEqual({ ra: expect.closeTo(1e4, 6), alpha: expect.closeTo(band!.upper, 10) });
});
