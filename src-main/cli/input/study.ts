import { ServiceError, badRequest } from '../../../src-shared/api/errors.ts';
import { type Job, partsToCheck, requestOf, runsOf } from '../../../src-shared/requests/bifurcations.ts';
import { LIMITS } from '../../../src-shared/requests/limits.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { parseJobs } from '../../../src-shared/requests/study.ts';
import type { LibraryFlags } from './options.ts';
import { requireLibraryFor } from './references.ts';
import { readTomlFile } from './toml-file.ts';

/**
 * A study's curves, all checked. Each is a run of its own, here and on a cluster, so that the libraries merged from
 * a cluster answer the study.
 */
export async function readStudy(service: Service, file: string, flags: LibraryFlags): Promise<Job[]> {
  const tables = parseJobs(await readTomlFile(file, 'study'), file);
  let points = 0;
  for (const { job, place } of tables) {
    try {
      if ('event' in job) requireLibraryFor({ event: job.event }, flags);
      for (const part of partsToCheck(job)) {
        points += (await service.runs.check({ request: requestOf(part) })).points;
      }
    } catch (error) {
      throw error instanceof ServiceError ? badRequest(`${place}: ${error.message}`) : error;
    }
  }
  const most = 10 * LIMITS.maxPoints;
  if (points === 0 || points > most) throw badRequest(`${file} has ${points} points; a study may have 1 to ${most}.`);
  return tables.flatMap(({ job }) => runsOf(job));
}
