import { expect, test } from 'vitest';
import { grossmannLohse } from '../../../src-shared/literature/grossmann-lohse.ts';

const f = (x) => (1 + x ** 4) ** -0.25;
const g = (x) => x * f(x);
const RAYLEIGHS = Array.from({ length: 27 }, (_, at) => 10 ** (3 + at / 2));

test.each([0.001, 0.005, 0.025, 0.7, 1, 7, 100, 1e4, 1e8])('both equations hold at Pr = %d', (pr) => {
  const [a, reL] = [0.922, (2 * 0.922) ** 2];
  for (const ra of RAYLEIGHS) {
    const { nu, re } = grossmannLohse(ra, pr);
    const s = Math.sqrt(reL / re);
    const x = (2 * a * nu * g(s)) / Math.sqrt(reL);
    expect(((8.05 * re ** 2) / g(s) + 1.38 * re ** 3) / (((nu - 1) * ra) / pr ** 2)).toBeCloseTo(1, 11);
    expect((0.487 * Math.sqrt(re * pr * f(x)) + 0.0252 * pr * re * f(x)) / (nu - 1)).toBeCloseTo(1, 11);
  }
});

test('Pr = ∞ is the limit of large Pr', () => {
  for (const ra of RAYLEIGHS) {
    const [limit, large] = [grossmannLohse(ra, Infinity), grossmannLohse(ra, 1e20)];
    expect(limit.nu / large.nu).toBeCloseTo(1, 8);
    expect(limit.pe / large.pe).toBeCloseTo(1, 8);
  }
});

test('there is no answer where Ra or Pr is not positive', () => {
  expect([grossmannLohse(0, 1).nu, grossmannLohse(1e6, -1).nu, grossmannLohse(NaN, 1).nu]).toEqual([NaN, NaN, NaN]);
});
