import { expect, test } from 'vitest';
import { figureCsv } from '../../../src-shared/figures/csv.ts';
import { resolveFigure } from '../../../src-shared/figures/document/resolve.ts';
import { axesOf, branchDocument } from '../../../src-shared/figures/document/templates.ts';
import { keysOf } from '../../../src-shared/figures/draw/legend.ts';
import { plainText } from '../../../src-shared/figures/text.ts';

const place = (ra) => ({ ra, pr: 1, alpha: 4, walls: 'no-slip', folds: 0 });
const steady = (ra, nu, growthRate, rest = {}) => ({
  ...{ id: ra, ...place(ra), nu, symmetry: 'mirror+half-turn', meanFlow: 0, drift: 0, ...rest },
  stability: { growthRate, frequency: 0, verdict: growthRate > 0 ? 'unstable' : 'stable', perturbations: 'planar' },
});
const tilted = (ra, nu, growthRate, meanFlow) => steady(ra, nu, growthRate, { symmetry: 'half-turn', meanFlow });
const orbit = (ra, meanNu, swing, verdict, folds) => ({
  ...{ id: ra, ...place(ra), folds, meanNu, minNu: meanNu - swing, maxNu: meanNu + swing, period: 20, verdict },
  ...{ multipliers: [{ re: verdict === 'stable' ? 0.5 : 2, im: 0 }], perturbations: 'planar', symmetry: 'half-turn' },
});
const PITCHFORK = { id: 1, type: 'branch-point', ...place(12e3), nu: 1.7 };
const HOPF = { id: 2, type: 'hopf', ...place(17e3), nu: 1.68, frequency: 0.3, stateSymmetry: 'half-turn' };
const originAt = ({ type, ra, pr, alpha, nu }, criticality) => ({
  type,
  ra,
  pr,
  alpha,
  nu,
  symmetry: 'half-turn',
  criticality,
});

const DIAGRAM = [
  {
    name: 'Pr = 1, α = 4',
    solutions: [steady(1e4, 1.5, -1), steady(14e3, 1.85, 1), steady(2e4, 2.2, 2)],
    events: [PITCHFORK],
  },
  {
    name: 'Pr = 1, α = 4, tilted rolls from Ra = 12000',
    origin: originAt(PITCHFORK, 'supercritical'),
    solutions: [tilted(14e3, 1.72, -1, 2.5), tilted(16e3, 1.7, -0.5, 4), tilted(2e4, 1.58, 1, 6)],
    events: [HOPF],
  },
  {
    name: 'Pr = 1, α = 4, orbits from Ra = 17000',
    origin: originAt(HOPF, 'subcritical'),
    solutions: [],
    orbits: [orbit(18e3, 1.8, 0.15, 'stable', 1), orbit(2e4, 1.9, 0.2, 'stable', 1)],
    events: [{ id: 3, type: 'fold', ...place(16.5e3), nu: 1.74, period: 21, stateSymmetry: 'half-turn' }],
  },
].map((branch, index) => ({ id: index + 1, along: 'ra', ...branch }));

function diagram(branches, asked = {}) {
  const curves = branches.map((branch) => ({ ...branch, branch, style: {} }));
  const sources = { branch: (id) => branches.find((branch) => branch.id === id) };
  return resolveFigure(branchDocument(curves, axesOf(curves, asked)), sources).figure;
}

const legendOf = ({ panels }) => keysOf(panels[0]).map(({ name }) => plainText(name));
const endsOf = ({ stretches }) => stretches.map(({ line, x }) => [line, x[0], x.at(-1)]);

test('a branch with no points is named in a note', () => {
  const branches = [DIAGRAM[0], { ...DIAGRAM[1], solutions: [], events: [] }];
  const curves = branches.map((branch) => ({ ...branch, branch, style: {} }));
  const { notes } = resolveFigure(branchDocument(curves, axesOf(curves)), { branch: (id) => branches[id - 1] });
  expect(notes).toEqual([expect.stringMatching(/^Branch 2, .*tilted rolls.* has no points to draw/)]);
});

test('a diagram joins each branch to its origin, and a subcritical one is unstable as far as its fold', () => {
  const figure = diagram(DIAGRAM);
  const [{ series, title, x }] = figure.panels;
  expect([title, x.scale]).toEqual(['Pr = 1, α = 4', 'linear']);
  expect(legendOf(figure).slice(0, 4)).toEqual(['Rolls', 'Tilted rolls', 'Orbits', 'Range of Nu on an orbit']);
  expect(endsOf(series[1])).toEqual([
    ['solid', 12e3, 17e3],
    ['dashed', 17e3, 2e4],
  ]);
  expect(endsOf(series[2])).toEqual([
    ['dashed', 17e3, 16.5e3],
    ['solid', 16.5e3, 2e4],
  ]);
  expect(figureCsv(figure)).toContain('"Orbits, greatest",20000,2.1');
});

test('a renamed branch keeps its name, and a branch without its parent still has its origin marked', () => {
  expect(legendOf(diagram([DIAGRAM[0], { ...DIAGRAM[1], name: 'Sheared' }])).slice(0, 2)).toEqual([
    'Pr = 1, α = 4',
    'Sheared',
  ]);
  expect(legendOf(diagram([DIAGRAM[1]]))).toContain('Branch point');
});

test('the mean flow leaves its pitchfork as a square root, and the period starts from the Hopf frequency', () => {
  const { x, y } = diagram(DIAGRAM, { y: 'mean-flow' }).panels[0].series[1].stretches[0];
  expect([x[0], y[0]]).toEqual([12e3, 0]);
  expect(Math.log(x[6] / 12e3) / Math.log(14 / 12)).toBeCloseTo((y[6] / 2.5) ** 2, 10);
  const periods = diagram(DIAGRAM, { y: 'period' });
  expect(periods.panels[0].series[2].stretches[0].y[0]).toBeCloseTo((2 * Math.PI) / 0.3, 12);
  expect(legendOf(periods)).not.toContain('Rolls');
});

const curve = (run, type, maximum, own, ...corners) => {
  const points = corners.map(([pr, ra, isTurn]) => ({ pr, ra, alpha: 4, nu: 5, isTurn }));
  return { run, along: 'pr', free: 'ra', points, event: { type, maximum, walls: 'no-slip', ...points[own] } };
};
const APPEARS = curve(1, 'maximum-appears', 2, 1, [1, 2e5], [10, 9e4], [100, 9e4]);
const CROSSOVER = curve(2, 'crossover', 2, 3, [100, 1e9], [10, 1e8], [7, 1e6, true], [10, 2e5], [100, 1e5]);
const VANISHES = curve(3, 'maximum-vanishes', 1, 0, [100, 1.4e5], [30, 1e6, true], [100, 1e8]);

function regimes(...followed) {
  const curves = followed.map((each) => ({ followed: each, solutions: [], style: {} }));
  const sources = { curve: (run) => followed.find((each) => each.run === run) };
  const { figure, notes } = resolveFigure(branchDocument(curves, axesOf(curves)), sources);
  const [{ shapes, keys }] = figure.panels;
  /** Each cell is a trapezium: its lower edge from the left, and then its upper edge from the right. */
  const holds = ([left, a, right, b, , c, , d], pr, ra) => {
    const share = Math.log(pr / left) / Math.log(right / left);
    return share >= 0 && share < 1 && ra > a * (b / a) ** share && ra < d * (c / d) ** share;
  };
  const at = (pr, ra) =>
    keys
      .filter((_, k) => shapes[k].paths.some((cell) => holds(cell, pr, ra)))
      .map(({ name }) => name)
      .join();
  return { figure, notes, at };
}

test('regimes change at each curve, and change back beyond its turn', () => {
  const { figure, notes, at } = regimes(APPEARS, CROSSOVER, VANISHES);
  expect([5e4, 1e6, 2e9].map((ra) => at(3, ra))).toEqual([
    'Only maximum 1',
    'Both; maximum 1 leads',
    'Both; maximum 1 leads',
  ]);
  expect([5e4, 9.5e4, 1.2e5, 1e6, 3e8, 2e9].map((ra) => at(95, ra))).toEqual([
    ...['Only maximum 1', 'Both; maximum 1 leads', 'Both; maximum 2 leads'],
    ...['Only maximum 2', 'Both; maximum 2 leads', 'Both; maximum 1 leads'],
  ]);
  expect(legendOf(figure)).toEqual(
    expect.arrayContaining(['The lead changes', 'Maximum 1 vanishes or appears', 'Turning point']),
  );
  expect(figure.panels[0].annotations.map(({ text, side }) => [plainText(text), side])).toEqual([
    ['Pr = 7', 'right'],
    ['Pr = 30', 'right'],
  ]);
  expect(notes).toEqual([]);
});

test('nothing is claimed beyond where a curve was left off, nor of the lead without a crossover', () => {
  const short = curve(2, 'crossover', 2, 0, [10, 2e5], [100, 1e5]);
  const { notes, at } = regimes(APPEARS, short);
  expect([at(3, 5e5), at(20, 5e5), notes.length]).toEqual(['', 'Both; maximum 2 leads', 1]);
  const leftOff = regimes(APPEARS, { ...CROSSOVER, points: CROSSOVER.points.slice(1) });
  expect([leftOff.at(20, 5e7), leftOff.at(20, 2e8), leftOff.figure.panels[0].y.max]).toEqual([
    'Both; maximum 2 leads',
    '',
    1e8,
  ]);
  expect(regimes(APPEARS).at(20, 5e5)).toBe('Both maxima');
});
