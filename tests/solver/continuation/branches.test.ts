import { describe, expect, test } from 'vitest';
import { expectSameOnResuming, relativeError, run, seedFrom, solve } from '../support.ts';

const alphas = [1.5, 1.3, 1.1, 0.9, 0.7, 0.5];
const towardsFold = { kind: 'branch', stops: alphas.map((alpha) => ({ ra: 1e4, pr: 7, alpha })) };

describe('at Pr = 7, Ra = 1e4', () => {
  test('a sweep in α rounds the fold, comes back below, and ends where three rolls take over', () => {
    const { solutions, events, notes } = run(towardsFold);
    expect(events).toMatchObject([
      { type: 'fold', ra: 1e4, pr: 7 },
      { type: 'branch-point', repeats: 3 },
    ]);
    expect(events[0].alpha).toBeCloseTo(0.6056545, 6);
    expect(events[0].nu).toBeCloseTo(1.90708, 5);
    expect(solutions.map(({ alpha }) => alpha)).toEqual([1.5, 1.3, 1.1, 0.9, 0.7, 0.7, 0.9, 1.1]);
    expect(solutions.map(({ folds }) => folds)).toEqual([0, 0, 0, 0, 0, 1, 1, 1]);
    expect(notes.join()).toMatch(/more rolls/);
  });

  test('a chosen seed keeps its side of the fold', () => {
    const lower = run(towardsFold).solutions.find(({ alpha, folds }) => alpha === 0.9 && folds === 1);
    const next = solve({ ra: 1e4, pr: 7, alpha: 0.91 }, {}, seedFrom(lower, true));
    expect(next.folds).toBe(1);
    expect(next.nu).toBeCloseTo(lower.nu + 0.01 * lower.dNuDAlpha, 3);
  });
});

test('a solve that every route finds beyond a fold fails and says where', () => {
  expect(() => solve({ ra: 2e4, pr: 0.1, alpha: 0.9 })).toThrow(
    /no steady roll was reached at .*α = 0.9: .*fold, at Ra/,
  );
});

test('a sweep in Pr lands exactly on its stops, ∞ included, and agrees with cold solves', () => {
  const stops = [0.1, 1, 30, Infinity].map((pr) => ({ ra: 5e4, pr, alpha: 2.5 }));
  const { solutions } = run({ kind: 'branch', stops });
  expect(solutions).toMatchObject(stops);
  stops.forEach((stop, k) => expect(relativeError(solutions[k].nu, solve(stop).nu)).toBeLessThan(1e-8));
});

test('a nearby seed changes the route and not the answer, even if it is damaged', () => {
  const target = { ra: 2e7, pr: 2, alpha: 7 };
  const near = solve({ ra: 1e7, pr: 1, alpha: 6 });
  for (const fields of [near.fields, near.fields.slice(0, 999)]) {
    expect(relativeError(solve(target, {}, seedFrom({ ...near, fields })).nu, solve(target).nu)).toBeLessThan(1e-8);
  }
});

test.each([towardsFold, { kind: 'maxima', pr: 100, rayleighs: [6e4, 1e5, 1e6], track: 'all' }])(
  'a $kind task resumed from any checkpoint gives the same bytes',
  (task) => expectSameOnResuming(task),
);

test('long steps at Γ = 2 stay on the branch where another nearly crosses it, near Ra = 1.7e7', () => {
  const stops = [1e7, 2.2e7, 1e8].map((ra) => ({ ra, pr: 1, alpha: Math.PI / 2 }));
  const { solutions, events } = run({ kind: 'branch', stops, tolerance: 1e-7 });
  expect(events).toEqual([]);
  expect(relativeError(solutions[2].nu, 27.50669)).toBeLessThan(5e-7);
});
