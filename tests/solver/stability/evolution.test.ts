import { expect, test } from 'vitest';
import { batchesOf, relativeError, run, seedFrom, solve } from '../support.ts';

const EVOLVE = { kind: 'evolve', method: 'flowmap', duration: 200, amplitude: 1e-4, tolerance: 1e-6 };

function evolve(ra, settings) {
  const roll = solve({ ra, pr: 7, alpha: 1.5585 });
  const task = { ...EVOLVE, ...settings };
  const batches = batchesOf(task, seedFrom(roll, true));
  return { roll, task, batches, summary: batches.at(-1).evolution.summary };
}

test.each([
  [6e4, { kind: 'noise', seed: 1 }, 200, 0.01016, 0.579143],
  [1e5, { kind: 'noise', seed: 1 }, 200, 0.040233, 0.578741],
  [1e5, { kind: 'mode', mode: 1 }, 40, 0.040233, 0.578741],
  [1e5, { kind: 'mode', mode: 2 }, 40, 0.019037, 0.834471],
])('at Ra = %d, %o grows as the eigenvalue says', (ra, perturbation, duration, rate, frequency) => {
  const { summary } = evolve(ra, { perturbation, duration });
  expect(relativeError(summary.growthRate, rate)).toBeLessThan(0.01);
  expect(relativeError(summary.frequency, frequency)).toBeLessThan(0.01);
});

test('a stable roll returns to its steady Nu at its real eigenvalue, and a resumed run is the same', () => {
  const { roll, task, batches, summary } = evolve(2e4, { perturbation: { kind: 'mode', mode: 1 }, duration: 50 });
  expect(relativeError(summary.growthRate, -0.033788)).toBeLessThan(0.01);
  expect(summary.frequency).toBe(0);
  for (const nu of [summary.steadyNu, summary.meanNu]) expect(relativeError(nu, roll.nu)).toBeLessThan(1e-6);
  const times = batches.flatMap(({ evolution }) => evolution.samples.time);
  expect(new Set(times).size).toBe(times.length);
  expect([times[0], times.at(-1)]).toEqual([0, expect.closeTo(50, 10)]);
  expect(batchesOf(task, { checkpoint: batches[98].checkpoint })).toEqual([batches[99]]);
});

test('a slow real mode of a wide roll is not mistaken for its square', () => {
  const stops = [1.3, 1.1, 0.9, 0.7].map((alpha) => ({ ra: 5e3, pr: 1, alpha }));
  const roll = run({ kind: 'branch', stops }).solutions[3];
  const task = { ...EVOLVE, perturbation: { kind: 'mode', mode: 1 } };
  const { summary } = batchesOf(task, seedFrom(roll, true)).at(-1).evolution;
  expect(summary.eigenvalue.re).toBeCloseTo(0.08496, 5);
  expect(relativeError(summary.growthRate, 0.08496)).toBeLessThan(0.01);
});

test('the tolerance sets the grid', () => {
  const [loose, tight] = [1e-3, 1e-7].map((tolerance) => {
    const { summary } = evolve(2e4, { perturbation: { kind: 'noise', seed: 1 }, duration: 1, tolerance });
    expect(summary.steadyNuError).toBeLessThan(tolerance);
    return summary.grid;
  });
  expect(tight.nx * tight.ny).toBeGreaterThan(loose.nx * loose.ny);
});
