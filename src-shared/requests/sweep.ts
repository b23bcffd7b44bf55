/** A sweep as people give it, on the command line, in the run form or in a study file. */
import { badRequest } from '../api/errors.ts';
import { DEFAULTS, LIMITS } from './limits.ts';
import type { Prandtl } from '../notation/prandtl.ts';
import type { Axis, RequestInput } from './schemas.ts';
import { type Span, alphasEvenInGamma, mapSpan } from './spans.ts';
import { type Notation, toAlpha } from '../notation/wavenumber.ts';

export type SweepInput = Extract<RequestInput, { kind: 'sweep' }>;

/** The values of the three parameters. */
export interface Spans {
  ra?: Span<number> | undefined;
  pr?: Span<Prandtl> | undefined;
  width?: { notation: Notation; value: Span<number> } | undefined;
  /** These divide whichever span is a range. */
  points?: number | undefined;
  perDecade?: number | undefined;
}

export interface Sweep extends Omit<SweepInput, 'kind' | 'ra' | 'pr' | 'alpha'>, Spans {
  ra: Span<number>;
  pr: Span<Prandtl>;
}

export function sweepRequest({ ra, pr, width, points, perDecade, ...settings }: Sweep): SweepInput {
  return { kind: 'sweep', ra, pr, ...axesOf({ ra, pr, width, points, perDecade }), ...settings };
}

/** Those that are given, as a request has them. */
export function axesOf({ ra, pr, width, points, perDecade }: Spans): Partial<Pick<SweepInput, 'ra' | 'pr' | 'alpha'>> {
  const ranges = [ra, pr, width?.value].filter((span) => span && !Array.isArray(span)).length;
  if ((points ?? perDecade) !== undefined && ranges === 0) {
    throw badRequest('--points and --per-decade divide a range such as --ra 1e4:1e9, and none is given');
  }
  const divided = <T>(span: Span<T>): Axis<T> => (Array.isArray(span) ? span : { ...span, points, perDecade });
  const axes = { ...(ra && { ra: divided(ra) }), ...(pr && { pr: divided(pr) }) };
  if (!width) return axes;

  // Whatever is wrong with a range of Γ is left in it, for the service to say.
  const count = points ?? DEFAULTS.points;
  const isSound = ranges === 1 && Number.isInteger(count) && count >= 2 && count <= LIMITS.maxPoints;
  if (width.notation === 'gamma' && !Array.isArray(width.value) && perDecade === undefined && isSound) {
    return { ...axes, alpha: alphasEvenInGamma(width.value, count) };
  }
  return { ...axes, alpha: divided(mapSpan(width.value, (value) => toAlpha(value, width.notation))) };
}

/** One sweep for each curve: every list but the one that the curves run along is split into its values. */
export function curvesOf<Curves extends Pick<Sweep, 'ra' | 'pr' | 'width'>>(sweep: Curves): Curves[] {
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
