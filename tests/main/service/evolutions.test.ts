import { expect, test } from 'vitest';
import { unpackValues } from '../../../src-shared/figures/field/samples.ts';
import { openRig, PATIENTLY, REAL_SOLVER } from '../support/rig.ts';

const evolve = { kind: 'evolve', solution: 1, duration: 10, amplitude: 0.05, grid: { nx: 16, ny: 25 }, stencil: 7 };

async function solved() {
  const rig = openRig({ solver: REAL_SOLVER });
  await rig.compute({ kind: 'solve', ra: 5e3, pr: 1, alpha: 1.5 });
  return rig;
}

test('an evolution is announced, read in parts and replayed', async () => {
  const rig = await solved();
  const { run } = await rig.compute(evolve);
  expect(run).toMatchObject({ state: 'done', error: null, pointsDone: 100 });
  const { samples, snapshotTimes, stretches, summary } = await rig.evolutions.get({ run: run.id });
  const added = rig.events.filter(({ type }) => type === 'stretch-added');
  expect(added.flatMap((event) => event.samples.nu)).toEqual(samples.nu);
  expect(snapshotTimes.at(-1)).toBeCloseTo(10, 9);
  expect((await rig.evolutions.get({ run: run.id, since: stretches - 1 })).samples).toEqual(added.at(-1).samples);
  expect(await rig.evolutions.list({ solution: 1 })).toEqual([{ run, stretches, summary }]);

  const corners = { columns: 2, rows: 2, window: { phase: [0.1, 0.3], y: [-0.6, 0.4] } };
  const steady = unpackValues((await rig.fields.sample({ solution: 1, ...corners })).values);
  const departure = async (stretch) => {
    const { values } = await rig.fields.sampleSnapshot({ run: run.id, stretch, ...corners });
    return Math.hypot(...unpackValues(values).map((value, n) => value - steady[n]));
  };
  expect(await departure(1)).toBeLessThan(2 * evolve.amplitude);
  expect(await departure(undefined)).toBeLessThan(await departure(1));
  await expect(departure(stretches + 1)).rejects.toThrow(/has snapshots 1 to/);
  await expect(rig.evolutions.get({ run: 1 })).rejects.toThrow('Run 1 is not an evolution.');
});

test('a paused evolution resumes to the very same samples', async () => {
  const [whole, paused] = await Promise.all([solved(), solved()]);
  await whole.compute(evolve);
  const unsubscribe = paused.subscribe(({ type }) => type === 'stretch-added' && void paused.runs.pause({ id: 2 }));
  await paused.runs.submit({ request: evolve });
  await expect.poll(async () => (await paused.runs.get({ id: 2 })).state, PATIENTLY).toBe('paused');
  unsubscribe();
  expect((await paused.compute(evolve)).outcome).toBe('resumed');
  const [expected, actual] = await Promise.all([whole, paused].map((rig) => rig.evolutions.get({ run: 2 })));
  expect(actual.samples).toEqual(expected.samples);
});

test('a cross-check finds the same roll with the other engine', async () => {
  const rig = await solved();
  expect(await rig.solutions.counterparts({ id: 1 })).toEqual([]);
  const { run } = await rig.solutions.crossCheck({ id: 1 });
  expect(await rig.runs.wait({ id: run.id })).toMatchObject({ state: 'done', error: null });
  const [{ solution, differences }] = await rig.solutions.counterparts({ id: 1 });
  expect(solution).toMatchObject({ method: 'flowmap', parent: 1, gridChecks: { nx: expect.any(Number) } });
  expect(Math.abs(differences.nu)).toBeLessThan(3e-6);

  await rig.runs.wait({ id: (await rig.solutions.crossCheck({ id: solution.id })).run.id });
  expect(await rig.solutions.counterparts({ id: solution.id })).toMatchObject([{ solution: { id: 1 } }]);
});
