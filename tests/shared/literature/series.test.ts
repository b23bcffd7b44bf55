import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compensated, compensatedLabel } from '../../../src-shared/figures/compensation.ts';
import { figureCsv } from '../../../src-shared/figures/csv.ts';
import { resolveFigure } from '../../../src-shared/figures/document/resolve.ts';
import { branchDocument } from '../../../src-shared/figures/document/templates.ts';
import { figureSchema } from '../../../src-shared/figures/figure.ts';
import { plainText } from '../../../src-shared/figures/text.ts';
import { CATALOGUE, findOverlays } from '../../../src-shared/literature/catalogue.ts';
import { grossmannLohse } from '../../../src-shared/literature/grossmann-lohse.ts';
import { overlaySeries } from '../../../src-shared/literature/series.ts';

const data = [
  { ra: 1e5, pr: 7, nu: 5 },
  { ra: 1e8, pr: 7, nu: 36 },
  { ra: 1e6, pr: 1, nu: 10 },
];
const draw = (id, backdrop = {}) => overlaySeries(findOverlays([id])[0], { x: 'ra', y: 'nu', data, ...backdrop });

test('a theory is drawn across the data, once for each Pr', () => {
  const series = draw('grossmann-lohse', { y: 're' });
  expect(series.map(({ name }) => plainText(name))).toEqual(['Grossmann-Lohse, Pr = 1', 'Grossmann-Lohse, Pr = 7']);
  expect([series[1].x[0], series[1].x.at(-1), series[1].y[0]]).toEqual([1e5, 1e8, grossmannLohse(1e5, 7).re]);
});

test('a law turns into Nu − 1 and is compensated', () => {
  const { y } = compensated(draw('waleffe-excess', { y: 'nu-1' })[0], { prefactor: 0.115, exponent: 0.31 });
  for (const value of y) expect(value).toBeCloseTo(1, 12);
});

test('every slope meets the last point, and says that it is anchored', () => {
  for (const { id } of CATALOGUE.filter(({ group }) => group === 'Slopes')) {
    const [{ name, y }] = draw(id);
    expect(y.at(-1)).toBeCloseTo(36, 10);
    expect(plainText(name)).toContain('anchored');
  }
  expect(draw('classical')[0].y[0]).toBeCloseTo(3.6, 10);
});

test('an overlay stays off axes and ranges that it says nothing about', () => {
  expect([draw('busse', { y: 're' }), draw('alpha-first'), draw('waleffe', { x: 'pr' })]).toEqual([[], [], []]);
  expect(draw('blankenbach', { x: 'pr' })).toEqual([]);
  const wide = [0.01, 100].map((pr) => ({ ra: 1e6, pr, nu: 9 }));
  const [{ x }] = draw('kraichnan', { x: 'pr', data: wide });
  expect([x[0], x.at(-1)]).toEqual([0.15, 1]);
});

test('against α, published points are those at the Ra of the data', () => {
  expect(draw('sondak', { x: 'alpha', data: [{ ra: 3e5 }] })).toMatchObject([{ x: [3.7, 8.1], y: [7.058, 5.473] }]);
});

test('the whole catalogue and a table make a valid figure, and are in its CSV', () => {
  const table = { id: 3, name: '=mine', points: data };
  const overlays = ['dataset:3', ...CATALOGUE.map(({ id }) => id)];
  const sources = { overlay: (id) => findOverlays([id], [table])[0] };
  const csv = figureCsv(
    figureSchema.parse(resolveFigure(branchDocument([], { x: 'ra', y: 'nu', overlays }), sources).figure),
  );
  expect(csv).toContain(`"'=mine",100000000,36`);
  expect(csv).toContain('"Wen et al. 2022, optimal",1000000000,84.40976');
  expect(csv).toContain('"Grossmann-Lohse, Pr = 7"');
});

test('an unknown id is refused with the known ones, which the manual lists', () => {
  expect(() => findOverlays(['gl'])).toThrow(/no overlay "gl".*grossmann-lohse/);
  const manual = readFileSync('docs/overlays.md', 'utf8');
  for (const { id } of CATALOGUE) expect(manual).toContain(`\`${id}\``);
});

test('a compensation by a simple fraction is labelled with it', () => {
  const label = (exponent) =>
    plainText(compensatedLabel([{ text: 'Nu' }], [{ text: 'Ra' }], { prefactor: 1, exponent }));
  expect([1 / 3, -2 / 7, 0.31].map(label)).toEqual(['Nu / Ra^1/3', 'Nu / Ra^−2/7', 'Nu / Ra^0.31']);
});
