/** Plans what is asked about one saved solution: its stability, or its evolution. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import type { DynamicsRequest, StabilityRequest } from '../../src-shared/requests/schemas.ts';
import type { StabilityTask, Task } from '../../src-solver/task.ts';
import { countStops } from '../store/tasks.ts';
import { flowMapSettings, requireFinitePrandtl } from './flow-map.ts';
import { nameDynamics } from './names.ts';
import type { Plan } from './plan.ts';

export function planDynamics(request: DynamicsRequest, solution: Solution): Plan {
  const task = taskFor(request, solution);
  const name = nameDynamics(request, solution);
  const families = [{ name, along: 'ra' as const, tasks: [task] }];
  return { request, name, walls: solution.walls, families, points: countStops(task) };
}

function taskFor(request: DynamicsRequest, { pr, walls }: Solution): Task {
  const { kind, tolerance } = request;
  if (kind === 'stability')
    return { kind, method: 'direct', walls, tolerance, count: request.count, ...perturbationsIn(request) };

  requireFinitePrandtl([fromPrandtl(pr)], 'An evolution');
  const { duration, perturbation, amplitude } = request;
  const flowMap = flowMapSettings({ ...request, method: 'flowmap' });
  return {
    kind,
    method: 'flowmap',
    walls,
    tolerance,
    ...flowMap,
    duration,
    perturbation,
    amplitude,
    ...unmirrored(request),
  };
}

/** The default is left out, as a run's fingerprint is taken from its tasks. */
export function unmirrored({ perturbations }: { perturbations?: string }): Pick<Task, 'perturbations'> {
  return perturbations === 'planar' ? { perturbations } : {};
}

function perturbationsIn(request: StabilityRequest): Pick<StabilityTask, 'perturbations' | 'waves'> {
  const { perturbations, bloch, spanwise } = request;
  if ((bloch ?? spanwise) === undefined) return perturbations === 'all' ? { waves: 'all' } : unmirrored(request);
  if (perturbations) throw badRequest('A spectrum is for a kind of perturbations or for one wavevector, not both.');
  return { waves: { bloch: bloch ?? 0, spanwise: spanwise ?? 0 } };
}
