/** Continuation on a problem that is no flow: x³ − 3x = ln Ra, with x = state − 10. Its folds are at ln Ra = ±2. */
import { expect, test } from 'vitest';
import { continueTo, startContinuation } from '../../../src-solver/continuation/branch.ts';
import { ALONG_RA } from '../../../src-solver/continuation/coordinates.ts';
import { continueAlongLine } from '../../../src-solver/continuation/line.ts';

const at = (logRa) => ({ ra: Math.exp(logRa), pr: 1, alpha: 1 });

function cubic(objection = () => null) {
  let slope;
  const problem = {
    unknowns: 1,
    linearise: ([value]) => (slope = 3 * (value - 10) ** 2 - 3),
    residual: ([value], { ra }) => Float64Array.of((value - 10) ** 3 - 3 * (value - 10) - Math.log(ra)),
    jacobianTimes: ([change]) => Float64Array.of(slope * change),
    precondition: (vector) => vector,
    improvePreconditioner: () => false,
    determinantSign: () => Math.sign(slope),
    maxKrylovIterations: () => 5,
    weights: () => Float64Array.of(1),
  };
  const nothing = () => undefined;
  return {
    ...{ on: () => problem, adapt: ({ grid }) => grid, transfer: (vector) => vector.slice() },
    ...{ forget: nothing, report: nothing, parameterScale: () => 1, trustsDeterminant: () => true, objection },
  };
}

const START = { grid: 'none', resolution: 1e-10, parameters: at(-18), state: Float64Array.of(7) };

test('it rounds both folds of an S, and locates them', () => {
  const { point, folds } = continueAlongLine(cubic(), START, at(18), true);
  expect(point.state[0]).toBeCloseTo(13, 8);
  expect(folds.map(({ ra }) => Math.log(ra))).toEqual([expect.closeTo(2, 8), expect.closeTo(-2, 8)]);
  expect(() => continueAlongLine(cubic(), START, at(18))).toThrow('turns back at a fold');
});

test("it ends with the acceptance test's own reason", () => {
  const system = cubic(({ state }) => (state[0] > 8 ? 'x passes −2' : null));
  expect(() => continueAlongLine(system, START, at(0))).toThrow(/beyond Ra = 1\.35\d+e-1.* x passes −2/);
});

test('running out of steps is not called divergence', () => {
  const system = cubic();
  const outcome = continueTo(system, startContinuation(system, START, ALONG_RA), at(0), 3);
  expect(outcome).toMatchObject({ at: 'end', failure: { reason: 'the limit of 3 steps is used up' } });
});
