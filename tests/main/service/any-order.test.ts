/** An answer depends on its request alone, whatever the library went through before. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSameState } from '../../../src-shared/results/identity.ts';
import { openRig, REAL_SOLVER } from '../support/rig.ts';

const SEED = 20150101;
const ORDERS = 3;
const WIDE = Math.PI / 4;

const solve = (ra, pr, alpha) => ({ kind: 'solve', ra, pr, alpha });
const UP_FROM_ONSET = { kind: 'sweep', ra: [3e3, 6e3, 1e4], pr: [1], alpha: [WIDE] };
const ROUND_A_FOLD = { kind: 'sweep', ra: [1e4], pr: [7], alpha: { from: 1.3, to: 0.5, points: 5 } };

const REQUESTS = [
  solve(1e4, 1, WIDE),
  solve(3e3, 1, WIDE),
  solve(1.1e4, 1, 0.8),
  solve(1e4, 7, 0.9),
  solve(1.2e4, 7, 0.9),
  solve(1e4, 1, 1.6),
  solve(2e4, 2, 2),
  { kind: 'sweep', ra: [1e4, 1.2e4], pr: [1], alpha: [WIDE] },
  { kind: 'optimize', ra: 1e4, pr: 7 },
  UP_FROM_ONSET,
  ROUND_A_FOLD,
];

const newRig = () => openRig({ solver: REAL_SOLVER });
const lastOf = async (rig, request) => (await rig.compute(request)).results.solutions.at(-1);

/** Each leaves other states at and beside the points of the plain requests. */
async function intrusionsFrom(donor) {
  const second = await lastOf(donor, UP_FROM_ONSET);
  const { run, results } = await donor.compute(ROUND_A_FOLD);
  const beyondFold = results.solutions.findLast(({ alpha }) => Math.abs(alpha - 0.9) < 1e-9);
  const importing = async ({ id }) => {
    const { base64 } = await donor.exchange.exportFields({ solution: id, format: 'h5' });
    return async (rig) => rig.runs.wait({ id: (await rig.exchange.importStart({ base64, file: 'roll.h5' })).run.id });
  };
  const { base64 } = await donor.transfer.library({ runs: [1, run.id] });
  return [
    await importing(second),
    await importing(beyondFold),
    (rig) => rig.transfer.merge({ base64 }),
    async (rig) => rig.compute({ ...solve(1.1e4, 1, 0.8), from: (await lastOf(rig, UP_FROM_ONSET)).id }),
  ];
}

test('the same requests in any order, among imports, merges and chosen starts, get the same answers', async () => {
  const inEmptyLibrary = new Map();
  for (const request of REQUESTS) {
    const rig = newRig();
    inEmptyLibrary.set(request, (await rig.compute(request)).results.solutions);
    await rig.close();
  }
  expect(inEmptyLibrary.get(REQUESTS[0])[0].nu).toBeCloseTo(2.199976, 6);
  expect(inEmptyLibrary.get(UP_FROM_ONSET)[2].nu).toBeCloseTo(1.851732, 6);

  const intrusions = await intrusionsFrom(newRig());
  const steps = [...REQUESTS, ...intrusions];
  const shuffled = fc.sample(fc.shuffledSubarray(steps, { minLength: steps.length }), { seed: SEED, numRuns: ORDERS });
  for (const order of [[...intrusions, ...REQUESTS.toReversed()], ...shuffled]) {
    const rig = newRig();
    for (const step of order) {
      if (typeof step === 'function') {
        await step(rig);
        continue;
      }
      const expected = inEmptyLibrary.get(step).map(({ nu, folds }) => ({ nu: expect.closeTo(nu, 7), folds }));
      expect((await rig.compute(step)).results.solutions, JSON.stringify(step)).toMatchObject(expected);
    }
    const { solutions } = await rig.solutions.list({});
    expect(solutions.filter((a) => solutions.some((b) => b.id < a.id && isSameState(a, b)))).toEqual([]);
    await rig.close();
  }
}, 400_000);
