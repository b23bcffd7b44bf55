/** Plans a bifurcation diagram: the stops of the rolls, which are also those of every branch beyond them. */
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Axis, DiagramRequest, Walls } from '../../src-shared/requests/schemas.ts';
import { DEFAULTS, ONSET } from '../../src-shared/requests/limits.ts';
import { prefixOf } from '../../src-shared/results/branch-names.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { DiagramTask } from '../../src-solver/task.ts';
import { AXES, type AxisName, type Spacing, ascendingValues, numericAxis, spacingOf } from './axis.ts';
import { unmirrored } from './less-symmetric.ts';
import { describeValues, formatNumber } from './names.ts';
import { justAboveOnset, noteOnSkipped, onsetAt, requireConvection } from './onset-check.ts';
import type { Plan } from './plan.ts';

const FEWEST_STOPS = 9;

function denseSpacing(name: AxisName, axis: Axis): Spacing {
  if (Array.isArray(axis) || (axis.points ?? axis.perDecade) !== undefined) return spacingOf(name, axis);
  const usual = name === 'alpha' ? { points: DEFAULTS.points } : { perDecade: DEFAULTS.diagramPerDecade };
  const spacing = spacingOf(name, { ...axis, ...usual });
  return spacing.count < FEWEST_STOPS ? spacingOf(name, { ...axis, points: FEWEST_STOPS }) : spacing;
}

/** A range of Ra that reaches below onset begins just above it, so that no bifurcation near there is passed over. */
function rayleighsAboveOnset(axis: Axis, alpha: number, walls: Walls): { axis: Axis; notes: string[] } {
  if (Array.isArray(axis)) return { axis, notes: [] };
  const [from, to] = [axis.from, axis.to].sort((a, b) => a - b);
  requireConvection(to, [alpha], walls);
  if (from > onsetAt(alpha, walls)) return { axis: { ...axis, from, to }, notes: [] };
  const first = Math.min(justAboveOnset(alpha, walls), to);
  const notes = from === ONSET ? [] : [`The diagram begins just above onset, at Ra = ${formatNumber(first)}.`];
  return { axis: { ...axis, from: first, to }, notes };
}

const descends = (axis: Axis): boolean => (Array.isArray(axis) ? axis[0] > axis[axis.length - 1] : axis.from > axis.to);

export function planDiagram(request: DiagramRequest): Plan {
  const { walls, tolerance, depth, perturbations = 'planar', orbitTolerance = DEFAULTS.flowMapTolerance } = request;
  const axes = { ra: request.ra, pr: numericAxis(request.pr), alpha: request.alpha };
  const varied = AXES.filter((name) => !Array.isArray(axes[name]) || new Set(axes[name]).size > 1);
  if (varied.length !== 1) {
    throw badRequest('A diagram needs a range or a list of one of Ra, Pr and α, and one value of each of the others.');
  }
  const [along] = varied;
  const held = AXES.filter((name) => name !== along).map((name) => [name, (axes[name] as number[])[0]]);
  const fixed = Object.fromEntries(held) as Parameters;
  const { axis, notes } =
    along === 'ra' ? rayleighsAboveOnset(axes.ra, fixed.alpha, walls) : { axis: axes[along], notes: [] };

  const points = ascendingValues(denseSpacing(along, axis)).map((value) => ({ ...fixed, [along]: value }));
  const { stops = [], skipped = [] } = Object.groupBy(points, ({ ra, alpha }) =>
    ra > onsetAt(alpha, walls) ? 'stops' : 'skipped',
  );
  for (const { ra, alpha } of stops.length === 0 ? skipped.slice(-1) : []) requireConvection(ra, [alpha], walls);
  if (stops.length < 2) throw badRequest('A diagram needs at least two points above onset.');
  // As in a sweep, the rolls are the branch through the standard state at the first value given.
  if (descends(axes[along])) stops.reverse();
  const family = prefixOf(request.name) + describeValues(fixed, walls);
  if (skipped.length > 0) notes.push(noteOnSkipped(skipped, along, family, walls));

  const settings = { method: 'direct', walls, tolerance, stability: true, ...unmirrored({ perturbations }) } as const;
  const task: DiagramTask = { kind: 'diagram', ...settings, along, stops, depth, orbitTolerance };
  const scope = perturbations === 'mirror' ? ', mirror perturbations' : '';
  const name = request.name ?? `diagram ${describeValues(request, walls)}, depth ${depth}${scope}`;
  const families = [{ name: family, along, tasks: [task] }];
  return { request, name, walls, families, points: stops.length, ...(notes.length > 0 && { notes }) };
}
