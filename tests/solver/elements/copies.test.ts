import { describe, expect, test } from 'vitest';
import { JunctionEngine } from '../../../src-solver/bifurcations/junction.ts';
import { unitFlux } from '../../../src-solver/elements/drift.ts';
import { withSymmetry } from '../../../src-solver/elements/parts.ts';
import { addScaled, combine, maxAbs, noise } from '../../../src-solver/linalg/vector.ts';
import { analyse } from '../../../src-solver/stability/spectrum.ts';
import { drifts } from '../../../src-solver/symmetry.ts';
import { randomGrid, solve } from '../support.ts';

const parameters = { ra: 6000, pr: 0.7, alpha: 2 };
const goal = { count: 2, tolerance: 1e-7, perturbations: 'planar' };

describe.each(['no-slip', 'free-slip'])('a roll between %s plates', (walls) => {
  // This engine lets a state have more symmetry than its mesh.
  const engine = new JunctionEngine(walls, () => undefined);
  const roll = engine.decode(solve(parameters, { walls, tolerance: 1e-6 }).fields, parameters, 1e-6);
  const leading = (point) => analyse(engine, point, goal).spectrum.eigenvalues.slice(0, 2);
  const expected = leading(roll);

  describe.each(['mirror', 'half-turn', 'glide', 'none'])('on a mesh with the symmetry %s', (symmetry) => {
    test('has the same diagnostics and leading eigenvalues', () => {
      const point = withSymmetry(roll, symmetry);
      const [own, plain] = [point, roll].map((each) => engine.measure(each));
      for (const key of ['nu', 'nuWall', 'nuViscous', 'nuThermal', 'pe', 'meanFlow', 'drift'])
        expect(own[key]).toBeCloseTo(plain[key], 9);
      expect(leading(point)).toMatchObject(
        expected.map(({ re, im }) => ({ re: expect.closeTo(re, 6), im: expect.closeTo(im, 6) })),
      );
    });

    test('has an exact Jacobian, which its factors invert, wherever edges hang', () => {
      const grid = randomGrid(walls, 4);
      const point = withSymmetry({ grid, state: engine.transfer(roll.state, roll.grid, grid) }, symmetry);
      const problem = engine.on(point.grid);
      const change = problem.constraints.spreadUnknowns(noise(point.state.length));
      if (drifts(symmetry)) addScaled(change, 0.5, unitFlux(problem.constraints));
      const state = combine(point.state, [1e-3, change]);
      problem.linearise(state, parameters);
      const [ahead, behind] = [0.5, -0.5].map((h) => problem.residual(combine(state, [h, change]), parameters));
      const product = problem.jacobianTimes(change);
      expect(maxAbs(combine(ahead, [-1, behind], [-1, product]))).toBeLessThan(1e-12 * maxAbs(product));
      // With a drift the factors are of a nearly singular matrix, and one refinement restores the digits lost.
      const first = problem.precondition(product.slice());
      const refinement = problem.precondition(combine(product, [-1, problem.jacobianTimes(first)]));
      expect(maxAbs(combine(first, [1, refinement], [-1, change]))).toBeLessThan(1e-7);
    });
  });
});
