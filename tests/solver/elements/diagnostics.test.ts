import { expect, test } from 'vitest';
import { unstableBand } from '../../../src-solver/analysis/onset.ts';
import { regridded } from '../../../src-solver/continuation/grids.ts';
import { newton } from '../../../src-solver/continuation/newton.ts';
import { DirectEngine } from '../../../src-solver/elements/engine.ts';
import { raised } from '../../../src-solver/elements/grid.ts';
import { relativeError, solve } from '../support.ts';

const nearLimit = (ra, gap) => unstableBand(ra, 'no-slip').upper * (1 - gap);

test.each([
  [{ ra: 1707.77, pr: 1, alpha: 1.558 }, 'no-slip', 1e-8],
  [{ ra: 8e5, pr: 0.025, alpha: nearLimit(8e5, 1e-5) }, 'no-slip', 1e-8],
  [{ ra: 3e9, pr: Infinity, alpha: nearLimit(3e9, 1e-3) }, 'no-slip', 1e-8],
  [{ ra: 3e9, pr: Infinity, alpha: nearLimit(3e9, 1.1e-3) }, 'no-slip', 1e-8],
  [{ ra: 4e5, pr: 0.03, alpha: 2.2 }, 'no-slip', 1e-6],
  [{ ra: 6e6, pr: 23, alpha: 0.9 }, 'no-slip', 1e-8],
  [{ ra: 3400, pr: 15, alpha: 1.27 }, 'no-slip', 1e-3],
  [{ ra: 2e6, pr: Infinity, alpha: 1 }, 'free-slip', 1e-10],
])('nuError covers the change four degrees higher at %o, %s, tolerance %d', (parameters, walls, tolerance) => {
  const found = solve(parameters, { walls, tolerance });
  const engine = new DirectEngine(walls, () => undefined);
  const point = engine.decode(found.fields, parameters, 1e-12);
  const truth = newton(engine, regridded(engine, point, raised(point.grid, 4)), 1e-11);
  expect(found.nu).toBeGreaterThan(1);
  expect(found.nuError).toBeLessThanOrEqual(tolerance);
  expect(relativeError(found.nu, engine.measure(truth).nu)).toBeLessThan(Math.max(found.nuError, 1e-10));
});

test('the wall, the volume and both dissipations give one Nu', () => {
  const found = solve({ ra: 1e7, pr: 2, alpha: 5 });
  for (const key of ['nuWall', 'nuViscous', 'nuThermal'])
    expect(relativeError(found[key], found.nu)).toBeLessThan(1e-8);
});

test('dNu/dα and dNu/dRa equal differences of separate solves', () => {
  const centre = { ra: 2e5, pr: 4, alpha: 3.3 };
  const difference = (key) => {
    const [above, below] = [1.001, 0.999].map((factor) => solve({ ...centre, [key]: centre[key] * factor }).nu);
    return (above - below) / (0.002 * centre[key]);
  };
  const found = solve(centre);
  expect(relativeError(found.dNuDAlpha, difference('alpha'))).toBeLessThan(2e-5);
  expect(relativeError(found.dNuDRa, difference('ra'))).toBeLessThan(2e-6);
});

test('the mean profile is odd, and falls from the plate at the rate of the boundary layer', () => {
  const { profile, boundaryLayer } = solve({ ra: 1e6, pr: 1, alpha: 3.5 });
  const { y, temperature } = profile;
  expect([y[0], y.at(-1), temperature[0], temperature.at(-1)]).toEqual([-1, 1, 1, -1]);
  expect(temperature.map((value, k) => value + temperature.at(-1 - k))).toEqual(y.map(() => 0));
  expect(relativeError((y[1] - y[0]) / (temperature[0] - temperature[1]), boundaryLayer)).toBeLessThan(1e-4);
});
