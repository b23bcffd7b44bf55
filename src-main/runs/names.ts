/** Default names for runs and branches, and numbers as they appear in them. */
import type { Prandtl } from '../../src-shared/prandtl.ts';
import type { Axis, RunRequest } from '../../src-shared/requests.ts';
import { SYMBOLS, type AxisName } from './axis.ts';

type Values = Partial<Record<AxisName, Prandtl | Axis<Prandtl> | undefined>>;

const LONGEST_LIST = 5;

export function formatNumber(value: Prandtl, digits = 6): string {
  if (value === 'inf' || value === Infinity) return '∞';
  const rounded = Number(value.toPrecision(digits));
  return rounded >= 1e4 ? rounded.toExponential().replace('+', '') : String(rounded);
}

function formatAxis(axis: Prandtl | Axis<Prandtl>): string {
  if (typeof axis !== 'object') return formatNumber(axis);
  if (!Array.isArray(axis)) return `${formatNumber(axis.from)} to ${formatNumber(axis.to)}`;
  const shown = axis.slice(0, LONGEST_LIST).map((value) => formatNumber(value));
  return shown.join(', ') + (axis.length > LONGEST_LIST ? ', …' : '');
}

/** As in "Ra = 1e4 to 1e9, Pr = 7, free-slip". */
export function describeValues(values: Values, request: RunRequest): string {
  const parts = (['ra', 'pr', 'alpha'] as const).flatMap((name) => {
    const axis = values[name];
    return axis === undefined ? [] : [`${SYMBOLS[name]} = ${formatAxis(axis)}`];
  });
  return [...parts, ...(request.walls === 'free-slip' ? [request.walls] : [])].join(', ');
}

export function nameRun(request: RunRequest): string {
  const track = request.kind === 'sweep' && request.track !== 'all' ? request.track : undefined;
  return request.name ?? `${request.kind} ${describeValues(request, request)}${track ? `, ${track} maximum` : ''}`;
}

/** By the parameters that it holds fixed. */
export function nameFamily(fixed: Values, request: RunRequest): string {
  return (request.name === undefined ? '' : `${request.name}: `) + describeValues(fixed, request);
}
