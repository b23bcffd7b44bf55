import { createHash } from 'node:crypto';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DEFAULTS } from '../../../src-shared/requests/limits.ts';
import { DEFAULT_STENCIL } from '../../../src-solver/flowmap/resolution.ts';
import { idsOf, openRig, shortSweep } from '../support/rig.ts';

const solve = { kind: 'solve', ra: 1e4, pr: 1, alpha: 2 };
const flowMap = { ...solve, method: 'flowmap' };
const coarse = { ...flowMap, grid: { nx: 64, ny: 61 }, stencil: 3 };
const evolve = { kind: 'evolve', solution: 1 };

test.each([
  [{ ...solve, grid: coarse.grid }, /need --method flowmap/],
  [{ ...solve, mapTime: 1 }, /need --method flowmap/],
  [{ ...coarse, stencil: 4 }, /odd number from 3 to 13, not 4/],
  [{ ...coarse, stencil: 15 }, /odd number from 3 to 13, not 15/],
  [{ ...coarse, grid: { nx: 63, ny: 61 } }, /even number from 8 to 4096, not 63/],
  [{ ...coarse, grid: { nx: 4096, ny: 2049 } }, /at most 2200000 points/],
  [{ ...coarse, grid: { nx: 16, ny: 11 }, stencil: 9 }, /at least 19 points in y, not 11/],
  [{ ...flowMap, grid: { nx: 8, ny: 9 } }, /stencil of 9 needs at least 19/],
  [{ ...flowMap, mapTime: 0 }, /time must be from 0.01 to 100, not 0/],
  [{ ...flowMap, pr: 'inf' }, /needs a finite Pr/],
  [{ kind: 'stability', solution: 1, count: 0 }, /from 1 to 40, not 0/],
  [{ kind: 'stability', solution: 9 }, /no solution 9/],
  [{ ...evolve, duration: -1 }, /duration must be/],
  [{ ...evolve, amplitude: 2 }, /amplitude must be/],
  [{ ...evolve, perturbation: { kind: 'mode', mode: 0 } }, /mode must be/],
])('%j is refused', async (request, message) => {
  const rig = openRig();
  await expect(rig.runs.submit({ request })).rejects.toMatchObject({
    code: 'bad-request',
    message: expect.stringMatching(message),
  });
  expect(await rig.runs.list({})).toEqual([]);
});

test("a grid is checked against the solver's own default stencil", () => {
  expect(DEFAULTS.stencil).toBe(DEFAULT_STENCIL);
});

test('the solver gets what was asked for, and a looser tolerance if it is to choose the grid', async () => {
  const rig = openRig();
  await rig.compute({ ...coarse, mapTime: 1 });
  await rig.compute(flowMap);
  const [given, chosen] = rig.assignments.map(({ task }) => task);
  expect(given.flowMap).toEqual({ grid: coarse.grid, stencil: 3, time: 1 });
  expect(chosen).toMatchObject({ method: 'flowmap', tolerance: 1e-6 });
  expect(chosen).not.toHaveProperty('flowMap');
});

test('no result answers a request for another method, grid or stencil', async () => {
  const rig = openRig();
  const requests = [coarse, { ...coarse, grid: { nx: 64, ny: 121 } }, { ...coarse, stencil: 5 }, flowMap, solve];
  for (const outcome of ['started', 'library']) {
    for (const [index, request] of requests.entries()) {
      const answer = await rig.compute(request);
      expect([answer.outcome, ...idsOf(answer.results)]).toEqual([outcome, index + 1]);
    }
  }
});

test('a result on a given grid answers whatever its error', async () => {
  const rig = openRig();
  const { method, grid, stencil } = coarse;
  const sweep = { ...shortSweep(1), method, grid, stencil };
  await rig.compute({ ...sweep, tolerance: 1e-3 });
  expect((await rig.compute(sweep)).outcome).toBe('library');
  const { outcome, results } = await rig.compute(coarse);
  expect([outcome, results.solutions[0].nuError]).toEqual(['library', 5e-4]);
});

test('a sweep without spectra does not answer one with them', async () => {
  const rig = openRig();
  await rig.compute(shortSweep(1));
  expect((await rig.compute({ ...shortSweep(1), stability: false })).outcome).toBe('library');
  expect((await rig.compute({ ...shortSweep(1), stability: true })).outcome).toBe('started');
});

test('a direct request keeps the fingerprint that older libraries hold', async () => {
  const rig = openRig();
  await rig.compute(solve);
  const task =
    '{"kind":"branch","method":"direct","walls":"no-slip","tolerance":0,"stops":[{"ra":10000,"pr":1,"alpha":2}]}';
  const db = new Database(rig.library, { readonly: true });
  const stored = db.prepare('SELECT fingerprint FROM runs').pluck().get();
  db.close();
  expect(stored).toBe(createHash('sha256').update(`solve\n\n${task}`).digest('hex'));
});

test('a fit takes a coarse point neither in place of a direct one nor beside them', async () => {
  const rig = openRig();
  const fit = (source) => rig.fits.compute({ request: { source: { kind: 'solutions', ...source } } });
  await rig.compute(shortSweep(1));
  const direct = await fit({});
  await rig.compute({ ...coarse, tolerance: 1e-3 });
  expect((await fit({})).omitted).toEqual([{ solution: 4, reason: 'duplicate' }]);
  await rig.compute({ ...coarse, ra: 3e4, tolerance: 1e-3 });
  await expect(fit({})).rejects.toThrow(/coarse ones from the flow map/);
  expect(await fit({ method: 'direct' })).toEqual({ ...direct, request: expect.anything() });
});
