import { describe, expect, test } from 'vitest';
import { transfer } from '../../../src-solver/elements/interpolation.ts';
import { meshOf } from '../../../src-solver/elements/mesh.ts';
import { ElementProblem } from '../../../src-solver/elements/problem.ts';
import { decodeFields } from '../../../src-solver/fields.ts';
import { combine, maxAbs } from '../../../src-solver/linalg/vector.ts';
import { randomGrid, solve } from '../support.ts';

describe.each([
  ['no-slip', 0.5, 1],
  ['no-slip', Infinity, 2],
  ['free-slip', 3, 3],
])('%s plates, Pr = %d, random mesh %d', (walls, pr, seed) => {
  function setUp() {
    const parameters = { ra: 3e4, pr, alpha: 2 };
    const saved = decodeFields(solve(parameters, { walls, tolerance: 1e-4 }).fields);
    const grid = randomGrid(walls, seed);
    const problem = new ElementProblem(grid);
    const state = transfer(saved.state, meshOf(saved.grid), problem.mesh);
    const change = state.map((_, k) => Math.sin(k * k));
    problem.constraints.spreadUnknowns(change);
    problem.linearise(state, parameters);
    return { problem, parameters, state, change };
  }

  test('the Jacobian equals central differences, which are exact for quadratic equations', () => {
    const { problem, parameters, state, change } = setUp();
    const [ahead, behind] = [0.5, -0.5].map((h) => problem.residual(combine(state, [h, change]), parameters));
    const product = problem.jacobianTimes(change);
    expect(maxAbs(combine(ahead, [-1, behind], [-1, product]))).toBeLessThan(1e-13 * maxAbs(product));
  });

  test('double-precision factors invert it', () => {
    const { problem, change } = setUp();
    while (problem.improvePreconditioner());
    expect(maxAbs(combine(problem.precondition(problem.jacobianTimes(change)), [-1, change]))).toBeLessThan(1e-6);
  });
});
