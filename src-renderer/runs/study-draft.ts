import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { ONSET_RAYLEIGH } from '../../src-shared/notation/walls.ts';
import { type Job, runsOf } from '../../src-shared/requests/bifurcations.ts';
import type { Axis, DiagramRequest, SteadyRequest } from '../../src-shared/requests/schemas.ts';
import { mapSpan, type Span } from '../../src-shared/requests/spans.ts';
import { formatSpan } from '../../src-shared/requests/study.ts';
import type { Sweep } from '../../src-shared/requests/sweep.ts';
import { countsPoints, type Draft, FIRST_DRAFT, hasRange, sweepsWidth } from './draft.ts';

const text = (value: number | undefined): string => (value === undefined ? '' : String(value));

function fieldsOf(sweep: Sweep): Draft {
  const { width, grid } = sweep;
  const stability = Boolean(sweep.stability) || sweep.stopAt !== undefined;
  return {
    goal: width ? 'fixed' : 'maxima',
    ra: formatSpan(sweep.ra),
    pr: formatSpan(mapSpan(sweep.pr, fromPrandtl)),
    width: width ? formatSpan(width.value) : FIRST_DRAFT.width,
    notation: width?.notation ?? FIRST_DRAFT.notation,
    track: sweep.track ?? 'all',
    density: text(sweep.points ?? sweep.perDecade),
    walls: sweep.walls ?? FIRST_DRAFT.walls,
    method: sweep.method ?? FIRST_DRAFT.method,
    grid: grid ? `${grid.nx}x${grid.ny}` : '',
    stencil: sweep.stencil ?? null,
    mapTime: text(sweep.mapTime),
    tolerance: text(sweep.tolerance),
    stability,
    perturbations: sweep.perturbations ?? (stability ? 'mirror' : 'planar'),
    stopAt: sweep.stopAt ?? '',
    depth: FIRST_DRAFT.depth,
    name: sweep.name ?? '',
  };
}

/** Null if the form cannot say it: it divides a diagram or a range of widths by points, and other ranges by decades. */
export function draftOf(job: Job): Draft | null {
  if (!('kind' in job)) {
    const draft = fieldsOf(job);
    return (sweepsWidth(draft) ? job.perDecade : job.points) === undefined ? draft : null;
  }
  if (job.kind !== 'diagram' || job.orbitTolerance !== undefined || job.perDecade !== undefined) return null;
  const { ra, pr, depth = FIRST_DRAFT.depth } = job;
  if (!ra || !pr || runsOf(job).length > 1) return null;
  const draft: Draft = { ...fieldsOf({ ...job, ra, pr }), goal: 'diagram', depth };
  return hasRange(draft) && job.points === undefined ? null : draft;
}

/** A range that the form divides otherwise gets the spacing that gives it as many points. */
export function draftOfRequest(request: SteadyRequest | DiagramRequest): Draft {
  const spanOf = <T>(axis: T | Axis<T>): Span<T> => (typeof axis === 'object' ? (axis as Span<T>) : [axis]);
  const alpha = 'alpha' in request ? request.alpha : undefined;
  const sweep = { ...request, ra: spanOf(request.ra), pr: spanOf(request.pr) };
  const draft = fieldsOf({
    ...sweep,
    width: alpha === undefined ? undefined : { notation: 'alpha', value: spanOf(alpha) },
  });
  if (request.kind === 'diagram') Object.assign(draft, { goal: 'diagram', depth: request.depth });
  const range = [request.ra, request.pr, alpha].find((axis) => typeof axis === 'object' && !Array.isArray(axis));
  if (typeof range !== 'object' || Array.isArray(range)) return draft;
  const { points, perDecade } = range;
  const decades = Math.abs(
    Math.log10(fromPrandtl(range.to) / (fromPrandtl(range.from) || ONSET_RAYLEIGH[request.walls])),
  );
  const density = countsPoints(draft)
    ? (points ?? (perDecade && Math.round(perDecade * decades) + 1))
    : (perDecade ?? (points && Number(((points - 1) / decades).toPrecision(6))));
  return { ...draft, density: text(density) };
}
