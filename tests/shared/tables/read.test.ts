import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src-shared/tables/read.ts';
import { MAX_TABLE_BYTES, MAX_TABLE_ROWS } from '../../../src-shared/tables/table.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url));
const read = (contents, options = {}) => readTable(Buffer.from(contents), options);

function pairs(contents, options = {}) {
  const { points, problem } = read(contents, options);
  expect(problem).toBeUndefined();
  return points.map(({ ra, nu }) => `${ra} ${nu}`);
}

const FOUR = ['1000000 8.35', '10000000 15.9', '100000000 30.4', '1000000000 60.2'];
const TWO = FOUR.slice(0, 2);
const CLEAN = fixture('clean.csv').toString();

test.each(['clean.csv', 'fortran.dat', 'log-columns.csv', 'padded-unsorted.csv', 'pasted.tsv', 'spreadsheet.csv'])(
  '%s gives the four points',
  (name) => expect(pairs(fixture(name))).toEqual(FOUR),
);

test.each(
  Object.entries({
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16, big-endian and unmarked': Buffer.from(CLEAN, 'utf16le').swap16(),
    'UTF-32': Buffer.from(Uint32Array.from(`\ufeff${CLEAN}`, (sign) => sign.charCodeAt(0)).buffer),
    'a code page': Buffer.from(`Bénard, 20 °C\n${CLEAN.replace('1e6', '1×10^6')}`, 'latin1'),
    'colour codes': CLEAN.replace('8.35', '\x1b[1;32m8.35\x1b[0m'),
    'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    'whole lines in quotes': CLEAN.replace(/.+/g, '"$&"'),
  }),
)('saved with %s', (_, contents) => expect(pairs(contents)).toEqual(FOUR));

test.each([
  'Ra,Nu\n"1,000,000","8.35"\n"10,000,000","15.9"',
  'Ra,Nu\n1e6,"8,35"\n1e7,"15,9"',
  'Ra;Nu\n1.000.000;8,350\n10.000.000;15,900',
  'Ra\tNu\n1\u00a0000\u00a0000\t8,35\n10 000 000\t15,9',
  'Ra Nu\n1,0E+06 8,35\n1,0E+07 15,9',
  'Nu label Ra\n8,35 a 1000000,0\n15,9 b 10000000,0',
  'Ra,Nu\n[1],[1]\n1e6,8.35\n1e7,15.9',
  'Ra\t\tNu\tx\n1000000\t8.35\t2\n10000000\t15.9\t3',
  'Nu versus Ra\n Rayleigh number [-]  Nusselt number [-]\n 1 x 10^6  8.35 ± 0.02\n 1e7  15.9 # rerun',
  '| Ra | Nu |\n|---|---|\n| 1e6 | 8.35 |\n| 1e7 | 15.9(2) |',
  '$Ra$ & $\\mathrm{Nu}$ \\\\\n\\hline\n$1\\times10^{6}$ & 8.35 \\\\\n$10^7$ & 15.9 \\\\',
  '"Ra" "Nu"\n"1" 1e+06 8.35\n"2" 1e+07 15.9',
  '#,Ra,Nu\n1,1e6,8.35\n2,1e7,15.9',
  'Pr,7,Gamma,2\nNU,RA,note\n8.35,1e6,"two\nlines"\n15.9,1e7,5" cell',
  'log10(Ra),Nu_err,<Nu>\n6,1,8.35\n7,1,15.9',
  'run,Ra,Nu\na,1e6,8.35\nb,1e7,15.9\nTotal,1.1e7,24.25',
])('%j', (text) => expect(pairs(text)).toEqual(TWO));

test('every line that gives no point is listed', () => {
  const { points, skipped } = read('Title\nRa,Nu\n-,-\n1e6,8.35\n# 2e6,9\n3e6,NaN\n,4\nRa,Nu\n1e7,15.9\nSource: us');
  expect(points).toHaveLength(2);
  expect(skipped.map(({ line }) => line)).toEqual([1, 3, 5, 6, 7, 8, 10]);
  expect(skipped[3]).toEqual({ line: 6, text: '3e6,NaN', reason: 'it has no Nu' });
});

test('Pr and Re are optional in each row, and a fixed Pr replaces the column', () => {
  const text = 'Ra,Nu,Pr,Re\n1e6,8,inf,0\n1e7,16,,700';
  expect(read(text).points).toEqual([
    { ra: 1e6, nu: 8, pr: 'inf', re: 0 },
    { ra: 1e7, nu: 16, re: 700 },
  ]);
  expect(read(text, { pr: 7 }).points.map(({ pr }) => pr)).toEqual([7, 7]);
});

describe('what is unclear names its line and flag, and the flag settles it', () => {
  test.each([
    ['Ra;Nu\n2000;1,234', /Line 2: Nu is "1,234"/, '--decimal', { decimal: 'comma' }],
    ['Ra\tNu\n2000\t1.234', /Line 2: Nu is "1.234"/, '--decimal', { decimal: 'point' }],
    ['Ra,Nu_top,Nu_bottom\n2000,1,1.234', /Line 1.*"Nu_top" or 3/, '--nu-column', { columns: { nu: 'nu_bottom' } }],
    ['1.234,2000', /Line 1: "1.234,2000"/, '--ra-column', { columns: { ra: 2, nu: 1 } }],
    ['Ra,Nu_0,y\n2000,0.234,1.234', /Line 1: no column is named Nu/, '--nu-column', { columns: { nu: 3 } }],
    ['Ra,Nu\n2000,1.234\n3000,1.6O', /Line 3: Nu is "1.6O"/, '--skip-bad-rows', { skipBadRows: true }],
    ['Ra,Nu\n2000,1.234\n3000,1,66', /Line 3.*3 cells/, '--skip-bad-rows', { skipBadRows: true }],
    ['Ra x Nu y\n2000 1 1.234 .5\n3000 1.66 .5', /Line 3.*3 cells/, '--skip-bad-rows', { skipBadRows: true }],
  ])('%j', (text, message, flag, options) => {
    const { points, problem } = read(text);
    expect(points).toEqual([]);
    expect(problem).toEqual({ message: expect.stringMatching(message), flags: expect.stringContaining(flag) });
    expect(pairs(text, options)).toEqual(['2000 1.234']);
  });

  test('unnamed logarithms', () => {
    expect(read('Ra,Nu\n6,8.35\n7,15.9').problem.flags).toContain('--log ra');
    expect(pairs('Ra,Nu\n6,8.35\n7,15.9', { log: { ra: true } })).toEqual(TWO);
  });
});

test.each([
  ['a workbook', 'PK\x03\x04....', /Save the sheet as CSV/],
  ['binary data', 'Ra,Nu\n\0\x01\x02', /line 2 holds binary/],
  ['an empty file', '\n', /empty/],
  ['a bare header', 'Ra,Nu\n', /No row/],
  ['a second table', 'Ra,Nu\n1e6,8\nNu,Ra\n16,1e7', /Line 3.*other columns/],
  ['a ratio', 'Ra/Ra_c,Nu\n100,3.4', /no column is named Ra/],
  ['the viscosity', 'Ra,nu\n1e6,0.001\n1e8,0.0001', /cannot be Nu.*viscosity/],
  ["TeX's viscosity", '$Ra$ & $\\nu$ \\\\\n1e6 & 1.5 \\\\', /no column is named Nu/],
  ['a word in a cell', 'Ra\tNu\n1e6\tabout 8\n1e7\t16', /Nu is "about 8"/],
  ['a negative number', 'Ra,Nu\n1e6,-8', /positive/],
  ['too many bytes', ' '.repeat(MAX_TABLE_BYTES + 1), /limit of 5 MB/],
  ['too many rows', `Ra,Nu\n${'1e6,8\n'.repeat(MAX_TABLE_ROWS + 1)}`, /limit of 20000 rows/],
])('%s is refused', (_, text, message) => expect(read(text).problem.message).toMatch(message));
