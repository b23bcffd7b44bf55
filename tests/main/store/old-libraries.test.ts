// Each fixture was written by the release that introduced its format. Never regenerate one.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { unpackValues } from '../../../src-shared/figures/field/samples.ts';
import { openRig, REAL_SOLVER, scratchLibrary } from '../support/rig.ts';

function openFixture(name) {
  const library = scratchLibrary();
  writeFileSync(library, gunzipSync(readFileSync(new URL(`../../fixtures/library-${name}.gz`, import.meta.url))));
  return openRig({ library, solver: REAL_SOLVER });
}

test('a library of format 1 opens whole, after a backup', async () => {
  const rig = openFixture('format-1');
  const runs = await rig.runs.list({});
  expect(runs.map(({ state, solutions }) => `${state} ${solutions}`)).toEqual([
    'done 3',
    'done 1',
    'done 2',
    'interrupted 32',
  ]);
  expect(runs[0].name).toBe('Près du seuil');
  expect(await rig.branches.list({})).toHaveLength(3);
  const { solutions, events } = await rig.solutions.list({});
  expect(solutions).toHaveLength(38);
  expect(solutions[3]).toMatchObject({ pr: 'inf', walls: 'free-slip', nu: expect.closeTo(3.0966424, 6) });
  expect(events).toMatchObject([{ type: 'fold', alpha: expect.closeTo(0.605655, 5) }]);
  expect(solutions.filter(({ meanFlow, drift }) => meanFlow !== 0 || drift !== 0)).toEqual([]);
  await expect(rig.runs.check({ request: { kind: 'follow', event: 1, pr: [1] } })).rejects.toThrow(
    /did not keep its state. Sweep across α = 0.6056/,
  );
  expect(readdirSync(dirname(rig.library)).filter((file) => /format-1/.test(file))).toHaveLength(1);
});

test('its saved fields seed a solve, and its interrupted run resumes from its checkpoint', async () => {
  const rig = openFixture('format-1');
  const { results } = await rig.compute({ kind: 'solve', ra: 1e4, pr: 7, alpha: 0.9, from: 6 });
  expect(results.solutions).toMatchObject([{ folds: 1, nu: expect.closeTo(2.0265503, 6) }]);
  await rig.runs.resume({ id: 4 });
  expect(await rig.runs.wait({ id: 4 })).toMatchObject({ state: 'done', solutions: 60 });
});

test('a library of format 4 opens with its spectra, evolutions, fits and datasets', async () => {
  const rig = openFixture('format-4');
  expect((await rig.runs.list({})).map(({ state }) => state)).toEqual(['done', 'done', 'done', 'interrupted']);
  const { solutions } = await rig.solutions.list({});
  expect(solutions).toHaveLength(6);
  expect(solutions[4]).toMatchObject({ nu: expect.closeTo(1.92837456, 7), stability: { unstable: 0 } });
  expect(solutions[0].lineage).toEqual({ origin: 'unknown', standard: true, notes: [] });
  expect(solutions[5]).toMatchObject({ method: 'flowmap', gridChecks: { nx: 16, ny: 17 } });
  expect(await rig.fits.list({})).toMatchObject([{ name: 'Near onset' }]);
  expect(await rig.datasets.list({})).toMatchObject([{ name: 'Water' }]);
  const view = { columns: 2, rows: 2, window: { phase: [0.1, 0.2], y: [-0.5, 0.5] } };
  const mode = await rig.fields.sampleMode({ solution: 5, mode: 1, ...view });
  const snapshot = await rig.fields.sampleSnapshot({ run: 4, stretch: 1, ...view });
  for (const { values } of [mode, snapshot]) expect([...unpackValues(values)].filter(Math.abs)).toHaveLength(4);
});

const WIDE = { kind: 'solve', pr: 1, alpha: Math.PI / 4, tolerance: 1e-5 };

test('wide cells and imports of format 4 are kept, but answer no plain request', async () => {
  const rig = openFixture('format-4-states');
  const { solutions } = await rig.solutions.list({});
  // The fourth is narrow, but was continued from a wide one.
  expect(solutions.slice(0, 4).map(({ lineage }) => lineage.standard)).toEqual([false, false, false, false]);
  expect(solutions[1].nu).toBeCloseTo(1.85173, 5);
  for (const ra of [1e4, 1.1e4]) {
    const [own, fresh] = await Promise.all(
      [rig, openRig({ solver: REAL_SOLVER })].map((each) => each.compute({ ...WIDE, ra })),
    );
    expect(own.results.solutions[0].nu).toBeCloseTo(fresh.results.solutions[0].nu, 7);
    expect(await rig.runs.notes({ id: own.run.id })).toEqual([expect.stringContaining('another state')]);
  }
  const { results } = await rig.compute({ ...WIDE, ra: 5e3, alpha: 1.6 });
  expect(results.solutions).toMatchObject([{ id: 4, lineage: { standard: true } }]);
});

test.each(['format-4-states', 'format-5', 'format-6', 'format-7', 'format-8'])(
  'every kind of interrupted run in %s goes on',
  async (name) => {
    const rig = openFixture(name);
    const [branch, maxima, spectra, evolution] = await Promise.all(
      [5, 6, 7, 8].map(async (id) => {
        expect(await rig.runs.get({ id })).toMatchObject({
          state: 'interrupted',
          pointsDone: expect.toSatisfy(Boolean),
        });
        await rig.runs.resume({ id });
        expect(await rig.runs.wait({ id })).toMatchObject({ state: 'done', error: null });
        return id === 8 ? rig.evolutions.get({ run: id }) : rig.solutions.list({ run: id });
      }),
    );
    expect(branch.events).toMatchObject([{ type: 'fold', alpha: expect.closeTo(0.60565, 4), hasState: true }]);
    expect(maxima.solutions.map(({ ra, optimal }) => [ra, optimal])).toEqual([
      [1e4, true],
      [2e4, true],
    ]);
    expect(spectra.events).toMatchObject([{ type: 'hopf', ra: expect.closeTo(51676, 0) }]);
    expect(evolution.summary.meanNu).toBeCloseTo(evolution.summary.steadyNu, 3);
  },
);

test('a figure of format 6 opens', async () => {
  expect(await openFixture('format-6').figures.list({})).toMatchObject([
    { name: 'Rolls', document: { panels: [{ layers: [{ kind: 'branch', branch: 1, color: 'black' }] }] } },
  ]);
});

test('the waves, the tilting roll and the balloon of format 7 open and go on', async () => {
  const rig = openFixture('format-7');
  const view = { columns: 2, rows: 2, flow: { solution: 4, mode: 1, spectrum: 9, plane: 0 } };
  expect((await rig.fields.sampleFlow(view)).samples.isPlan).toBe(true);
  for (const id of [10, 11]) {
    expect(await rig.runs.get({ id })).toMatchObject({ state: 'interrupted' });
    await rig.runs.resume({ id });
    expect(await rig.runs.wait({ id })).toMatchObject({ state: 'done' });
  }
  expect((await rig.evolutions.get({ run: 10 })).samples.meanFlow.at(-1)).toBeGreaterThan(0);
  expect((await rig.stability.balloon({ run: 11 })).boundary.at(-1).alpha).toBeCloseTo(2.0781, 3);
});

test('the new branch, the curve, the diagram and the orbits of format 8 go on', async () => {
  const rig = openFixture('format-8');
  for (const id of [2, 4, 9, 11]) {
    expect(await rig.runs.get({ id })).toMatchObject({ state: 'interrupted' });
    await rig.runs.resume({ id });
    expect(await rig.runs.wait({ id })).toMatchObject({ state: 'done' });
  }
  expect((await rig.solutions.list({ run: 2 })).solutions).toMatchObject([
    { meanFlow: expect.closeTo(3.98, 3) },
    { nu: expect.closeTo(1.66786, 4) },
  ]);
  expect((await rig.curves.get({ run: 4 })).points.at(-1).ra).toBeCloseTo(15135.8, 0);
  expect(await rig.branches.list({ run: 9 })).toMatchObject([{ solutions: 3 }, { solutions: 2 }]);
  expect(await rig.orbits.list({ run: 11 })).toMatchObject([{ ra: 1.67e4 }, { period: expect.closeTo(19.9, 1) }]);
});
