import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { mapSpan } from '../../src-shared/requests/spans.ts';
import { formatSpan } from '../../src-shared/requests/study.ts';
import type { Sweep } from '../../src-shared/requests/sweep.ts';
import { type Draft, FIRST_DRAFT, sweepsWidth } from './draft.ts';

const text = (value: number | undefined): string => (value === undefined ? '' : String(value));

/** Null if the form cannot say it: the form divides a range of widths by points, and other ranges by decades. */
export function draftOf(sweep: Sweep): Draft | null {
  const { width, grid } = sweep;
  const draft: Draft = {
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
    stability: sweep.stability ?? false,
    name: sweep.name ?? '',
  };
  return (sweepsWidth(draft) ? sweep.perDecade : sweep.points) === undefined ? draft : null;
}
