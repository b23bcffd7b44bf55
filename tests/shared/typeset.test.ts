import { expect, test } from 'vitest';
import { parseNumber, typesetNumber } from '../../src-shared/notation/numbers.ts';

test.each([
  [1e8, '10⁸'],
  [3.16e5, '3.16×10⁵'],
  [-2e-9, '−2×10⁻⁹'],
  [1707.76, '1707.76'],
  [Infinity, '∞'],
])('%d is typeset as %s, which reads back', (value, text) => {
  expect(typesetNumber(value)).toBe(text);
  expect(parseNumber(text, { allowInfinity: true })).toBe(value);
});
