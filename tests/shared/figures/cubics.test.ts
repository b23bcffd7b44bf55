import { expect, test } from 'vitest';
import { peaksOf, smoothCurve } from '../../../src-shared/figures/layers/cubics.ts';

const knotsOf = (nu, slope, alphas) => alphas.map((alpha) => ({ alpha, nu: nu(alpha), dNuDAlpha: slope(alpha) }));

test('a cubic is drawn exactly, and its maximum is marked but not its minimum', () => {
  const nu = (a) => a ** 3 - 12 * a ** 2 + 36 * a;
  const knots = knotsOf(nu, (a) => 3 * (a - 2) * (a - 6), [1, 1.7, 3, 5, 8]);
  const curve = smoothCurve(knots);
  expect(curve.length).toBeGreaterThan(knots.length);
  for (const point of curve) expect(point.nu).toBeCloseTo(nu(point.alpha), 11);
  expect(peaksOf(knots)).toEqual([{ alpha: expect.closeTo(2, 11), nu: expect.closeTo(32, 11) }]);
});

test('the top of a parabola is found', () => {
  const knots = knotsOf(
    (a) => 5 - (a - 3) ** 2,
    (a) => 6 - 2 * a,
    [2, 5],
  );
  expect(peaksOf(knots)).toEqual([{ alpha: 3, nu: 5 }]);
  expect(peaksOf(knots.toReversed())).toEqual([{ alpha: 3, nu: 5 }]);
});
