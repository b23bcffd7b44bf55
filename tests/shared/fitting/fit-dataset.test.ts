import { expect, test } from 'vitest';
import { fitDataset } from '../../../src-shared/fitting/fit-dataset.ts';
import { resolveFigure } from '../../../src-shared/figures/document/resolve.ts';
import { fitDocument } from '../../../src-shared/figures/document/templates.ts';
import { findOverlays } from '../../../src-shared/literature/catalogue.ts';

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
