import { expect, test } from 'vitest';
import { criticalPoint, neutralRayleigh, unstableBand } from '../../../src-solver/analysis/onset.ts';
import { relativeError, solve } from '../support.ts';

test('the critical points are the classical ones', () => {
  expect(criticalPoint('no-slip').ra).toBeCloseTo(1707.761777, 6);
  expect(2 * criticalPoint('no-slip').alpha).toBeCloseTo(3.116324, 6);
  expect(criticalPoint('free-slip').ra).toBeCloseTo((27 * Math.PI ** 4) / 4, 9);
  expect(2 * criticalPoint('free-slip').alpha).toBeCloseTo(Math.PI / Math.SQRT2, 8);
});

test.each(['no-slip', 'free-slip'])('the %s band ends on the neutral curve', (walls) => {
  expect(unstableBand(600, walls)).toBeNull();
  for (const ra of [1708, 1e5, 1e16]) {
    const { lower, upper } = unstableBand(ra, walls);
    expect(lower).toBeLessThan(upper);
    for (const alpha of [lower, upper]) expect(relativeError(neutralRayleigh(alpha, walls), ra)).toBeLessThan(1e-11);
  }
});

test('a weak free-slip roll has Nu − 1 = 2 (Ra/Ra_neutral − 1), as Malkus & Veronis 1958 found', () => {
  const ra = neutralRayleigh(1.3, 'free-slip') * (1 + 1e-5);
  expect(relativeError(solve({ ra, pr: 2, alpha: 1.3 }, { walls: 'free-slip' }).nu - 1, 2e-5)).toBeLessThan(1e-4);
});
