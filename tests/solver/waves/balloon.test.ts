// The reference edges come from an independent Fourier-Legendre code in SciPy, and are good to about 5e-4.
import { expect, test } from 'vitest';
import { unstableBand } from '../../../src-solver/analysis/onset.ts';
import { batchesOf } from '../support.ts';

const partsOf = (pr, rayleighs, settings, start) => batchesOf({ kind: 'balloon', pr, rayleighs, ...settings }, start);
const edge = (side, alpha, kind, more) => ({ side, alpha: expect.closeTo(alpha, 3), kind, ...more });

test.each([
  [
    Infinity,
    5000,
    [edge('low', 1.3595, 'zigzag'), edge('high', 2.0781, 'cross-roll', { spanwise: expect.closeTo(1.657, 2) })],
  ],
  [
    7,
    1e4,
    [
      edge('low', 0.8481, 'cross-roll', { spanwise: expect.closeTo(1.774, 2) }),
      edge('high', 1.7179, 'skewed-varicose'),
    ],
  ],
  [0.71, 4000, [{ kind: 'eckhaus' }, edge('high', 1.3147, 'skewed-varicose')]],
])('the edges at Pr = %d, Ra = %d', (pr, ra, edges) => {
  expect(partsOf(pr, [ra])[0].balloon.boundary).toMatchObject(edges);
});

test("near onset Eckhaus's edge lies at 1/√3 of the neutral band", () => {
  const [low] = partsOf(0.2, [1712])[0].balloon.boundary;
  const { lower, upper } = unstableBand(1712, 'no-slip');
  expect(low.kind).toBe('eckhaus');
  expect((upper + lower - 2 * low.alpha) / (upper - lower)).toBeCloseTo(1 / Math.sqrt(3), 1);
});

test('at Pr = ∞ it has a corner and closes near the top that Busse found, and a resumed run gives the same', () => {
  const rayleighs = [7000, 1e4, 2e4, 2.5e4];
  const batches = partsOf(Infinity, rayleighs);
  expect(batches[1].balloon.corners).toMatchObject([{ side: 'low', below: 'zigzag', above: 'cross-roll' }]);
  expect(batches[3].balloon.top.ra / 22600).toBeCloseTo(1, 2);
  expect(batches[3].notes).toEqual(['No roll is stable at Ra = 2.5e4, Pr = ∞.']);
  expect(partsOf(Infinity, rayleighs, {}, batches[2])[0].balloon).toEqual(batches[3].balloon);
});

test('between free-slip plates a small Pr has no stable rolls, and a larger one a thin band below the critical α', () => {
  const none = partsOf(0.3, [670, 700], { walls: 'free-slip', endsAtTop: true });
  expect(none.flatMap(({ balloon }) => balloon.boundary)).toEqual([]);
  expect(none[1].notes).toEqual([expect.stringContaining('No roll is stable at any Ra')]);
  const [low, high] = partsOf(1, [690], { walls: 'free-slip' })[0].balloon.boundary;
  expect([low.frequency > 0, high.frequency, high.alpha < Math.PI / Math.sqrt(8)]).toEqual([true, 0, true]);
});
