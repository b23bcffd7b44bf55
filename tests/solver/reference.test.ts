// converged.csv comes from an independent SciPy solver at degrees 12 and 14; docs/validation.md has the sources.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { maxima, relativeError, solve } from './support.ts';

const rows = readFileSync(new URL('converged.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [kind, walls, ...numbers] = line.split(',');
    const [pr, ra, alpha, nu, pe] = numbers.map((text) => (text === 'inf' ? Infinity : Number(text)));
    return { kind, walls, pr, ra, alpha, nu, pe };
  });

/** The table's own uncertainty in Nu. */
const TABLE_ERROR = 2e-10;

test.each(rows)('$kind, $walls, Pr = $pr, Ra = $ra, α = $alpha', ({ kind, walls, pr, ra, alpha, nu, pe }) => {
  const found = kind === 'fixed' ? solve({ ra, pr, alpha }, { walls }) : maxima(pr, [ra], kind).solutions[0];
  expect(found.nuError).toBeLessThanOrEqual(1e-8);
  expect(relativeError(found.nu, nu)).toBeLessThan(found.nuError + TABLE_ERROR);
  expect(Math.abs(found.alpha - alpha)).toBeLessThan(1e-4);
  expect(relativeError(found.pe, pe)).toBeLessThan(kind === 'fixed' ? 1e-7 : 1e-5);
  expect(found.maximum).toBe({ first: 1, second: 2 }[kind]);
});

describe('Wen, Goluskin & Doering 2022, at Γ = 2 and Pr = 1', () => {
  test.each([
    [2000, 1.212037, 3.31719],
    [5000, 2.111714, 11.88534],
    [1e4, 2.648664, 20.074],
    [1e6, 8.896615],
    [1e7, 15.34493],
    [1e8, 27.50669],
    [1e9, 48.94284],
  ])('Ra = %d', (ra, nu, re = undefined) => {
    const found = solve({ ra, pr: 1, alpha: Math.PI / 2 });
    expect(relativeError(found.nu, nu)).toBeLessThan(5e-7);
    if (typeof re === 'number') expect(relativeError(found.re, re)).toBeLessThan(3e-6);
  });
});

describe('Blankenbach et al. 1989, cases 1a to 1c', () => {
  test.each([
    [1e4, 4.884409, 42.864947],
    [1e5, 10.534095, 193.21454],
    [1e6, 21.972465, 833.98977],
  ])('Ra = %d', (ra, nu, pe) => {
    const found = solve({ ra, pr: Infinity, alpha: Math.PI / 2 }, { walls: 'free-slip' });
    expect(relativeError(found.nu, nu)).toBeLessThan(1e-5);
    expect(relativeError(found.pe, pe)).toBeLessThan(1e-5);
    expect(found.re).toBe(0);
  });
});
