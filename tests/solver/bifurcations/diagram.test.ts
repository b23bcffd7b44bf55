import { expect, test } from 'vitest';
import { batchesOf, expectSameOnResuming, run } from '../support.ts';
import { once, originsOf, stopsAlong } from './support.ts';

const task = (depth, alphas) => ({
  kind: 'diagram',
  walls: 'free-slip',
  tolerance: 1e-6,
  orbitTolerance: 1e-4,
  perturbations: 'planar',
  along: 'alpha',
  stops: stopsAlong('alpha', { ra: 900, pr: 0.3 }, alphas),
  depth,
});
const nearResonance = once(() => batchesOf(task(2, [0.68, 0.7, 0.73, 0.76])));

test('each travelling wave joins a mixed mode to tilted rolls, and is followed from one end only', () => {
  const batches = nearResonance();
  expect(originsOf(batches).map(({ symmetry }) => symmetry)).toEqual(['mirror', 'half-turn', 'none', 'none']);
  const eventsOn = (number) =>
    batches.filter(({ branch }) => branch?.number === number).flatMap(({ events }) => events);
  const ends = [3, 4].map((number) => eventsOn(number).at(-1));
  expect(ends).toMatchObject(
    eventsOn(2)
      .slice(0, 2)
      .map(({ alpha }) => ({ stateSymmetry: 'half-turn', alpha: expect.closeTo(alpha, 5) })),
  );
  const done = batches.map(({ stopsDone }) => stopsDone);
  expect(done).toEqual(done.toSorted());
  expect(done.indexOf(4)).toBe(done.length - 1);
});

test('both of the first branches end on the same state of twice the rolls', () => {
  const [first, second] = nearResonance().flatMap(({ events }) => events.filter(({ repeats }) => repeats === 2));
  expect(second.alpha).toBeCloseTo(first.alpha, 6);
  expect(second.nu).toBeCloseTo(first.nu, 6);
});

test('a diagram stops at its depth, and resumes from a checkpoint alone', () => {
  expect(originsOf(batchesOf(task(0, [0.68, 0.7])))).toEqual([]);
  const batches = batchesOf(task(1, [0.68, 0.7]));
  expect(originsOf(batches)).toHaveLength(2);
  expectSameOnResuming(task(1, [0.68, 0.7]), {}, batches);
});

test('a sweep stops at the first event of the kind asked for, and at no other', () => {
  const sweep = {
    kind: 'branch',
    stops: stopsAlong('ra', { pr: 1, alpha: 4 }, [1e4, 1.2e4, 1.4e4]),
    stability: true,
    perturbations: 'planar',
  };
  const { solutions, events, notes } = run({ ...sweep, stopAt: 'branch-point' });
  expect(solutions.map(({ ra }) => ra)).toEqual([1e4, 1.2e4]);
  expect(events).toHaveLength(1);
  expect(notes).toEqual([expect.stringMatching(/Stopped as asked.*Ra = 1\.25567e4/)]);
  expect(run({ ...sweep, stopAt: 'hopf' }).solutions).toHaveLength(3);
});

test('a diagram that falls has the same branches, with the stops numbered as given', () => {
  const falling = task(1, [0.7, 0.68]);
  const solutions = batchesOf(falling).flatMap((batch) => batch.solutions);
  expect(solutions.map(({ symmetry }) => symmetry).slice(2)).toEqual(['half-turn', 'mirror']);
  for (const { stop, alpha } of solutions) expect(alpha).toBe(falling.stops[stop].alpha);
});
