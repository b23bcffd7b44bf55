/** A sweep as people give it, on the command line, in the run form or in a study file. */
import { badRequest } from '../api/errors.ts';
import { DEFAULTS, LIMITS } from './limits.ts';
import type { Prandtl } from '../notation/prandtl.ts';
import type { Axis, RequestInput } from './schemas.ts';
import { type Span, alphasEvenInGamma, mapSpan } from './spans.ts';
import { type Notation, toAlpha } from '../notation/wavenumber.ts';

export type SweepInput = Extract<RequestInput, { kind: 'sweep' }>;

export interface Sweep extends Omit<SweepInput, 'kind' | 'ra' | 'pr' | 'alpha'> {
  ra: Span<number>;
  pr: Span<Prandtl>;
  width?: { notation: Notation; value: Span<number> } | undefined;
  /** These divide whichever span is a range. */
  points?: number | undefined;
  perDecade?: number | undefined;
}

export function sweepRequest({ ra, pr, width, points, perDecade, ...settings }: Sweep): SweepInput {
  const ranges = [ra, pr, width?.value ?? []].filter((span) => !Array.isArray(span)).length;
  if ((points ?? perDecade) !== undefined && ranges === 0) {
    throw badRequest('--points and --per-decade divide a range such as --ra 1e4:1e9, and none is given');
  }
  const divided = <T>(span: Span<T>): Axis<T> => (Array.isArray(span) ? span : { ...span, points, perDecade });
  const request = { kind: 'sweep', ra: divided(ra), pr: divided(pr), ...settings } as const;
  if (!width) return request;

  // Whatever is wrong with a range of Γ is left in it, for the service to say.
  const count = points ?? DEFAULTS.points;
  const isSound = ranges === 1 && Number.isInteger(count) && count >= 2 && count <= LIMITS.maxPoints;
  if (width.notation === 'gamma' && !Array.isArray(width.value) && perDecade === undefined && isSound) {
    return { ...request, alpha: alphasEvenInGamma(width.value, count) };
  }
  return { ...request, alpha: divided(mapSpan(width.value, (value) => toAlpha(value, width.notation))) };
}

/** One sweep for each curve: every list but the one that the curves run along is split into its values. */
export function curvesOf(sweep: Sweep): Sweep[] {
  const { ra, pr, width } = sweep;
  const alongList = [ra, pr, width?.value ?? []].every(Array.isArray);
  const alongWidth = alongList && (ra as number[]).length === 1;
  const split = <T>(span: Span<T>, isAlong: boolean): Span<T>[] =>
    Array.isArray(span) && !isAlong ? [...new Set(span)].map((value) => [value]) : [span];
  const widths = width ? split(width.value, alongWidth).map((value) => ({ ...width, value })) : [undefined];
  return split(pr, false).flatMap((onePr) =>
    split(ra, alongList).flatMap((oneRa) => widths.map((one) => ({ ...sweep, ra: oneRa, pr: onePr, width: one }))),
  );
}
