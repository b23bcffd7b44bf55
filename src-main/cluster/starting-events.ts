/** A task on a cluster has a library of its own, which must hold the event that it starts from. */
import { join } from 'node:path';
import type { Job } from '../../src-shared/requests/bifurcations.ts';
import { Library } from '../store/library.ts';
import { curveName } from './slurm.ts';

function using<T>(path: string, use: (library: Library) => T): T {
  const library = new Library(path);
  try {
    return use(library);
  } finally {
    library.close();
  }
}

/** Copies each job's event from `source` into its library in `folder`, and gives the job the event's id there. */
export function handOutEvents(jobs: Job[], source: string, folder: string): Job[] {
  return jobs.map((job, index) => {
    if (!('event' in job)) return job;
    const own = join(folder, `${curveName(index)}.nusselt`);
    return { ...job, event: using(source, (theirs) => using(own, (ours) => ours.takeEvent(theirs, job.event))) };
  });
}
