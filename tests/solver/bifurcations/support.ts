import { batchesOf, run } from '../support.ts';

export const stopsAlong = (along, { ra, pr, alpha }, values) =>
  values.map((value) => ({ ra, pr, alpha, [along]: value }));

/** The events of a sweep in the plane, which may start from a saved state. */
export const eventsBetween = (along, base, values, settings = {}, start = {}) =>
  run(
    { kind: 'branch', stops: stopsAlong(along, base, values), stability: true, perturbations: 'planar', ...settings },
    start,
  ).events;

export const switchTask = (event, along, values, settings = {}) => ({
  kind: 'switch',
  along,
  stops: stopsAlong(along, event, values),
  orbitTolerance: 1e-6,
  ...settings,
});

export const followTask = (event, along, free, values, settings = {}) => ({
  kind: 'follow',
  along,
  free,
  stops: stopsAlong(along, event, values),
  ...settings,
});

export function resultsOf(task, event) {
  const batches = batchesOf(task, { event });
  const keys = ['solutions', 'orbits', 'events', 'curve', 'notes'];
  const all = Object.fromEntries(keys.map((key) => [key, batches.flatMap((batch) => batch[key] ?? [])]));
  return { ...all, batches, origin: batches[0].branch?.origin };
}

export const switchAt = (event, ...rest) => resultsOf(switchTask(event, ...rest), event);
export const followFrom = (event, ...rest) => resultsOf(followTask(event, ...rest), event);

/** Computes a value when a test first asks for it. */
export function once(compute) {
  let value;
  return () => (value ??= compute());
}

/** At Pr = 1, α = 4. */
export function hopfOfTiltedRolls() {
  const [tilting] = eventsBetween('ra', { pr: 1, alpha: 4 }, [1e4, 1.4e4]);
  return switchAt(tilting, 'ra', [1.7e4], { stability: true }).events[0];
}

/** Of the new branches of a diagram, in order. */
export const originsOf = (batches) => [
  ...new Map(batches.flatMap(({ branch }) => (branch ? [[branch.number, branch.origin]] : []))).values(),
];
