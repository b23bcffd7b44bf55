import { expect, test } from 'vitest';
import { branchLine } from '../../../src-shared/figures/layers/branch-line.ts';

const point = (ra, growthRate?) => ({
  ...{ ra, pr: 1, alpha: 2, nu: ra / 10, folds: 0 },
  ...(growthRate && { stability: { growthRate, frequency: 1, verdict: growthRate > 0 ? 'unstable' : 'stable' } }),
});
const hopf = (ra) => ({ ...point(ra), type: 'hopf' });
const placeOf = ({ ra, nu }) => [ra, nu];
const drawn = (solutions, events = []) =>
  branchLine(solutions, events, { placeOf, showsStability: true }).map(({ line, opacity, x }) => [
    opacity ? 'faint' : line,
    ...x,
  ]);

test('a line passes through its bifurcations, and turns dashed at the one nearest its stable end', () => {
  const solutions = [point(10, -2), point(20, -1), point(40, 1)];
  const events = [hopf(35), hopf(25), hopf(50)];
  expect(drawn(solutions, events)).toEqual([
    ['solid', 10, 20, 25],
    ['dashed', 25, 35, 40],
    ['faint', 40, 50],
  ]);
  expect(drawn(solutions.toReversed(), events)).toEqual([
    ['dashed', 40, 35, 25],
    ['solid', 25, 20, 10],
  ]);
});

test('with no bifurcation located, it turns where the growth rate interpolates to zero', () => {
  expect(drawn([point(10, -1), point(40, 1)])).toEqual([
    ['solid', 10, 20],
    ['dashed', 20, 40],
  ]);
});

test('a stretch that ends at a point without a spectrum is faint', () => {
  expect(drawn([point(10, -1), point(20, -1), point(30), point(40, 1)])).toEqual([
    ['solid', 10, 20],
    ['faint', 20, 30, 40],
  ]);
});

test('a branch is drawn through its fold, which it rounds as a parabola', () => {
  const solutions = [
    { ...point(10), nu: 1 },
    { ...point(10), nu: 4, folds: 1 },
  ];
  const fold = { ...point(40), nu: 2, type: 'fold' };
  const [{ x, y }, ...rest] = branchLine(solutions, [fold], { placeOf, turns: [true, false], showsStability: false });
  expect([rest, Math.max(...x), y[0], y.at(-1)]).toEqual([[], 40, 1, 4]);
  for (const [k, ra] of x.entries()) expect(Math.log(40 / ra)).toBeCloseTo(Math.log(4) * Math.log2(y[k] / 2) ** 2, 12);
});
