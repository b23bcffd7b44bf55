import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { unpackValues } from '../../../src-shared/figures/field/samples.ts';
import { openRig, REAL_SOLVER } from '../support/rig.ts';

async function solved(pr) {
  const rig = openRig({ solver: REAL_SOLVER });
  const { results } = await rig.compute({ kind: 'solve', ra: 2e4, pr, alpha: 2 });
  return { rig, roll: results.solutions[0] };
}

/** By the trapezoidal rule. */
async function rmsSpeed(rig, request) {
  const [u, v] = await Promise.all(['u', 'v'].map((quantity) => rig.fields.sample({ ...request, quantity })));
  const share = (list, k) => ((list[k + 1] ?? list[k]) - (list[k - 1] ?? list[k])) / 2 / (list.at(-1) - list[0]);
  const [us, vs, width] = [unpackValues(u.values), unpackValues(v.values), u.x.length];
  const weight = (n) => share(u.x, n % width) * share(u.y, Math.floor(n / width));
  return { units: u.units, speed: Math.sqrt(us.reduce((sum, _, n) => sum + weight(n) * (us[n] ** 2 + vs[n] ** 2), 0)) };
}

test('velocities are in free-fall units, or in κ/h on request', async () => {
  const { rig, roll } = await solved(7);
  const freeFall = await rmsSpeed(rig, { solution: roll.id });
  expect(freeFall.units).toBe('free-fall');
  expect(freeFall.speed / ((2 * roll.pe) / Math.sqrt(roll.ra * 7))).toBeCloseTo(1, 3);
  const thermal = await rmsSpeed(rig, { solution: roll.id, units: 'thermal' });
  expect(thermal.speed / (roll.pe / 2)).toBeCloseTo(1, 3);
});

test('at Pr = ∞ they are in thermal units, and say so', async () => {
  const { rig, roll } = await solved('inf');
  const { units, speed } = await rmsSpeed(rig, { solution: roll.id });
  expect(units).toBe('thermal');
  expect(speed / (roll.pe / 2)).toBeCloseTo(1, 3);
});

test('a window is sampled from edge to edge, as plain JSON', async () => {
  const { rig, roll } = await solved(1);
  const window = { phase: [0.25, 0.75], y: [-1, -0.9] };
  const samples = await rig.fields.sample({ solution: roll.id, window, columns: 7, rows: 5, streamlines: true });
  expect(JSON.parse(JSON.stringify(samples))).toStrictEqual(samples);
  expect([samples.x[0], samples.x[6], samples.y[0], samples.y[4]]).toEqual([Math.PI / 4, 0.75 * Math.PI, -1, -0.9]);
  expect([...unpackValues(samples.values).subarray(0, 7)]).toEqual(Array(7).fill(1));
  expect(unpackValues(samples.psi)).toHaveLength(35);
});

test('a bad window, an unknown solution and damaged fields are each named', async () => {
  const { rig, roll } = await solved(1);
  const backwards = { phase: [0.5, 0.2], y: [-1, 1] };
  await expect(rig.fields.sample({ solution: roll.id, window: backwards })).rejects.toThrow('must ascend');
  await expect(rig.fields.sample({ solution: 99 })).rejects.toThrow('There is no solution 99');
  const db = new Database(rig.library);
  db.exec('UPDATE solution_data SET fields = substr(fields, 1, 100)');
  db.close();
  await expect(rig.fields.sample({ solution: roll.id })).rejects.toMatchObject({
    code: 'library',
    message: expect.stringContaining(`fields of solution ${roll.id} are damaged`),
  });
});
