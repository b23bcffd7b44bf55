/** The steady state and the mode of a Hopf point, as an orbit of no amplitude. */
import { flowsOf } from '../analysis/parts.ts';
import { classOf } from '../bifurcations/parent.ts';
import { driftOf } from '../elements/drift.ts';
import { symmetryOf } from '../elements/grid.ts';
import { meshOf } from '../elements/mesh.ts';
import { decodeFields } from '../fields.ts';
import { changeFromFlows, stateFrom } from '../flowmap/conversion.ts';
import { gridFor } from '../flowmap/resolution.ts';
import { withSines } from '../flowmap/symmetries.ts';
import { type Vector, combine, dot } from '../linalg/vector.ts';
import { parametersOf } from '../parameters.ts';
import { paritiesOf } from '../stability/classes.ts';
import { GROUPS, IDENTITY, drifts, hasMirror, keptBy, signUnder } from '../symmetry.ts';
import { type BranchEvent, SolveError } from '../task.ts';
import type { OrbitEngine } from './engine.ts';
import { type Orbit, extended, legsOf, spaceOf } from './state.ts';

/** Half a period negates the mode, and so does any symmetry that it breaks: the two together keep the orbit. */
export function orbitAtHopf(
  engine: OrbitEngine,
  event: BranchEvent,
  resolution: number,
): { origin: Orbit; mode: Vector } {
  const { frequency, mode: saved } = event;
  const parameters = parametersOf(event);
  if (!Number.isFinite(parameters.pr)) throw new SolveError('orbits are found only at finite Pr');
  if (!frequency || !saved?.im) throw new SolveError('the library lacks the mode of this Hopf point');
  const fields = decodeFields(event.fields);
  const parent = symmetryOf(fields.grid);
  const kind = paritiesOf(classOf(event), parent);
  const symmetry = keptBy(parent, kind);
  const halfway = GROUPS[parent].find((operation) => signUnder(operation, kind) < 0) ?? IDENTITY;
  const grid = { ...gridFor(fields, parameters, resolution), steps: 1, symmetry, halfway, drifts: drifts(parent) };
  const space = spaceOf(grid);
  const sized = (flow: Vector): Vector => (hasMirror(symmetry) ? flow : withSines(space, flow));

  const period = (2 * Math.PI) / frequency;
  const speed = driftOf(meshOf(fields.grid), fields.state) / Math.sqrt(parameters.pr);
  const angle = (parameters.alpha * speed * period) / legsOf(grid);
  const state = extended(sized(stateFrom(space, fields, parameters)), [Math.log(period), angle]);
  const origin = { grid, resolution, parameters, state };
  const [re, im] = [saved.re, saved.im].map((part) =>
    extended(sized(changeFromFlows(space, flowsOf(part, parameters, classOf(event))))),
  );
  // On the long axis of the mode's ellipse, the flow moves across the mode, so amplitude and phase are independent.
  const weights = engine.on(grid).weights(state);
  const phase = Math.atan2(2 * dot(re, im, weights), dot(re, re, weights) - dot(im, im, weights)) / 2;
  const mode = combine(new Float64Array(state.length), [Math.cos(phase), re], [Math.sin(phase), im]);
  return { origin: { ...origin, grid: { ...grid, steps: engine.stepsFor(origin, grid) } }, mode };
}
