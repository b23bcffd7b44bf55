/** Plans what is asked about one saved solution: its stability, or its evolution. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import type { DynamicsRequest, StabilityRequest } from '../../src-shared/requests/schemas.ts';
import type { StabilityTask, Task } from '../../src-solver/task.ts';
import { countStops } from '../store/tasks.ts';
import { flowMapSettings, requireFinitePrandtl } from './flow-map.ts';
import { requireRoll, unmirrored } from './less-symmetric.ts';
import { nameDynamics } from './names.ts';
import type { Plan } from './plan.ts';

export function planDynamics(request: DynamicsRequest, solution: Solution): Plan {
  const task = taskFor(request, solution);
  const name = nameDynamics(request, solution);
  const families = [{ name, along: 'ra' as const, tasks: [task] }];
  return { request, name, walls: solution.walls, families, points: countStops(task) };
}

function taskFor(request: DynamicsRequest, solution: Solution): Task {
  const { pr, walls } = solution;
  const { kind, tolerance } = request;
  if (kind === 'stability')
    return { kind, method: 'direct', walls, tolerance, count: request.count, ...perturbationsIn(request, solution) };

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
    ...unmirrored(request, solution),
  };
}

function perturbationsIn(
  request: StabilityRequest,
  solution: Solution,
): Pick<StabilityTask, 'perturbations' | 'waves'> {
  const { perturbations, bloch, spanwise } = request;
  const isOneWave = (bloch ?? spanwise) !== undefined;
  if (!isOneWave && perturbations !== 'all') return unmirrored(request, solution);
  requireRoll(solution, 'Bloch and spanwise waves are');
  if (!isOneWave) return { waves: 'all' };
  if (perturbations) throw badRequest('A spectrum is for a kind of perturbations or for one wavevector, not both.');
  return { waves: { bloch: bloch ?? 0, spanwise: spanwise ?? 0 } };
}
