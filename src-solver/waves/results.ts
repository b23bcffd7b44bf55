/** What is found of Bloch and spanwise waves. Rates are in the units of a spectrum. */

/** Wavenumbers on the half-height, like α: across the rolls, beyond their own harmonics, and along their axis. */
export interface Wavevector {
  bloch: number;
  spanwise: number;
}

export type InstabilityKind =
  'eckhaus' | 'zigzag' | 'cross-roll' | 'skewed-varicose' | 'knot' | 'oscillatory' | 'other';

/** Of every wavevector. */
export interface WaveSurvey {
  /** Null if nothing grows by more than its error. */
  fastest: (Wavevector & { re: number; im: number; kind: InstabilityKind }) | null;
  /** The instabilities that grow in the limit of long waves, however slowly. */
  longWaves: InstabilityKind[];
  /** The leading growth rate, to about 1e-3, by `bloch` and then by `spanwise`. */
  map: { bloch: number[]; spanwise: number[]; growth: number[][] };
}
