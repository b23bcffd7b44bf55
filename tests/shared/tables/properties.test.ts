import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable } from '../../../src-shared/tables/read.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const rounded = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((whole) => whole / 1000);
const points = fc.array(
  fc.record(
    { ra: fc.oneof(between(1e3, 1e20), rounded(100, 9999)), nu: fc.oneof(between(1, 1e4), rounded(1, 99)) },
    { noNullPrototype: true },
  ),
  { minLength: 1, maxLength: 8 },
);

const style = fc.record({
  separator: fc.constantFrom(',', ', ', ';', '\t', ' ', '   ', ' | '),
  decimal: fc.constantFrom('point', 'comma'),
  exponent: fc.constantFrom(undefined, 'e', 'E', 'D'),
  newline: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  start: fc.constantFrom('', '\ufeff', 'Water, 2 cells; run 3\n', '# Pr = 7 Gamma = 2\n'),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  isQuoted: fc.boolean(),
});

function write(rows, { separator, decimal, exponent, newline, encoding, start, order, isQuoted }) {
  const spell = (value) => (exponent ? value.toExponential().replace('e', exponent) : String(value));
  const number = (value) => (decimal === 'comma' ? spell(value).replace('.', ',') : spell(value));
  const quote = (cell) => (isQuoted || cell.includes(separator[0]) ? `"${cell}"` : cell);
  const table = [['Ra', 'Nu', 'label'], ...rows.map(({ ra, nu }) => [number(ra), number(nu), 'a'])];
  const lines = table.map((cells) => order.map((index) => quote(cells[index])).join(separator));
  return Buffer.from(start + lines.join(newline), encoding);
}

test('a table in any style is read exactly, at worst after asking for the decimal mark', () => {
  fc.assert(
    fc.property(points, style, (rows, chosen) => {
      const bytes = write(rows, chosen);
      const first = readTable(bytes);
      if (first.problem) expect(first.problem.flags).toContain('--decimal');
      const reading = first.problem ? readTable(bytes, { decimal: chosen.decimal }) : first;
      expect(reading.points).toEqual(
        rows.toSorted((a, b) => a.ra - b.ra).map((row) => ({ ...row, others: { label: 'a' } })),
      );
    }),
    { numRuns: 400 },
  );
});

test('every line is the header, a point or listed as skipped', () => {
  const cell = fc.constantFrom('1e6', '8.35', '2,5', 'NaN', 'x', '#', '-1', '1e999', 'Total');
  const line = fc.array(cell, { minLength: 1, maxLength: 4 }).map((cells) => cells.join(';'));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const text = ['Ra;Nu', '1e6;8.35', ...lines].join('\n');
      const reading = readTable(Buffer.from(text), { skipBadRows: true, separator: 'semicolon' });
      expect(reading.points.length + reading.skipped.length).toBe(lines.length + 1);
    }),
  );
});

test('any bytes give usable points or a problem, and never an exception', () => {
  const piece = fc.constantFrom('Ra', 'Nu', 'log', '1e6', '8', '.', ',', ';', '"', ' ', '\t', '\n', '\n', '#', '-');
  const text = fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join(''));
  const tables = fc.tuple(fc.constantFrom('', 'Ra,Nu\n', 'Ra Nu\n'), text).map((parts) => Buffer.from(parts.join('')));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), tables), (bytes) => {
      const { points: found, problem } = readTable(bytes);
      expect(found.length === 0).toBe(problem !== undefined);
      for (const { ra, nu } of found) expect(Math.min(ra, nu) > 0 && Math.max(ra, nu) < Infinity).toBe(true);
    }),
    { numRuns: 500 },
  );
});
