// Kinds of table that convection groups keep.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { readTableFile } from '../../../src-shared/tables/read-file.ts';
import { has, python } from '../../main/support/python.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url));
const read = (contents, options = {}) => readTableFile(Buffer.from(contents), options);

async function pointsOf(contents, options = {}) {
  const { points, problem } = await read(contents, options);
  expect(problem).toBeUndefined();
  return points;
}

const pairs = async (contents, options = {}) =>
  (await pointsOf(contents, options))
    .map(({ ra, nu }) => `${Number(ra.toPrecision(5))} ${Number(nu.toPrecision(5))}`)
    .join(', ');

const THREE = '20000 3.2, 80000 4.7, 300000 6.6';

test.each([
  ['viscosity-column-read-as-nusselt.csv', '200000 5.9, 2000000 9.8, 20000000 17.5'],
  ['viscosity-column-is-suggested.csv', '200000 5.9, 2000000 9.8, 20000000 17.5'],
  ['ra-in-millions.csv', '30000000 21.4, 120000000 32.8, 480000000 50.1'],
  ['nu-minus-one.csv', THREE],
  ['transposed.csv', '3000 1.66, 8000 2.48, 40000 3.9'],
  ['numbered-column-comments.txt', '20000 6.2, 80000 9.8, 300000 15.1'],
  ['nbsp-in-header.dat', '20000 3.2, 200000 5.9'],
  ['table-workbook.xlsx', THREE],
  ['table-numpy.npz', THREE],
  [
    'latex-cell-forms.tex',
    '5623.4 2.2, 10000 2.6, 100000 5, 1000000 8.9, 10000000 15.3, 100000000 21, 1000000000 48.9',
  ],
])('%s', async (name, expected) => expect(await pairs(fixture(name))).toBe(expected));

test("a journal's macros name Pr and Re", async () => {
  const points = await pointsOf(fixture('latex-journal-macros.tex'));
  expect(points.map(({ pr, re }) => [pr, re]).join(' ')).toBe('0.7,45 7,4.5 0.7,170 7,17');
});

test.each([
  ['Ra/10⁶,Nu', '2,11'],
  ['Ra / 1e6,Nu − 1', '2,10'],
  ['$Ra\\times10^{-6}$,Nu_minus_1', '2,10'],
  ['10^-6 Ra,(Nu-1)', '2,10'],
  ['Ra × 10^6,Nu/10', '2,1.1'],
  ['Ra [10^5],Nu\nignored,words', '20,11'],
  ['Ra_1e6,Num1', '2,10'],
  ['Ra,Nu*100', '2e6,1100'],
  ['# (1) Ra (2) Nu', '2e6 11'],
  ['Ra (millions),Nu', '2,11'],
  ['Ra,Nu\nx10^6,-', '2,11'],
  ['ln Ra,ln(Nu)', '14.508658,2.397895'],
  ['log10(Ra/1e6),log(Nu-1)', '0.30103,1'],
  ['Ra,Nu/Ra^(1/3)', '2e6,0.08730706'],
  ['Ra,"$Nu\\,Ra^{-0.3}$"', '2e6,0.1416083'],
  ['Ra,nu,nusselt', '2e6,1.004,11'],
  ['Ra,Nu_top,Nu_avg', '2e6,12,11'],
  ['Ra (x10^6)  Nu - 1', '2 10'],
  ['# Column 1: Ra\n# Column 2: time\n# Column 3: Nusselt number (1)', '2e6 7 11'],
  ['# [1]=Ra [2]=Nu', '2e6 11'],
  ['Ra\u00a0Nu', '2e6\u00a011'],
  ['Ra 2e6', 'Nu 11'],
  ['{"Ra": [2e6],', '"Nu": [11]}'],
])('%j over %j', async (header, row) => expect(await pairs(`${header}\n${row}`)).toBe('2000000 11'));

test('advice does not lead to a misread', async () => {
  const ratio = 'Ra/Ra_c,Nu\n100,5.5';
  expect((await read(ratio, { columns: { ra: 1 } })).problem.flags).toContain('--scale ra=');
  expect(await pairs(ratio, { columns: { ra: 1 }, scale: { ra: 1708 } })).toBe('170800 5.5');
  expect(await pairs('a (x10^6),Nu-1\n30,20', { columns: { ra: 1, nu: 2 } })).toBe('30000000 21');
  expect((await read('8.35 1e6\n15.9 1e7')).problem.flags).toContain('--ra-column 2 --nu-column 1');
  expect((await read('Ra,nu,x\n1e6,0.001,8', { columns: { nu: 2 } })).problem.message).toContain('cannot be Nu');
  expect((await read('Ra (M),Nu\n30,21', { columns: { ra: 1 } })).problem.flags).toContain('--scale ra=');
  expect((await read('Ra,Nu\n30,21.4')).notes).toEqual([expect.stringContaining('Is Ra scaled')]);
});

test('a whole LaTeX table, with spanning cells and sections', async () => {
  const points = await pointsOf(String.raw`\begin{table}\caption{Runs at $Pr=1$ \& more}
\begin{tabular}{c@{\quad}cc}\toprule
$\mathit{Pr}$ & $Ra$ & \multicolumn{1}{c}{$Nu$} \\[3pt] \midrule
\multicolumn{3}{l}{Smooth}\\
\multirow{2}{*}{4.38} & $1.0\times 10^6$ & ~8.35$^{a}$ \\ % rerun
 & $10^{7}$
 & $15.9\pm0.2$ \\ \cmidrule(lr){1-2} \multicolumn{3}{l}{Rough}\\
0.7 & 1\,000\,000 & \phantom{1}9.1\tnote{b}
\end{tabular}\end{table}`);
  expect(points).toEqual([
    { ra: 1e6, nu: 8.35, pr: 4.38, others: { section: 'Smooth' } },
    { ra: 1e6, nu: 9.1, pr: 0.7, others: { section: 'Rough' } },
    { ra: 1e7, nu: 15.9, pr: 4.38, errors: { nu: { lower: 0.2, upper: 0.2 } }, others: { section: 'Smooth' } },
  ]);
});

test.each([
  ['Nu,Nu_err', '8,0.2', 0.2, 0.2],
  ['Nu,ΔNu (%)', '8,2.5', 0.2, 0.2],
  ['Nu,dNu/Nu', '8,0.025', 0.2, 0.2],
  ['Nu,error', '8,0.2', 0.2, 0.2],
  ['Nu,Nu_err+,Nu_err-', '8,0.3,-0.1', 0.1, 0.3],
  ['Nu_mean,Nu_min,Nu_max', '8,7.9,8.3', 0.1, 0.3],
  ['Nu-1,Nu_lo,Nu_hi', '7,0.1,0.3', 0.1, 0.3],
  ['Nu,+err,-err', '8,0.3,0.1', 0.1, 0.3],
  ['Nu', '8.00 (20)', 0.2, 0.2],
  ['Nu', '(8 ± 0.2)e0', 0.2, 0.2],
  ['Nu', '$8^{+0.3}_{-0.1}$', 0.1, 0.3],
])('the error in %s: %s', async (names, cells, lower, upper) => {
  expect(await pointsOf(`Ra,${names}\n1e6,${cells}`)).toEqual([{ ra: 1e6, nu: 8, errors: { nu: { lower, upper } } }]);
});

test('a Pr that a journal prints once holds for its block', async () => {
  const { points, notes } = await read('Pr & Ra & Nu\\\\\n0.7 & 1e6 & 8\\\\\n & 1e7 & 16\\\\\n7 & 1e8 & 30\\\\');
  expect(points.map(({ pr }) => pr)).toEqual([0.7, 0.7, 7]);
  expect(notes).toEqual([expect.stringContaining('repeat those above')]);
});

test('errors in two columns are kept', async () => {
  const [first] = await pointsOf(fixture('asymmetric-error-columns.csv'));
  expect(first).toEqual({ ra: 2e5, nu: 5.9, errors: { nu: { lower: 0.1, upper: 0.2 } } });
});

test('a column that splits the rows is named, and keeps a series', async () => {
  const table = fixture('several-series-in-one-table.csv');
  expect(await read(table)).toMatchObject({
    splits: [{ column: 'Ek', values: ['inf', '2e-7'] }],
    notes: expect.arrayContaining([expect.stringContaining('Ek splits')]),
  });
  expect(await pairs(table, { where: { ek: '1e-7:0.0000003', Ra: '1e11' } })).toBe('100000000000 98');
  expect((await read(table, { where: { Ek: '1' } })).problem.message).toContain('only inf, 2e-7');
  const drifting = 'Ra,Pr,Nu\n1e6,4.38,8\n1e7,4.35,16\n1e6,0.7,8\n1e7,0.7,15';
  expect((await read(drifting)).splits).toEqual([{ column: 'Pr', values: ['0.7', '4.35:4.38'] }]);
});

test('a table at one Ra, against Pr or against the width', async () => {
  const points = await pointsOf(fixture('ra-only-in-file-name-2e5.csv'), { ra: 2e5 });
  expect(points).toHaveLength(3);
  expect(points[2]).toEqual({ ra: 2e5, nu: 6, pr: 0.8, re: 140 });
  for (const text of ['Γ,Nu\n2,5', 'k,Nu\n3.141592653589793,5'])
    expect(await pointsOf(text, { ra: 1e5 })).toEqual([{ ra: 1e5, nu: 5, alpha: Math.PI / 2 }]);
  expect(await pointsOf('Ra,Nu,alpha\n1e5,5,2e-4')).toEqual([{ ra: 1e5, nu: 5, others: { alpha: 2e-4 } }]);
  expect((await read('Ra,Nu\n1e6,8', { ra: 1e5 })).problem.message).toContain('its own Ra');
});

test('an archive is held to the limit once unpacked, and a damaged one is refused', async () => {
  const large = zipSync({ 'Ra.npy': new Uint8Array(6e6) });
  expect((await read(large)).problem.message).toContain('5 MB once it is unpacked');
  expect((await read(fixture('table-workbook.xlsx').subarray(0, 2000))).problem.message).toContain('damaged');
  expect((await read(zipSync({ 'content.xml': strToU8('') }))).problem.message).toContain('Save the sheet as CSV');
});

describe.skipIf(!has('numpy, openpyxl, pandas'))('saved again by Python', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nusselt-tables-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const saved = (script) => {
    const path = join(folder, 'table');
    const start =
      'import sys, numpy as np\nRa, Nu, f = np.array([2e4, 8e4, 3e5]), np.array([3.2, 4.7, 6.6]), open(sys.argv[1], "wb")';
    python(`${start}\n${script}\nf.close()`, path);
    return readFileSync(path);
  };
  const FRAME = 'import pandas as pd; d = pd.DataFrame(dict(Ra=Ra, Nu=Nu))\n';

  test.each([
    'np.savez_compressed(f, Ra=Ra.astype(int), Nu=Nu.astype("f4"))',
    'np.savez(f, Ra=Ra.astype(">f8")[:, None], Nu=Nu[None], x=np.arange(9), notes=np.array([{}]))',
    'np.save(f, np.rec.fromarrays([Ra, Nu], names="Ra,Nu"))',
    `${FRAME}d.to_excel(f)`,
    `${FRAME}with pd.ExcelWriter(f) as w: d.Ra.to_excel(w, sheet_name="Setup"); d.to_excel(w, sheet_name="Data", startrow=3, startcol=2, index=False)`,
    `${FRAME}d.T.to_excel(f, header=False)`,
    `${FRAME}f.write(d.to_json().encode())`,
  ])('%s', async (script) => {
    expect(await pointsOf(saved(script))).toEqual(await pointsOf(fixture('table-numpy.npz')));
  });

  test('single values and text hold for their rows, and a matrix has numbered columns', async () => {
    const [first] = await pointsOf(saved('np.savez(f, Ra=Ra, Nu=Nu, Pr=7, run=np.array(["é", "b", "c"]))'));
    expect(first).toEqual({ ra: 2e4, nu: 3.2, pr: 7, others: { run: 'é' } });
    for (const matrix of ['np.c_[Ra, Nu]', 'np.array([Ra, Nu])', 'np.array([Ra, Nu]).T'])
      expect(await pairs(saved(`np.savez(f, ${matrix})`), { columns: { ra: 1, nu: 2 } })).toBe(THREE);
  });
});
