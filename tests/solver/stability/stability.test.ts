// The eigenvalues and Hopf points come from an independent SciPy solver.
import { expect, test } from 'vitest';
import { neutralRayleigh } from '../../../src-solver/analysis/onset.ts';
import { decodeFields } from '../../../src-solver/fields.ts';
import { eigenvaluesOf, eigenvectorOf } from '../../../src-solver/linalg/hessenberg.ts';
import { batchesOf, relativeError, run, seedFrom, solve } from '../support.ts';

function stabilityOf(parameters, settings = {}) {
  const start = seedFrom(solve(parameters, settings), true);
  return batchesOf({ kind: 'stability', count: 3, ...settings }, start)[0].stability;
}

test.each([
  [2e4, [-0.055323, 0.31502], [-0.033788, 0]],
  [6e4, [-0.028145, 0.307167], [0.01016, 0.579143]],
  [1e5, [0.019037, 0.834471], [0.040233, 0.578741]],
])('the leading eigenvalues at Pr = 7, α = 1.5585 and Ra = %d', (ra, keeps, breaks) => {
  const { eigenvalues, modes } = stabilityOf({ ra, pr: 7, alpha: 1.5585 });
  for (const [symmetry, [re, im]] of Object.entries({ keeps, breaks })) {
    const leading = eigenvalues.find((value) => value.symmetry === symmetry);
    expect(Math.hypot(leading.re - re, leading.im - im)).toBeLessThan(1e-6);
    expect(leading.error).toBeLessThan(1e-6);
  }
  expect(eigenvalues.map(({ re }) => re)).toEqual(eigenvalues.map(({ re }) => re).sort((a, b) => b - a));
  expect(modes.map(({ im }) => im !== undefined)).toEqual(eigenvalues.map(({ im }) => im > 0));
  const { state } = decodeFields(modes[0].re);
  expect(Math.max(...state.subarray(state.length / 3, (2 * state.length) / 3))).toBeCloseTo(1, 12);
});

test('a weak free-slip roll at Pr = ∞ relaxes at twice the rate at which conduction grows', () => {
  const [alpha, excess] = [1.2, 1e-4];
  const ra = neutralRayleigh(alpha, 'free-slip') * (1 + excess);
  const { eigenvalues, timeUnit } = stabilityOf({ ra, pr: Infinity, alpha }, { walls: 'free-slip' });
  expect(timeUnit).toBe('diffusion');
  expect(relativeError(eigenvalues[0].re, -2 * excess * (alpha ** 2 + Math.PI ** 2 / 4))).toBeLessThan(10 * excess);
});

test.each([
  [1.5585, 51676.3, 0.577997],
  [Math.PI / 2, 52975.2, 0.581929],
])('a sweep at Pr = 7 and α = %d locates the first Hopf point', (alpha, ra, frequency) => {
  const stops = [4e4, 6e4].map((each) => ({ ra: each, pr: 7, alpha }));
  const { solutions, events } = run({ kind: 'branch', stops, stability: true });
  expect(solutions.map(({ spectrum }) => spectrum.eigenvalues[0].re > 0)).toEqual([false, true]);
  expect(events).toMatchObject([{ type: 'hopf', symmetry: 'breaks' }]);
  expect(relativeError(events[0].ra, ra)).toBeLessThan(3e-6);
  expect(relativeError(events[0].frequency, frequency)).toBeLessThan(3e-6);

  const [hopf] = events;
  const start = seedFrom({ ...solutions[0], ...hopf }, true);
  const { eigenvalues, modes } = batchesOf({ kind: 'stability', count: 1 }, start)[0].stability;
  expect(eigenvalues[0].re).toBeCloseTo(0, 6);
  const size = ({ re, im }) => Math.hypot(...[re, im].map((part) => Math.max(...decodeFields(part).state)));
  expect(size(hopf.mode) / size(modes[0])).toBeCloseTo(1, 1);
});

test('a weak wide roll is stabilised at a branch point, where the narrower mode stops growing on it', () => {
  const stops = [1.001, 1.5].map((factor) => ({ ra: factor * neutralRayleigh(1, 'no-slip'), pr: 7, alpha: 1 }));
  const { solutions, events } = run({ kind: 'branch', stops, stability: true });
  expect(solutions.map(({ spectrum }) => spectrum.eigenvalues[0].re > 0)).toEqual([true, false]);
  expect(events).toMatchObject([{ type: 'branch-point', symmetry: 'breaks', frequency: 0 }]);
});

test('the QR algorithm finds the roots of unity as the eigenvalues of a cyclic shift', () => {
  const size = 12;
  const columns = Array.from({ length: size }, (_, j) =>
    Array.from({ length: j + 2 }, (_, i) => Number(i === (j + 1) % size)),
  );
  const values = eigenvaluesOf(columns);
  const turns = values.map(({ re, im }) => (size * Math.atan2(im, re)) / (2 * Math.PI));
  expect(new Set(turns.map((turn) => (Math.round(turn) + size) % size)).size).toBe(size);
  for (const turn of turns) expect(Math.abs(turn - Math.round(turn))).toBeLessThan(1e-13);
  const { re, im } = eigenvectorOf(columns, values[0]);
  expect(re[0] - (values[0].re * re[1] - values[0].im * im[1])).toBeCloseTo(0, 12);
});

test('a slow mode of the mean flow is not mistaken for the shift', () => {
  const roll = solve({ ra: 2400, pr: 0.1, alpha: 1 });
  const [{ stability }] = batchesOf({ kind: 'stability', count: 4, perturbations: 'planar' }, seedFrom(roll, true));
  const [slowest] = stability.eigenvalues.filter(
    ({ symmetry, mirror }) => symmetry === 'breaks' && mirror === 'breaks',
  );
  // So weak a roll hardly changes its viscous decay, ν π²/4.
  expect(relativeError(slowest.re, -Math.sqrt(0.1 / 2400) * Math.PI ** 2)).toBeLessThan(0.02);
  expect(stability.notes).toEqual([]);
});
