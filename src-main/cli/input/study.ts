import { ServiceError, badRequest } from '../../../src-shared/api/errors.ts';
import { LIMITS } from '../../../src-shared/requests/limits.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { parseStudy } from '../../../src-shared/requests/study.ts';
import { type Sweep, curvesOf, sweepRequest } from '../../../src-shared/requests/sweep.ts';
import { readTomlFile } from './toml-file.ts';

/**
 * A study's curves, all checked. Each is a run of its own, here and on a cluster, so that the libraries merged from
 * a cluster answer the study.
 */
export async function readStudy(service: Service, file: string): Promise<Sweep[]> {
  const sweeps = parseStudy(await readTomlFile(file, 'study'), file);
  let points = 0;
  for (const [index, sweep] of sweeps.entries()) {
    try {
      points += (await service.runs.check({ request: sweepRequest(sweep) })).points;
    } catch (error) {
      throw error instanceof ServiceError ? badRequest(`${file}, sweep ${index + 1}: ${error.message}`) : error;
    }
  }
  const most = 10 * LIMITS.maxPoints;
  if (points === 0 || points > most) throw badRequest(`${file} has ${points} points; a study may have 1 to ${most}.`);
  return sweeps.flatMap(curvesOf);
}
