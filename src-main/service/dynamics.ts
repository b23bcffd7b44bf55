import type { Evolution, EvolutionDetail } from '../../src-shared/api/evolutions.ts';
import type { Balloon, Spectrum } from '../../src-shared/api/stability.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Run } from '../../src-shared/results/records.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import type { Library } from '../store/library.ts';
import type { Workspace } from './workspace.ts';

export function stabilityHandlers(workspace: Workspace): Handlers<'stability'> {
  return {
    get({ solution, run }): Spectrum | null {
      const { solutions, runs, spectra } = workspace.library;
      // A mistyped id is an error, not a lack of a spectrum.
      if (run !== undefined) runs.get(run);
      return spectra.find(solutions.get(solution).id, run);
    },
    balloon: ({ run }) => balloonOf(workspace.library, run),
  };
}

export function balloonOf({ runs, balloons }: Library, run: number): Balloon {
  const { request } = runs.get(run);
  if (request.kind !== 'balloon') throw badRequest(`Run ${run} is not a balloon.`);
  return { run, pr: request.pr, walls: request.walls, ...balloons.get(run) };
}

export function evolutionsHandlers(workspace: Workspace): Handlers<'evolutions'> {
  return {
    list({ solution }): Evolution[] {
      const { solutions, runs, stretches } = workspace.library;
      if (solution !== undefined) solutions.get(solution);
      return runs
        .list()
        .filter(isEvolving)
        .filter(({ request }) => solution === undefined || request.solution === solution)
        .map((run) => ({ run, ...stretches.latest(run.id) }));
    },
    get: ({ run, since }) => evolutionOf(workspace.library, run, since),
  };
}

/** Takes no lock. What another process adds meanwhile lies beyond `stretches`, and comes with the next reading. */
export function evolutionOf(library: Library, id: number, since = 0): EvolutionDetail {
  const run = evolveRun(library, id);
  const { stretches, summary } = library.stretches.latest(id);
  const samples = library.stretches.samples(id, since, stretches);
  return { run, stretches, summary, samples, snapshotTimes: library.stretches.snapshotTimes(id, stretches) };
}

export function evolveRun({ runs }: Library, id: number): Evolution['run'] {
  const run = runs.get(id);
  if (!isEvolving(run)) throw badRequest(`Run ${id} is not an evolution.`);
  return run;
}

function isEvolving(run: Run): run is Evolution['run'] {
  return run.request.kind === 'evolve';
}
