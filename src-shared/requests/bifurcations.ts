/** A switch, a follow or a diagram as people give it, on the command line or in a study file. */
import type { RequestInput } from './schemas.ts';
import { type Spans, type Sweep, axesOf, curvesOf, sweepRequest } from './sweep.ts';

export const BIFURCATION_KINDS = ['switch', 'follow', 'diagram'] as const;
export type BifurcationKind = (typeof BIFURCATION_KINDS)[number];

type Given<Kind> = Omit<Extract<RequestInput, { kind: Kind }>, 'ra' | 'pr' | 'alpha'> & Spans;

export type BifurcationJob = Given<'switch'> | Given<'follow'> | Given<'diagram'>;

/** One table of a study. */
export type Job = Sweep | BifurcationJob;

/** A diagram that lacks a parameter is left for the service to refuse. */
export function requestOf(job: Job): RequestInput {
  if (!('kind' in job)) return sweepRequest(job);
  const { ra, pr, width, points, perDecade, ...settings } = job;
  return { ...settings, ...axesOf(job) } as RequestInput;
}

/** One job for each run. A diagram over a range is split by its lists, like a sweep. */
export function runsOf(job: Job): Job[] {
  if (!('kind' in job)) return curvesOf(job);
  const { kind, ra, pr, width } = job;
  const hasRange = [ra, pr, width?.value].some((span) => !Array.isArray(span));
  return kind === 'diagram' && ra && pr && hasRange ? curvesOf({ ...job, ra, pr }) : [job];
}

/** A sweep is checked whole, which counts its points before it is split. */
export function partsToCheck(job: Job): Job[] {
  return 'kind' in job ? runsOf(job) : [job];
}
