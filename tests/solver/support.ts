import { expect } from 'vitest';
import { QUARTER, halves } from '../../src-solver/elements/grid.ts';
import { runTask } from '../../src-solver/run-task.ts';

const SETTINGS = { method: 'direct', walls: 'no-slip', tolerance: 1e-8 };

export const batchesOf = (task, start = {}) => [...runTask({ ...SETTINGS, ...task }, start, () => undefined)];

export function run(task, start = {}) {
  const batches = batchesOf(task, start);
  const all = (key) => batches.flatMap((batch) => batch[key]);
  return { solutions: all('solutions'), events: all('events'), notes: all('notes') };
}

/** From the first checkpoint, and from one near the end. Neither is given what the task began from. */
export function expectSameOnResuming(task, start = {}, batches = batchesOf(task, start)) {
  const digest = (list) =>
    list.map((batch) =>
      JSON.stringify(batch, (_, item) => (item instanceof Uint8Array ? Buffer.from(item).toString('base64') : item)),
    );
  for (const k of new Set([0, Math.max(0, batches.length - 3)])) {
    expect(digest(batchesOf(task, { checkpoint: batches[k].checkpoint }))).toEqual(digest(batches.slice(k + 1)));
  }
}

export const solve = (parameters, settings = {}, start = {}) =>
  run({ kind: 'branch', stops: [parameters], ...settings }, start).solutions[0];

export const maxima = (pr, rayleighs, track, settings = {}) =>
  run({ kind: 'maxima', pr, rayleighs, track, ...settings });

export const seedFrom = ({ ra, pr, alpha, fields, folds, lineage }, chosen = false) => ({
  seed: { parameters: { ra, pr, alpha }, fields, folds, lineage, chosen },
});

export const relativeError = (value, exact) => Math.abs(value / exact - 1);

/** Boxes halved at random, with random degrees, so that edges hang, in chains and across y = 0. */
export function randomGrid(walls, seed, least = 5) {
  let state = 7919 * seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const degree = () => least + 2 * Math.floor(3 * random());
  const cut = (box, depth) =>
    depth > 4 || (depth > 1 && random() < 0.3)
      ? [{ ...box, degreeX: degree(), degreeY: degree() }]
      : halves(box, random() < 0.5 ? 'x' : 'y').flatMap((half) => cut(half, depth + 1));
  return { walls, elements: halves(QUARTER, 'x').flatMap((half) => cut(half, 0)) };
}
