/** What is found beyond a bifurcation. */
import type { Parameters } from '../parameters.ts';
import type { StateSymmetry } from '../symmetry.ts';

/** The bifurcation at which a branch is born. One from a Hopf point holds orbits. */
export interface BranchOrigin extends Parameters {
  type: 'hopf' | 'branch-point';
  nu: number;
  /** What the new branch keeps; an orbit, at every instant. */
  symmetry: StateSymmetry;
  /** `supercritical` if it leaves on the side where the mode grows. A junction has none. */
  criticality?: 'supercritical' | 'subcritical';
}

/** `im` ≥ 0: a complex pair is listed once. `error` is absolute. */
export interface Multiplier {
  re: number;
  im: number;
  error: number;
}

/** Time is in free-fall units, errors are relative, and Nu is the mean of the two plates'. */
export interface SolvedOrbit extends Parameters {
  /** Index into the task's `stops`. */
  stop: number;
  folds: number;
  period: number;
  periodError: number;
  meanNu: number;
  nuError: number;
  minNu: number;
  maxNu: number;
  /** The largest first, without those of a shift in time or along the layer. */
  multipliers: Multiplier[];
  /** What the multipliers are for. */
  perturbations: 'mirror' | 'planar';
  symmetry: StateSymmetry;
  /** The mean speed along the layer, times H/κ. */
  drift: number;
  /** Points over the period in x and from plate to plate, and time steps in a period. */
  grid: { nx: number; ny: number; steps: number };
  /** One instant, as `encodeOrbit` in orbits/state.ts writes it. */
  fields: Uint8Array;
}

export interface CurveSample extends Parameters {
  nu: number;
  /** Of a Hopf point. */
  frequency?: number;
  /** Here the curve turns back in the parameter that it is followed along. */
  isTurn?: true;
}
