/** What is found of a Busse balloon. */
import type { InstabilityKind, Wavevector } from '../waves/results.ts';

/** A long wave's wavevector is short, and only gives its direction. */
export interface BalloonEdge extends Wavevector {
  ra: number;
  side: 'low' | 'high';
  alpha: number;
  kind: InstabilityKind;
  frequency: number;
  /** Estimated absolute error of `alpha`. */
  error: number;
}

/** Where one side's instability gives way to another, as Ra rises. */
export interface BalloonCorner extends Pick<BalloonEdge, 'ra' | 'side' | 'alpha'> {
  below: InstabilityKind;
  above: InstabilityKind;
}

export interface BalloonPart {
  boundary: BalloonEdge[];
  corners: BalloonCorner[];
  /** The α of the greatest Nu, wherever the band is open. */
  optima: { ra: number; alpha: number }[];
  /** Where that roll leaves the band. */
  optimumLimit?: Pick<BalloonEdge, 'ra' | 'side' | 'alpha' | 'kind'>;
  /** Where the band closes, between these two instabilities. */
  top?: { ra: number; alpha: number; low: InstabilityKind; high: InstabilityKind };
}
