import { expect, test } from 'vitest';
import { stabilityStretches } from '../../../src-shared/figures/stability-lines.ts';

const point = (ra, growthRate?) => ({
  ...{ ra, pr: 1, alpha: 2, nu: ra / 10 },
  ...(growthRate && { stability: { growthRate, frequency: 1, verdict: growthRate > 0 ? 'unstable' : 'stable' } }),
});
const hopf = (ra) => ({ ...point(ra), type: 'hopf' });
const drawn = (solutions, events = []) =>
  stabilityStretches(solutions, events, ({ ra, nu }) => [ra, nu]).map(({ line, opacity, x }) => [
    opacity ? 'faint' : line,
    ...x,
  ]);

test('a line turns dashed at the bifurcation nearest its stable end, in either direction', () => {
  const solutions = [point(10, -2), point(20, -1), point(40, 1)];
  const events = [hopf(35), hopf(25), hopf(50)];
  expect(drawn(solutions, events)).toEqual([
    ['solid', 10, 20, 25],
    ['dashed', 25, 40],
  ]);
  expect(drawn(solutions.toReversed(), events)).toEqual([
    ['dashed', 40, 25],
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
