import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  formatDuration,
  formatNumber,
  formatRayleigh,
  formatScientific,
  formatToError,
  parseNumber,
} from '../../src-shared/notation/numbers.ts';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => !Object.is(value, -0));
const raise = (power) => String(power).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(sign)]);

describe('parseNumber', () => {
  test.each(['1e8', '1E+08', '1d8', '1.D+8', '10^8', '10**8', '10⁸', '10^{8}', '1 × 10^(8)', '+.1e9', ' 100000000 '])(
    'reads %j as 1e8',
    (text) => expect(parseNumber(text)).toBe(1e8),
  );

  test('reads the Unicode minus and fractional powers', () => {
    expect(parseNumber('−2.5e−3')).toBe(-2.5e-3);
    expect(parseNumber('-10^2')).toBe(-100);
    expect(parseNumber('10^7.5')).toBe(10 ** 7.5);
  });

  test.each(['inf', 'Inf', 'Infinity', '∞'])('reads %s only where infinity is allowed', (text) => {
    expect(parseNumber(text, { allowInfinity: true })).toBe(Infinity);
    expect(parseNumber(text)).toBeUndefined();
  });

  const junk = ['', ' ', '.', '-', 'NaN', '0x10', '0b1', '1e', 'e8', '1e8.5', '1e8x', '1,5', '1 2', '1_000', '--1'];
  const brokenPowers = ['2^8', '110^2', '3x10', 'x10^5', '10^', '10^(8', '10^8^2', '10^1⁵', '1e3x10^2', '1e999'];
  test.each([...junk, ...brokenPowers])('rejects %j', (text) => {
    expect(parseNumber(text, { allowInfinity: true })).toBeUndefined();
  });

  test('gives the same double for every spelling', () => {
    const mantissas = fc.tuple(fc.nat(999), fc.nat(1e9)).map((parts) => parts.join('.'));
    fc.assert(
      fc.property(mantissas, fc.integer({ min: -30, max: 30 }), (m, power) => {
        for (const text of [`${m}d${power}`, `${m}x10^${power}`, `${m}*10^${power}`, `${m}×10${raise(power)}`]) {
          expect(parseNumber(text)).toBe(Number(`${m}e${power}`));
        }
      }),
    );
  });

  test('reads back every double', () => {
    fc.assert(fc.property(finite, (value) => parseNumber(String(value)) === value));
  });

  test('gives a finite number or nothing, whatever is typed', () => {
    const nearMisses = fc.string({ unit: fc.constantFrom(...'0119.eEd+-−x×*^(){}⁵⁻ ∞') });
    fc.assert(
      fc.property(fc.oneof(nearMisses, fc.string({ unit: 'binary' })), (text) =>
        Number.isFinite(parseNumber(text) ?? 0),
      ),
      { numRuns: 5000 },
    );
  });
});

describe('formatting', () => {
  test('is as short as the number allows', () => {
    expect([0, 9.5, Math.PI, 25585.71, 999999.9, 2.5e-9, Infinity].map((value) => formatNumber(value))).toEqual([
      '0',
      '9.5',
      '3.14159',
      '25585.7',
      '1e6',
      '2.5e-9',
      '∞',
    ]);
    expect([1707.7618, 1e4, 10 ** 4.25].map((ra) => formatRayleigh(ra))).toEqual(['1707.76', '1e4', '1.77828e4']);
  });

  test('can be typed back in', () => {
    const formats = fc.constantFrom(formatNumber, formatScientific, formatRayleigh);
    fc.assert(fc.property(finite, formats, (value, format) => parseNumber(format(value, 17)) === value));
  });

  test('shows the digits that the error supports', () => {
    expect(formatToError(41.488554755, 1e-8)).toBe('41.488555');
    expect(formatToError(41.488554755, 1e-4)).toBe('41.49');
    expect(formatToError(2.5, 0)).toBe('2.5000000000');
    fc.assert(
      fc.property(fc.double({ min: 1, max: 900, noNaN: true }), fc.integer({ min: 3, max: 11 }), (nu, digits) => {
        const error = nu * 10 ** -digits;
        const lastUnit = 10 ** -(formatToError(nu, 10 ** -digits).split('.')[1] ?? '').length;
        return lastUnit >= 0.999 * error && lastUnit <= 10.001 * error;
      }),
    );
  });

  test('writes durations in two units at most', () => {
    expect([0.42, 9.96, 59.7, 200, 7500].map(formatDuration)).toEqual([
      '0.4 s',
      '10 s',
      '1 min 0 s',
      '3 min 20 s',
      '2 h 5 min',
    ]);
  });
});
