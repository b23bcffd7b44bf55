import type * as z from 'zod';
import type { fieldsParams } from '../../src-shared/api/fields.ts';
import { ServiceError } from '../../src-shared/errors.ts';
import { type FieldQuantity, type FieldSamples, packValues } from '../../src-shared/figures/field/samples.ts';
import { fromPrandtl } from '../../src-shared/prandtl.ts';
import type { Handlers } from '../../src-shared/service.ts';
import {
  type Flow,
  gradedPositions,
  meanTemperature,
  sample,
  unfoldedEdges,
} from '../../src-solver/analysis/sampling.ts';
import { coefficientsOf } from '../../src-solver/elements/equations.ts';
import { Mesh } from '../../src-solver/elements/mesh.ts';
import { decodeFields } from '../../src-solver/fields.ts';
import type { Library } from '../store/library.ts';
import type { Workspace } from './workspace.ts';

type SampleRequest = Omit<z.output<typeof fieldsParams.sample>, 'solution'>;

/** Enough to scrub to and fro beside a second solution. One at Ra = 1e14 takes 1.4 MB. */
const CACHED_FLOWS = 16;

export function fieldsHandlers(workspace: Workspace): Handlers<'fields'> {
  /** Least recently used first. A stored solution never changes. */
  const flows = new Map<number, Flow>();
  return {
    sample({ solution, ...request }): FieldSamples {
      const { library } = workspace;
      const flow = flows.get(solution) ?? loadFlow(library, solution);
      flows.delete(solution);
      flows.set(solution, flow);
      if (flows.size > CACHED_FLOWS) flows.delete([...flows.keys()][0]);
      return sampleFlow(flow, request);
    },
  };
}

function loadFlow({ solutions }: Library, id: number): Flow {
  const { ra, pr, alpha } = solutions.get(id);
  const bytes = solutions.fields(id);
  if (!bytes) throw new ServiceError('library', `The library holds no fields for solution ${id}.`);
  try {
    const { grid, state } = decodeFields(bytes);
    return { mesh: new Mesh(grid), state, parameters: { ra, pr: fromPrandtl(pr), alpha }, symmetry: 1 };
  } catch (cause) {
    throw new ServiceError('library', `The saved fields of solution ${id} are damaged and cannot be drawn.`, { cause });
  }
}

/** Serves any state on a spectral-element mesh, stored or not. */
export function sampleFlow(flow: Flow, request: SampleRequest): FieldSamples {
  const { quantity, window, columns, rows, streamlines } = request;
  const { pr, alpha } = flow.parameters;
  const units = pr === Infinity ? 'thermal' : request.units;
  const velocityUnit = units === 'thermal' ? coefficientsOf(flow.parameters).kappa : Math.sqrt(pr);
  const period = (2 * Math.PI) / alpha;
  const edges = unfoldedEdges(flow.mesh);
  const points = {
    phase: gradedPositions(edges.phase, window.phase, columns),
    y: gradedPositions(edges.y, window.y, rows),
  };
  const packed = (name: FieldQuantity): string => {
    const unit = name === 'temperature' || name === 'flux' ? 1 : velocityUnit;
    return packValues(sample(flow, name, points).map((value) => value / unit));
  };
  const inside = (axis: 'phase' | 'y'): number[] =>
    edges[axis].filter((edge) => edge > window[axis][0] && edge < window[axis][1]);
  return {
    quantity,
    units,
    period,
    x: points.phase.map((phase) => phase * period),
    y: points.y,
    values: packed(quantity),
    ...(streamlines && { psi: packed('psi') }),
    meanTemperature: meanTemperature(flow, points.y),
    edges: { x: inside('phase').map((phase) => phase * period), y: inside('y') },
  };
}
