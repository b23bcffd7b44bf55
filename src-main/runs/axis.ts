/** The values along one axis of a sweep. They are counted before they are made, since a range may be absurd. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { type Prandtl, fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { DEFAULTS, LIMITS, ONSET } from '../../src-shared/requests/limits.ts';
import type { Axis, Range } from '../../src-shared/requests/schemas.ts';
import type { Parameters } from '../../src-solver/parameters.ts';

export type AxisName = keyof Parameters;

export const AXES = ['ra', 'pr', 'alpha'] as const;

export const SYMBOLS: Record<AxisName, string> = { ra: 'Ra', pr: 'Pr', alpha: 'α' };

export interface Spacing {
  count: number;
  values(): number[];
}

/** A last step shorter than this share of the others is merged into the one before. */
const SHORTEST_STEP = 0.01;

/** With Pr = ∞ as a number. */
export function numericAxis(axis: Axis<Prandtl>): Axis {
  if (Array.isArray(axis)) return axis.map(fromPrandtl);
  return { ...axis, from: fromPrandtl(axis.from), to: fromPrandtl(axis.to) };
}

/** For a run along one axis. */
export function ascendingValues(spacing: Spacing): number[] {
  if (spacing.count > LIMITS.maxPoints) throw badRequest(`A run may have 1 to ${LIMITS.maxPoints} points.`);
  return spacing.values().toSorted((a, b) => a - b);
}

export function spacingOf(name: AxisName, axis: Axis): Spacing {
  if (!Array.isArray(axis)) return rangeSpacing(name, axis);
  const values = [...new Set(axis)];
  return { count: values.length, values: () => values };
}

function rangeSpacing(name: AxisName, range: Range): Spacing {
  const { from, to, points, perDecade } = range;
  if (from === Infinity || to === Infinity) throw badRequest('A range of Pr needs finite ends; put inf in a list.');
  if (points !== undefined && perDecade !== undefined) {
    throw badRequest(`A range of ${SYMBOLS[name]} takes a number of points or of points per decade, not both.`);
  }
  if (from === to) return spacingOf(name, [from]);

  if (name === 'alpha' && perDecade === undefined) {
    const steps = (points ?? DEFAULTS.points) - 1;
    return stepped(range, steps, (step) => from + ((to - from) * step) / steps);
  }
  const decades = Math.log10(to / from);
  if (points !== undefined) return stepped(range, points - 1, (step) => from * 10 ** ((decades * step) / (points - 1)));

  const density = perDecade ?? DEFAULTS.perDecade;
  const steps = Math.max(1, Math.ceil(Math.abs(decades) * density - SHORTEST_STEP));
  return stepped(range, steps, (step) => from * 10 ** ((Math.sign(decades) * step) / density));
}

export function isFromOnset(ra: Axis): ra is Range {
  return !Array.isArray(ra) && ra.from === ONSET;
}

/** A range that begins at onset begins at `first`. */
export function rayleighSpacing(ra: Axis, first: number): Spacing {
  return isFromOnset(ra) ? spacingFromOnset(first, ra) : spacingOf('ra', ra);
}

/** From `first`, just above onset. Steps per decade keep to the round values that other sweeps have. */
export function spacingFromOnset(first: number, range: Range): Spacing {
  if (first >= range.to) return spacingOf('ra', [range.to]);
  if (range.points !== undefined) return spacingOf('ra', { ...range, from: first });
  const round = spacingOf('ra', { ...range, from: 10 ** Math.floor(Math.log10(first)) });
  const below = Math.floor((range.perDecade ?? DEFAULTS.perDecade) * (Math.log10(first) % 1));
  return { count: round.count - below, values: () => [first, ...round.values().filter((ra) => ra > first)] };
}

/** The ends are exact. Values between are rounded to 12 digits, so 1e6 is 1e6 and overlapping sweeps coincide. */
function stepped({ from, to }: Range, steps: number, valueAt: (step: number) => number): Spacing {
  const values = (): number[] => {
    const inner = Array.from({ length: steps - 1 }, (_, index) => Number(valueAt(index + 1).toPrecision(12)));
    return [from, ...new Set(inner.filter((value) => (value - from) * (to - value) > 0)), to];
  };
  return { count: steps + 1, values };
}
