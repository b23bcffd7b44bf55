import { runTask } from '../../src-solver/run-task.ts';

const SETTINGS = { method: 'direct', walls: 'no-slip', tolerance: 1e-8 };

export const batchesOf = (task, start = {}) => [...runTask({ ...SETTINGS, ...task }, start, () => undefined)];

export function run(task, start = {}) {
  const batches = batchesOf(task, start);
  const all = (key) => batches.flatMap((batch) => batch[key]);
  return { solutions: all('solutions'), events: all('events'), notes: all('notes') };
}

export const solve = (parameters, settings = {}, start = {}) =>
  run({ kind: 'branch', stops: [parameters], ...settings }, start).solutions[0];

export const maxima = (pr, rayleighs, track, settings = {}) =>
  run({ kind: 'maxima', pr, rayleighs, track, ...settings });

export const seedFrom = ({ ra, pr, alpha, fields, folds, lineage }, chosen = false) => ({
  seed: { parameters: { ra, pr, alpha }, fields, folds, lineage, chosen },
});

export const relativeError = (value, exact) => Math.abs(value / exact - 1);
