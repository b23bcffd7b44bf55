import { ServiceError } from '../../src-shared/api/errors.ts';
import type { FieldSamples } from '../../src-shared/figures/field/samples.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Point, Symmetry } from '../../src-shared/results/records.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import type { Flow } from '../../src-solver/analysis/sampling.ts';
import { Mesh } from '../../src-solver/elements/mesh.ts';
import { decodeFields } from '../../src-solver/fields.ts';
import type { Library } from '../store/library.ts';
import { evolveRun } from './dynamics.ts';
import { sampleFlows } from './sample-flows.ts';
import type { Workspace } from './workspace.ts';

/** Enough to scrub to and fro beside a second solution. One at Ra = 1e14 takes 1.4 MB. */
const CACHED_FLOWS = 16;

export function fieldsHandlers(workspace: Workspace): Handlers<'fields'> {
  /** Least recently used first. A solution's fields never change. */
  const flows = new Map<number, Flow>();
  const steadyFlow = (solution: number): Flow => {
    const { library } = workspace;
    const flow = flows.get(solution) ?? loadFlow(library, solution);
    flows.delete(solution);
    flows.set(solution, flow);
    if (flows.size > CACHED_FLOWS) flows.delete([...flows.keys()][0]);
    return flow;
  };
  return {
    sample: ({ solution, ...view }) => sampleFlows({ parts: [steadyFlow(solution)] }, view),
    sampleMode({ solution, mode, phase, ...view }): FieldSamples {
      const { solutions, spectra } = workspace.library;
      const point = solutions.get(solution);
      const { re, im, symmetry } = spectra.mode(solution, mode);
      const part = (bytes: Uint8Array, weight: number): Flow => {
        const flow = toFlow(bytes, point, symmetry, `mode ${mode} of solution ${solution}`);
        return { ...flow, state: flow.state.map((value) => weight * value) };
      };
      const parts = [part(re, Math.cos(phase)), ...(im ? [part(im, -Math.sin(phase))] : [])];
      return sampleFlows({ parts, about: steadyFlow(solution) }, view);
    },
    sampleSnapshot({ run, stretch, ...view }): FieldSamples {
      const { library } = workspace;
      const point = library.solutions.get(evolveRun(library, run).request.solution);
      const snapshot = library.stretches.snapshot(run, stretch);
      const parts = (['keeps', 'breaks'] as const).map((part) => toFlow(snapshot[part], point, part, `run ${run}`));
      return sampleFlows({ parts }, view);
    },
  };
}

export function loadFlow({ solutions }: Library, id: number): Flow {
  const point = solutions.get(id);
  const bytes = solutions.fields(id);
  if (!bytes) throw new ServiceError('library', `The library holds no fields for solution ${id}.`);
  return toFlow(bytes, point, 'keeps', `solution ${id}`);
}

function toFlow(bytes: Uint8Array, { ra, pr, alpha }: Point, symmetry: Symmetry, owner: string): Flow {
  try {
    const { grid, state } = decodeFields(bytes);
    const parameters = { ra, pr: fromPrandtl(pr), alpha };
    return { mesh: new Mesh(grid), state, parameters, symmetry: symmetry === 'keeps' ? 1 : -1 };
  } catch (cause) {
    throw new ServiceError('library', `The saved fields of ${owner} are damaged and cannot be drawn.`, { cause });
  }
}
