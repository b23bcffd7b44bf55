import { expect, test } from 'vitest';
import { mirrored } from '../../../src-main/paper/figures/sampler.ts';
import { peaksOf, smoothCurve } from '../../../src-main/paper/figures/smooth.ts';
import { packValues, unpackValues } from '../../../src-shared/figures/field/samples.ts';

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
});

test('a half period unfolds about the plume, with T even and ψ odd', () => {
  const half = {
    x: [0, 1, 3],
    y: [-1, 1],
    values: packValues([1, 2, 3, 4, 5, 6]),
    psi: packValues([0, 1, 2, 0, 3, 4]),
  };
  const { x, values, psi } = mirrored(half);
  expect(x).toEqual([-3, -1, 0, 1, 3]);
  expect([...unpackValues(values)]).toEqual([3, 2, 1, 2, 3, 6, 5, 4, 5, 6]);
  expect([...unpackValues(psi)]).toEqual([-2, -1, 0, 1, 2, -4, -3, 0, 3, 4]);
});
