/** Services on scratch libraries, tidied away when the test ends. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { forkLauncher } from '../../../src-main/runs/fork-launcher.ts';
import type { SolverProcess } from '../../../src-main/runs/launcher.ts';
import { openService, type ServiceOptions } from '../../../src-main/service.ts';
import type { Results, Run } from '../../../src-shared/results/records.ts';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';
import type { ServiceEvent } from '../../../src-shared/api/service-events.ts';
import type { Service, Submission } from '../../../src-shared/api/service.ts';
import type { Assignment, MainMessage } from '../../../src-solver/process/protocol.ts';

export const SCRIPTED_SOLVER = new URL('scripted-solver.ts', import.meta.url);
export const REAL_SOLVER = new URL('../../../src-solver/process/entry.ts', import.meta.url);

/** For `expect.poll`: long enough for the slowest machine. */
export const PATIENTLY = { timeout: 60_000, interval: 10 };

export interface Rig extends Service {
  library: string;
  events: ServiceEvent[];
  processes: SolverProcess[];
  assignments: Assignment[];
  /** Submits a request and waits for its end. */
  compute(request: RequestInput): Promise<{ run: Run; outcome: Submission['outcome']; results: Results }>;
}

export function scratchLibrary(): string {
  const folder = mkdtempSync(join(tmpdir(), 'nusselt Bénard '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'library.nusselt');
}

export function openRig(options: Partial<ServiceOptions> & { solver?: URL } = {}): Rig {
  const { library = scratchLibrary(), solver = SCRIPTED_SOLVER } = options;
  const events: ServiceEvent[] = [];
  const processes: SolverProcess[] = [];
  const assignments: Assignment[] = [];
  const service = openService({
    version: '1.2.3',
    jobs: 2,
    ...options,
    library,
    launcher(listener) {
      const child = forkLauncher(solver)(listener);
      processes.push(child);
      const send = (message: MainMessage): void => {
        if ('task' in message) assignments.push(message);
        child.send(message);
      };
      return { ...child, send };
    },
  });
  service.subscribe((event) => events.push(event));
  onTestFinished(() => service.close());

  const compute: Rig['compute'] = async (request) => {
    const { run: submitted, outcome } = await service.runs.submit({ request });
    const run = await service.runs.wait({ id: submitted.id });
    return { run, outcome, results: await service.solutions.list({ run: run.id }) };
  };
  return { ...service, library, events, processes, assignments, compute };
}

/** Three points on each branch: Ra = 1e4, 1e5 and 1e6. */
export function shortSweep(...pr: number[]): RequestInput & { kind: 'sweep' } {
  return { kind: 'sweep', ra: { from: 1e4, to: 1e6, perDecade: 1 }, pr, alpha: [2] };
}

export function idsOf({ solutions }: Results): number[] {
  return solutions.map(({ id }) => id);
}

export function rayleighsOf({ solutions }: Results): number[] {
  return solutions.map(({ ra }) => ra);
}
