import { describe, expect, test } from 'vitest';
import { fitSolutions } from '../../../src-shared/fitting/fit.ts';
import { slopesByDifferences } from '../../../src-shared/fitting/local-exponent.ts';
import { fitPowerLaw } from '../../../src-shared/fitting/power-law.ts';
import { formatFixedExponent, formatLaw, formatWithError, parseExponent } from '../../../src-shared/fitting/wording.ts';

let lastId = 0;

/** Nu − 1 = 0.1 Ra^0.3 and Re = 0.2 Ra^0.5 / Pr, exactly. */
function roll(ra, overrides = {}) {
  const [nu, pe, pr] = [1 + 0.1 * ra ** 0.3, 0.2 * Math.sqrt(ra), overrides.pr ?? 1];
  const common = { alpha: 2, walls: 'no-slip', folds: 0, nuError: 1e-9, dNuDRa: (0.3 * (nu - 1)) / ra };
  return { id: ++lastId, ra, pr, nu, pe, re: pr === 'inf' ? 0 : pe / pr, ...common, ...overrides };
}

const DECADES = [1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const curve = (overrides = {}) => DECADES.map((ra) => roll(ra, overrides));
const fit = (solutions, request = {}) =>
  fitSolutions(solutions, { source: { kind: 'solutions' }, x: 'ra', y: 'nu', ...request });
const exponentials = (logs) => logs.map(([x, y]) => ({ x: Math.exp(x), y: Math.exp(y) }));

describe('least squares', () => {
  const pairs = exponentials([0, 2, 1].map((y, x) => [x, y]));

  test('gives the line and the standard errors worked out by hand', () => {
    const law = fitPowerLaw(pairs);
    expect(law.exponent).toBeCloseTo(0.5, 13);
    expect(Math.log(law.prefactor)).toBeCloseTo(0.5, 13);
    expect(law.exponentError).toBeCloseTo(Math.sqrt(1.5 / 2), 13);
    expect(law.prefactorError / law.prefactor).toBeCloseTo(Math.sqrt(1.5 * (1 / 3 + 1 / 2)), 13);
  });

  test('has one more degree of freedom with a fixed exponent, zero included', () => {
    const law = fitPowerLaw(pairs, 0);
    expect(law).toMatchObject({ exponent: 0, exponentError: null });
    expect(law.prefactor).toBeCloseTo(Math.E, 13);
    expect(law.prefactorError / law.prefactor).toBeCloseTo(Math.sqrt(1 / 3), 13);
  });
});

test('differences are exact for a parabola in logarithms, on uneven steps and at the ends', () => {
  const logs = [0, 0.3, 1, 2.5];
  const slopes = slopesByDifferences(exponentials(logs.map((x) => [x, x * x])));
  logs.forEach((x, at) => expect(slopes[at]).toBeCloseTo(2 * x, 12));
});

test('recovers an exact law, whatever the order of the points', () => {
  const result = fit(curve().reverse(), { y: 'nu-1' });
  expect(formatLaw(result)).toBe('Nu − 1 = 0.1000 Ra^0.3000');
  expect(result.localExponents).toBe('exact');
  for (const { residual, compensated, localExponent } of result.points) {
    expect([residual, compensated, localExponent]).toEqual([0, 0.1, 0.3].map((value) => expect.closeTo(value, 12)));
  }
  expect(fit(curve(), { y: 're' })).toMatchObject({ exponent: expect.closeTo(0.5, 12), localExponents: 'differences' });
});

test('each window of the sensitivity is the fit over that range', () => {
  const { raisingFrom, loweringTo, exponent } = fit(curve()).sensitivity;
  expect(raisingFrom.map(({ from }) => from)).toEqual([1e4, 1e5, 1e6, 1e7]);
  expect(loweringTo.map(({ to }) => to)).toEqual([1e9, 1e8, 1e7, 1e6]);
  expect(exponent).toEqual([fit(curve(), { to: 1e6 }).exponent, fit(curve(), { from: 1e7 }).exponent]);
});

test('accounts for every point that it leaves out', () => {
  const [rough, folded, solutions] = [roll(1e6, { nuError: 1e-4 }), roll(1e7, { folds: 1, nu: 9 }), curve()];
  const { count, omitted, points } = fit([rough, folded, ...solutions], { from: 1e5, folds: 0 });
  expect(count).toBe(5);
  expect(omitted).toEqual([
    { solution: solutions[0].id, reason: 'range' },
    { solution: rough.id, reason: 'duplicate' },
    { solution: folded.id, reason: 'folds' },
  ]);
  expect(points.map(({ fitted }) => fitted)).toEqual([false, true, true, true, true, true]);
});

const crossing = DECADES.flatMap((ra) => [
  roll(ra, { maximum: 1, alpha: 2, optimal: ra < 1e7 }),
  roll(ra, { maximum: 2, alpha: 8, optimal: ra >= 1e7 }),
]);
const alongPr = [1, 10, 100, 'inf'].map((pr) => roll(1e5, { pr }));

test('follows the optimal envelope from one track to the next', () => {
  const result = fit(crossing, { source: { kind: 'solutions', track: 'optimal' } });
  expect(result).toMatchObject({ count: 6, data: 'Pr = 1, optimal envelope' });
});

test('fits against Pr once the range leaves ∞ out', () => {
  const result = fit(alongPr, { x: 'pr', y: 're', to: 100 });
  expect(result.exponent).toBeCloseTo(-1, 12);
  expect(JSON.parse(JSON.stringify(result.points))).toHaveLength(3);
  expect(result.omitted).toEqual([{ solution: alongPr[3].id, reason: 'range' }]);
});

test.each([
  ['No solution matches', [], {}],
  ['a free exponent needs 3, and the range holds 2', curve(), { from: 1e8 }],
  ['a fixed exponent needs 2, and the data has 1', [roll(1e5)], { exponent: 1 / 3 }],
  ['lower end of the range is above', curve(), { from: 1e8, to: 1e5 }],
  ['Pr = ∞ has no place', alongPr, { x: 'pr' }],
  ['Re = 0 at Pr = ∞', curve({ pr: 'inf' }), { y: 're' }],
  ['Nu − 1 = 0 at Ra = 1708', [roll(1708, { nu: 1 }), ...curve()], { y: 'nu-1' }],
  ['Pr does not vary', curve(), { x: 'pr' }],
  ['α does not vary', curve(), { y: 'alpha' }],
  ['mix Pr = 1, 7', [...curve(), ...curve({ pr: 7 })], {}],
  ['mix α = 2, 3', [...curve(), ...curve({ alpha: 3 })], {}],
  ['mix no-slip and free-slip', [...curve(), ...curve({ walls: 'free-slip' })], {}],
  ['mix the tracks of maxima 1 and 2', crossing, {}],
  ['beyond a fold (Ra = 1e7)', [...curve(), roll(1e7, { folds: 1, nu: 9 })], {}],
  ['different steady states at Ra = 1e7', [...curve(), roll(1e7, { nu: 9 })], {}],
])('refuses with "%s"', (words, solutions, request) => {
  expect(() => fit(solutions, request)).toThrow(words);
});

test('notes a jump from one branch to another, and only that', () => {
  expect(fit(curve()).notes).toBeUndefined();
  const jumping = curve().map((each) => (each.ra > 1e6 ? { ...each, nu: 1.3 * each.nu } : each));
  expect(fit(jumping).notes).toEqual([expect.stringContaining('Nu jumps between Ra = 1e6, 1e7')]);
});

test('reads and writes exponents as fractions', () => {
  for (const text of ['1/3', '-2/7', '0.31', '0', '2']) expect(formatFixedExponent(parseExponent(text))).toBe(text);
  for (const text of ['', '1/0', '0/0', '1/', '1/2/3', 'third', '11']) expect(parseExponent(text)).toBeUndefined();
});

test('rounds a value to its error', () => {
  expect(formatWithError(0.310491, 0.000362)).toBe('0.31049 ± 0.00036');
  expect(formatWithError(0.5, 0)).toBe('0.5 ± 0');
});
