/** Default names for runs and branches, and numbers as they appear in them. */
import { describeGrid } from '../../src-shared/requests/flow-map.ts';
import { ONSET } from '../../src-shared/requests/limits.ts';
import type { Prandtl } from '../../src-shared/notation/prandtl.ts';
import { describeStates } from '../../src-shared/results/bifurcations.ts';
import type { BranchOrigin, Solution } from '../../src-shared/results/records.ts';
import type { Axis, DynamicsRequest, SteadyRequest, SwitchRequest, Walls } from '../../src-shared/requests/schemas.ts';
import { prefixOf } from '../../src-shared/results/branch-names.ts';
import { STATE_NAMES, isRoll } from '../../src-shared/results/symmetry.ts';
import { SYMBOLS, type AxisName } from './axis.ts';

type Values = Partial<Record<AxisName, Prandtl | Axis<Prandtl> | undefined>>;

const LONGEST_LIST = 5;

export function formatNumber(value: Prandtl, digits = 6): string {
  if (value === 'inf' || value === Infinity) return '∞';
  const rounded = Number(value.toPrecision(digits));
  return rounded >= 1e4 ? rounded.toExponential().replace('+', '') : String(rounded);
}

export function formatAxis(axis: Prandtl | Axis<Prandtl>): string {
  if (typeof axis !== 'object') return formatNumber(axis);
  if (!Array.isArray(axis))
    return `${axis.from === ONSET ? 'onset' : formatNumber(axis.from)} to ${formatNumber(axis.to)}`;
  const shown = axis.slice(0, LONGEST_LIST).map((value) => formatNumber(value));
  return shown.join(', ') + (axis.length > LONGEST_LIST ? ', …' : '');
}

/** As in "Ra = 1e4 to 1e9, Pr = 7, free-slip". */
export function describeValues(values: Values, walls: Walls): string {
  const parts = (['ra', 'pr', 'alpha'] as const).flatMap((name) => {
    const axis = values[name];
    return axis === undefined ? [] : [`${SYMBOLS[name]} = ${formatAxis(axis)}`];
  });
  return [...parts, ...(walls === 'free-slip' ? [walls] : [])].join(', ');
}

/** As in ", flow map 64x61, stencil 3". The direct engine goes without saying. */
function describeEngine({ method, grid, stencil }: SteadyRequest): string {
  return method === 'flowmap' ? `, flow map ${describeGrid(grid, stencil)}`.trimEnd() : '';
}

/** As in ", with planar stability, to the first fold". */
export function describeWatch(request: Pick<SwitchRequest, 'stability' | 'perturbations' | 'stopAt'>): string {
  const { stability, perturbations, stopAt } = request;
  const end = stopAt ? `, to the first ${stopAt === 'any' ? 'event' : stopAt}` : '';
  return (stability || stopAt ? `, with ${perturbations === 'planar' ? 'planar ' : ''}stability` : '') + end;
}

export function nameRun(request: SteadyRequest): string {
  const sweep = request.kind === 'sweep' ? request : undefined;
  const track = sweep?.track && sweep.track !== 'all' ? `, ${sweep.track} maximum` : '';
  const extras = track + describeEngine(request) + (sweep ? describeWatch(sweep) : '');
  return request.name ?? `${request.kind} ${describeValues(request, request.walls)}${extras}`;
}

export function nameDynamics(request: DynamicsRequest, solution: Solution): string {
  const subject = `solution ${solution.id} (${describeValues(solution, solution.walls)})`;
  const scope =
    request.perturbations && request.perturbations !== 'mirror' ? `, ${request.perturbations} perturbations` : '';
  if (request.kind === 'stability') {
    const { bloch, spanwise } = request;
    const wave =
      (bloch ?? spanwise) === undefined
        ? ''
        : `, bloch ${formatNumber(bloch ?? 0)}, spanwise ${formatNumber(spanwise ?? 0)}`;
    return request.name ?? `stability of ${subject}${scope}${wave}`;
  }
  const { perturbation, duration } = request;
  const start = perturbation.kind === 'mode' ? `mode ${perturbation.mode}` : `noise ${perturbation.seed}`;
  return request.name ?? `evolve ${subject} from ${start} to t = ${formatNumber(duration)}${scope}`;
}

/** What the name of a branch that is born at a bifurcation adds to its family's, as in ", orbits from Ra = 51676". */
export function suffixOfBranch(origin: BranchOrigin, along: AxisName): string {
  return `, ${describeStates(origin)} from ${SYMBOLS[along]} = ${formatNumber(origin[along], 5)}`;
}

/** By the parameters that it holds fixed, and by what it starts `from` if that is not a roll. */
export function nameFamily(fixed: Values, request: SteadyRequest, from: Solution | undefined): string {
  const states = from && !isRoll(from.symmetry) ? `, ${STATE_NAMES[from.symmetry]}s` : '';
  return prefixOf(request.name) + describeValues(fixed, request.walls) + describeEngine(request) + states;
}
