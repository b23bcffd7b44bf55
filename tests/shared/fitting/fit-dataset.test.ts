import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printScene } from '../../../src-main/exchange/figure/print.ts';
import { fitDataset } from '../../../src-shared/fitting/fit-dataset.ts';
import { resolveFigure } from '../../../src-shared/figures/document/resolve.ts';
import { fitDocument } from '../../../src-shared/figures/document/templates.ts';
import { findOverlays } from '../../../src-shared/literature/catalogue.ts';
import { DEFAULT_PAGE } from '../../../src-shared/figures/page.ts';
import { plainText } from '../../../src-shared/figures/text.ts';
import { overlaySeries } from '../../../src-shared/literature/series.ts';
import { readTable } from '../../../src-shared/tables/read.ts';

const lawAt = (ra, pr = 4) => ({ ra, pr, nu: 0.1 * ra ** 0.3 });
const fit = (points, request = {}, held = {}) =>
  fitDataset(
    { name: 'Cell', points },
    { source: { kind: 'dataset', dataset: 1, ...held }, x: 'ra', y: 'nu', ...request },
  );

test('unsorted and repeated measurements give the law, with finite slopes and windows', () => {
  const { exponent, points, sensitivity, data } = fit([1e9, 1e6, 1e6, 1e6, 1e7, 1e6].map((ra) => lawAt(ra)));
  expect(data).toBe('Cell, Pr = 4');
  for (const value of [exponent, ...points.map((point) => point.localExponent), ...sensitivity.exponent]) {
    expect(value).toBeCloseTo(0.3, 10);
  }
});

test('rows that are left out are named, and a mixture of Pr shows', () => {
  const points = [1e5, 1e6, 1e7, 1e8, 1e9].map((ra, at) => ({ ...lawAt(ra, at < 2 ? 1 : 7), re: Math.sqrt(ra) }));
  const { omitted, data } = fit([...points, lawAt(1e7)], { y: 're', from: 1e6 });
  expect(omitted).toEqual([
    { solution: 1, reason: 'range' },
    { solution: 6, reason: 'missing' },
  ]);
  expect(data).toBe('Cell, Pr = 1 to 7');
  expect(fit(points, {}, { pr: 7 }).count).toBe(3);
});

test('what cannot be fitted is refused with its cause', () => {
  const points = [1e3, 1e6, 1e7].map((ra, at) => lawAt(ra, at + 1));
  expect(() => fit(points, { y: 're' })).toThrow('has no Re');
  expect(() => fit(points, { y: 'nu-1' })).toThrow('no logarithm');
  expect(() => fit(points, { from: 1e6 })).toThrow('Too few');
  expect(() => fit(points, { x: 'pr' })).toThrow('mix Ra');
  expect(() => fit([1e6, 1e6, 1e6].map((ra) => lawAt(ra)))).toThrow('does not vary');
});

test('a slope meets the last fitted point, on the law and on the compensated plot', () => {
  const points = [1e6, 1e7, 1e8].map((ra) => lawAt(ra));
  const sources = { fit: () => fit(points), overlay: (id) => findOverlays([id])[0] };
  const { panels } = resolveFigure(fitDocument(fit(points), ['law', 'compensated'], ['classical']), sources).figure;
  const [law, compensated] = panels.map(({ series }) => series.at(-1).y.at(-1));
  expect(law).toBeCloseTo(points[2].nu, 10);
  expect(compensated).toBeCloseTo(0.1, 10);
});

const tableOf = (name) => readTable(readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url))).points;

test('ranges are cut between different Ra', () => {
  const { raisingFrom, loweringTo } = fit(tableOf('repeated-ra-sensitivity.csv')).sensitivity;
  expect([...raisingFrom, ...loweringTo].map(({ from, to, points }) => [from, to, points])).toEqual([
    [1e6, 1e8, 9],
    [1e7, 1e8, 6],
    [1e6, 1e8, 9],
    [1e6, 1e7, 6],
  ]);
});

test('nearly repeated Ra count as one in the local exponent', () => {
  const { points } = fit(tableOf('near-repeated-ra-local-exponent.csv'));
  expect(points.map(({ localExponent }) => localExponent)).toEqual(Array(6).fill(expect.closeTo(0.31, 2)));
});

test("a weighted fit agrees with NumPy's polyfit", () => {
  const points = tableOf('two-prandtl-numbers-with-errors.csv');
  expect(fit(points, { weighted: true }, { pr: 4.38 })).toMatchObject({
    exponent: expect.closeTo(0.296027582, 8),
    exponentError: expect.closeTo(0.0041443969, 8),
    chiSquared: expect.closeTo(1.42675486, 6),
    degreesOfFreedom: 5,
  });
  expect(() => fit([...points, lawAt(1e7)], { weighted: true })).toThrow('that at Ra = 1e7 has none');
});

test('of an uneven bar, the side that faces the law counts', () => {
  const measured = (ra, factor, lower, upper) => ({ ra, nu: factor * lawAt(ra).nu, errors: { nu: { lower, upper } } });
  const withOutlier = (...bar) =>
    fit([measured(1e6, 1, 0.01, 0.01), measured(1e7, 1, 0.01, 0.01), measured(1e8, 1.1, ...bar)], { weighted: true });
  expect(withOutlier(100, 0.01).exponent).toBeCloseTo(0.3, 5);
  expect(withOutlier(0.01, 100).notes).toEqual([expect.stringContaining('scatter')]);
});

test('two Prandtl numbers are two series, with their error bars', () => {
  const table = { id: 1, name: 'DNS', points: tableOf('two-prandtl-numbers-with-errors.csv') };
  const series = overlaySeries(findOverlays(['dataset:1'], [table])[0], { x: 'ra', y: 'nu', data: [] });
  expect(series.map(({ name, yErrors }) => [plainText(name), yErrors.length])).toEqual([
    ['DNS, Pr = 0.7', 4],
    ['DNS, Pr = 4.38', 7],
  ]);
  expect(series[0].marker).not.toBe(series[1].marker);
  const { marks, frames } = printScene({ panels: [{ x: { scale: 'log' }, y: {}, series }] }, DEFAULT_PAGE);
  const bar = [frames[0].x.place(1e9), frames[0].y.place(60.8), frames[0].x.place(1e9), frames[0].y.place(68.8)];
  expect(marks.flatMap(({ paths = [] }) => paths)).toContainEqual(bar.map((place) => expect.closeTo(place, 6)));
});
