/** What `switch`, `follow` and `diagram` runs find beside solutions: periodic orbits, and curves of events. */
import * as z from 'zod';
import { type Walls, idSchema } from '../requests/schemas.ts';
import type { Branch, BranchEvent, Point, StateSymmetry, Verdict } from '../results/records.ts';

export const orbitsParams = {
  list: z.strictObject({ run: idSchema.optional(), branch: idSchema.optional() }),
  get: z.strictObject({ id: idSchema }),
};

export const curvesParams = {
  list: z.strictObject({}),
  get: z.strictObject({ run: idSchema }),
};

/** `im` ≥ 0: a complex pair is listed once. `error` is absolute. */
export interface Multiplier {
  re: number;
  im: number;
  error: number;
}

/** Time is in free-fall units, errors are relative, and Nu is the mean of the two plates'. */
export interface Orbit extends Point {
  id: number;
  branch: number;
  walls: Walls;
  folds: number;
  period: number;
  periodError: number;
  meanNu: number;
  nuError: number;
  minNu: number;
  maxNu: number;
  /** The largest first, without those of a shift in time or along the layer. */
  multipliers: Multiplier[];
  /** What the multipliers and the verdict are for. */
  perturbations: 'mirror' | 'planar';
  verdict: Verdict;
  /** What it keeps at every instant. */
  symmetry: StateSymmetry;
  /** The mean speed along the layer, times H/κ. */
  drift: number;
  /** Points over the period in x and from plate to plate, and time steps in a period. */
  grid: { nx: number; ny: number; steps: number };
}

export interface CurvePoint extends Point {
  nu: number;
  /** Of a Hopf point. */
  frequency?: number;
  /** Here the curve turns back in the parameter that it is followed along. */
  isTurn?: true;
}

/** As far as its run has got. */
export interface EventCurve {
  run: number;
  name: string;
  /** The one that it was followed from. */
  event: BranchEvent;
  along: Branch['along'];
  /** The parameter that was solved for. */
  free: Branch['along'];
  /** From one end to the other, with the points between the values asked for. */
  points: CurvePoint[];
}

export interface BifurcationReturns {
  /** Each branch's in the order that it was walked. */
  orbits: { list: Orbit[]; get: Orbit };
  /** One for each `follow` run that is not deleted. */
  curves: { list: EventCurve[]; get: EventCurve };
}
