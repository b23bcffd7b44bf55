/** What can be drawn over a plot for comparison: a law, or a table of points. */
import type { Range, Series } from '../figures/figure.ts';
import type { QuantityName } from '../figures/quantities.ts';
import type { Text } from '../figures/text.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import { wavenumbersOf } from '../notation/wavenumber.ts';
import type { DataPoint, ErrorBar } from '../tables/table.ts';

/** As much as is known of a state. A solution is one, and so is a row of a user's table. */
export interface KnownPoint extends Partial<DataPoint> {
  pe?: number;
}

export const OVERLAY_GROUPS = [
  'Theory',
  'Upper bounds',
  'Scaling laws',
  'Slopes',
  'Published values',
  'Atlas',
] as const;

interface Described {
  /** What `--overlay` calls it. */
  id: string;
  /** For the picker, the legend and the CSV. */
  name: Text;
}

export interface Citation {
  group: (typeof OVERLAY_GROUPS)[number];
  /** Whose result it is. */
  source: string;
  /** How we came by it. */
  provenance: string;
  /** The plates, and the range of Ra and Pr. */
  holdsFor: string;
}

export interface Law extends Described {
  at: (ra: number, pr: number) => KnownPoint;
  /** `any`: it holds whatever Pr is. `fixed`: it was found at one Pr, and says nothing of others. */
  prandtl: 'varies' | 'any' | 'fixed';
  /** Against Pr it is drawn only here. */
  prandtlRange?: Range;
  /** It has no prefactor, and is scaled in Nu to meet the data. */
  isSlope?: boolean;
}

export interface Table extends Described {
  points: readonly KnownPoint[];
}

export type Overlay = Law | Table;

/** NaN if the point does not tell. */
export function knownValue(name: QuantityName, point: KnownPoint): number {
  const { ra = NaN, alpha = NaN, nu = NaN } = point;
  const pr = fromPrandtl(point.pr ?? NaN);
  const { re = (point.pe ?? NaN) / pr, pe = re * pr } = point;
  const known: Partial<Record<QuantityName, number>> = { ...wavenumbersOf(alpha), ra, pr, nu, 'nu-1': nu - 1, re, pe };
  return known[name] ?? NaN;
}

export function knownError(name: QuantityName, { errors = {}, pr = NaN }: KnownPoint): ErrorBar | undefined {
  if (name === 'nu-1') return errors.nu;
  if (name === 'ra' || name === 'nu' || name === 're') return errors[name];
  const factor = fromPrandtl(pr);
  if (name !== 'pe' || !errors.re || !Number.isFinite(factor)) return undefined;
  return { lower: errors.re.lower * factor, upper: errors.re.upper * factor };
}

export function knownCoordinates(
  points: readonly KnownPoint[],
  axes: Record<'x' | 'y', QuantityName>,
): Record<'x' | 'y', number[]> {
  return { x: points.map((point) => knownValue(axes.x, point)), y: points.map((point) => knownValue(axes.y, point)) };
}

/** A series' error bars, on the axes where its points have any. */
export function knownBars(
  points: readonly KnownPoint[],
  axes: Record<'x' | 'y', QuantityName>,
): Pick<Series, 'xErrors' | 'yErrors'> {
  const [xErrors, yErrors] = [axes.x, axes.y].map((name) => points.map((point) => knownError(name, point) ?? null));
  return { ...(xErrors.some(Boolean) && { xErrors }), ...(yErrors.some(Boolean) && { yErrors }) };
}
