import { describe, expect, test } from 'vitest';
import { MAX_RESTARTS } from '../../../src-main/runs/active-run.ts';
import { SCRIPT } from '../support/made-up.ts';
import { idsOf, openRig, PATIENTLY, rayleighsOf, shortSweep, type Rig } from '../support/rig.ts';

const ALL_THREE = [1e4, 1e5, 1e6];

/** Starts a run that stores one point and then keeps its solver busy. */
async function startToiling(rig: Rig): Promise<number> {
  const { run } = await rig.runs.submit({ request: shortSweep(SCRIPT.toilsOnceOnSecond) });
  await expect.poll(() => rig.runs.get({ id: run.id }), PATIENTLY).toMatchObject({ state: 'running', pointsDone: 1 });
  return run.id;
}

test('starts no more solvers than it has tasks or jobs, and reuses them', async () => {
  const rig = openRig({ jobs: 2 });
  await rig.compute(shortSweep(1));
  expect(rig.processes).toHaveLength(1);
  const { run } = await rig.compute(shortSweep(2, 3, 4, 5, 6));
  expect(run).toMatchObject({ state: 'done', points: 15, pointsDone: 15, solutions: 15, error: null });
  expect(rig.processes).toHaveLength(2);
});

test('reports a run as it goes', async () => {
  const rig = openRig();
  const { results } = await rig.compute(shortSweep(1));
  const states = rig.events.flatMap((event) => (event.type === 'run-changed' ? [event.run.state] : []));
  const added = rig.events.flatMap((event) => (event.type === 'solutions-added' ? event.solutions : []));
  expect(states).toEqual(['queued', 'running', 'done']);
  expect(added).toEqual(results.solutions);
  expect(rig.events.findLast(({ type }) => type === 'progress')).toMatchObject({ fraction: 1, newton: { pr: 1 } });
});

test('a second run goes on beside a long one', async () => {
  const rig = openRig({ jobs: 2 });
  await startToiling(rig);
  expect((await rig.compute(shortSweep(1))).run.state).toBe('done');
});

describe('a lost solver', () => {
  test('is restarted from its checkpoint for as long as that makes progress', async () => {
    const rig = openRig();
    const points = MAX_RESTARTS + 3;
    const request = { ...shortSweep(SCRIPT.diesAfterEachPoint), ra: { from: 1e4, to: 1e6, points } };
    const { run, results } = await rig.compute(request);
    expect(run.state).toBe('done');
    expect(new Set(rayleighsOf(results)).size).toBe(points);
    expect((await rig.runs.log({ id: run.id }))[0].text).toMatch(/killed by SIGKILL at Ra = 1e4.*restarting/);
  });

  test('fails its task in the end, while other tasks and runs finish', async () => {
    const rig = openRig({ jobs: 1 });
    const [doomed, next] = await Promise.all([
      rig.compute(shortSweep(SCRIPT.alwaysDiesOnSecond, 1)),
      rig.compute(shortSweep(2)),
    ]);
    expect(doomed.run).toMatchObject({ state: 'failed', error: expect.stringMatching(/exited with 7.*3 restarts/) });
    expect(rayleighsOf(doomed.results)).toEqual([1e4, ...ALL_THREE]);
    expect(next.run.state).toBe('done');
  });

  test('is noticed when it hangs', async () => {
    const rig = openRig({ silenceMs: 2000 });
    const { run, results } = await rig.compute(shortSweep(SCRIPT.hangsOnceOnSecond));
    expect(rayleighsOf(results)).toEqual(ALL_THREE);
    expect((await rig.runs.log({ id: run.id }))[0].text).toMatch(/silent for 2 s/);
  });
});

test.each([
  [SCRIPT.givesUpOnSecond, 'Newton diverged.'],
  [SCRIPT.hasBugOnSecond, 'The solver met an internal error: TypeError: a slip'],
])('a solver that gives up is not restarted, and its points are kept (Pr = %d)', async (pr, error) => {
  const rig = openRig();
  const { run } = await rig.compute(shortSweep(pr));
  expect(run).toMatchObject({ state: 'failed', error, solutions: 1 });
  expect(rig.assignments).toHaveLength(1);
});

test("a bug's stack is kept in the run's log", async () => {
  const rig = openRig();
  const { run } = await rig.compute(shortSweep(SCRIPT.hasBugOnSecond));
  expect((await rig.runs.log({ id: run.id }))[0].text).toMatch(/TypeError: a slip\n +at misbehave/);
});

test.each([
  ['pause', 'paused'],
  ['cancel', 'cancelled'],
] as const)('%s stops a run, and resume takes it up where it was', async (method, state) => {
  const rig = openRig();
  const id = await startToiling(rig);
  const waiting = rig.runs.wait({ id });
  expect(await rig.runs[method]({ id })).toMatchObject({ state, pointsDone: 1 });
  expect(await waiting).toMatchObject({ state });
  await rig.runs.resume({ id });
  expect(await rig.runs.wait({ id })).toMatchObject({ state: 'done' });
  expect(idsOf(await rig.solutions.list({ run: id }))).toEqual([1, 2, 3]);
});

test('reordering decides which run starts next', async () => {
  const rig = openRig({ jobs: 1 });
  const blocker = await startToiling(rig);
  const { run: second } = await rig.runs.submit({ request: shortSweep(2) });
  const { run: third } = await rig.runs.submit({ request: shortSweep(3) });
  expect(third.state).toBe('queued');
  await rig.runs.reorder({ ids: [third.id] });
  await rig.runs.cancel({ id: blocker });
  await rig.runs.wait({ id: second.id });
  expect(rig.assignments.slice(1)).toMatchObject([3, 2].map((pr) => ({ task: { stops: [{ pr }, { pr }, { pr }] } })));
});

test('closing interrupts a run, and repeating the request resumes it', async () => {
  const first = openRig();
  const id = await startToiling(first);
  const waiting = first.runs.wait({ id });
  await first.close();
  expect(await waiting).toMatchObject({ state: 'interrupted' });

  const { run, outcome, results } = await openRig({ library: first.library }).compute(
    shortSweep(SCRIPT.toilsOnceOnSecond),
  );
  expect([run.id, run.state, outcome]).toEqual([id, 'done', 'resumed']);
  expect(rayleighsOf(results)).toEqual(ALL_THREE);
});
