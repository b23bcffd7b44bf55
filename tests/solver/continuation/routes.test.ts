import { expect, test } from 'vitest';
import { DirectEngine } from '../../../src-solver/elements/engine.ts';
import { alphaPointAt } from '../../../src-solver/maxima/alpha-point.ts';
import { combine, norm } from '../../../src-solver/linalg/vector.ts';
import { newton } from '../../../src-solver/continuation/newton.ts';
import { driftOf, maximumAt, predictState } from '../../../src-solver/maxima/maximum.ts';
import { Budget } from '../../../src-solver/rolls/budget.ts';
import { reach } from '../../../src-solver/rolls/routes.ts';

test('a request that no route reaches ends with the place and cause of each, and goes up in Ra only once', () => {
  const steps = [];
  const engine = new DirectEngine('no-slip', (progress) => steps.push(progress));
  expect(() => reach(engine, { ra: 4201, pr: 0.00986, alpha: 0.84073 })).toThrow(
    /going straight.*gives way.*going up in Ra.*fold, at Ra = 2\.669.*going in α/,
  );
  const upwards = steps.filter(({ activity }) => activity.includes('up in Ra'));
  expect(upwards.filter(({ ra, iteration }) => ra === upwards[0].ra && iteration === 1)).toHaveLength(1);
});

test('a budget ends only once both its iterations and its work are spent', () => {
  const spend = (iterations, unknowns) => () => {
    const budget = new Budget('');
    for (let k = 0; k < iterations; k++) budget.spend({ ra: 1e6, pr: 1, alpha: 2, unknowns });
  };
  expect(spend(5000, 1000)).not.toThrow();
  expect(spend(600, 1e6)).not.toThrow();
  expect(spend(601, 1e6)).toThrow(/near Ra = 1e6.*budget ran out, after 600/);
});

test('moving the layers of a tall roll predicts it better than a Taylor polynomial', () => {
  const engine = new DirectEngine('no-slip', () => undefined);
  const { point } = reach(engine, { ra: 1e13, pr: 1, alpha: 83.15 });
  const from = maximumAt(engine, alphaPointAt(engine, point));
  const [r, a] = [0.5, 0.5 * driftOf(from)];
  const moved = engine.moveLayers(
    point,
    combine(
      point.state.map(() => 0),
      [r, from.raSlope.state],
      [a, from.slope.state],
    ),
  );
  const parameters = { ra: 1e13 * Math.exp(r), pr: 1, alpha: 83.15 * Math.exp(a) };
  const { state } = newton(engine, { ...point, grid: moved.grid, state: moved.state, parameters }, 1e-5);
  const missOf = (guess) => norm(combine(guess, [-1, state]), engine.on(moved.grid).weights(state));
  expect(4 * missOf(moved.state)).toBeLessThan(
    missOf(engine.transfer(predictState(from, r, a), point.grid, moved.grid)),
  );
});
