/** What a file of fields is of, a steady state or an instant of an orbit, and what it says about that. */
import type { Orbit } from '../../../src-shared/api/bifurcations.ts';
import { formatNumber } from '../../../src-shared/notation/numbers.ts';
import type { Walls } from '../../../src-shared/requests/schemas.ts';
import type { Point, Solution } from '../../../src-shared/results/records.ts';
import { describeState } from '../../../src-shared/figures/field/states.ts';
import type { Flow } from '../../../src-solver/analysis/sampling.ts';
import type { Attributes } from './gridded.ts';

export interface Subject extends Point {
  walls: Walls;
  parts: Flow[];
  /** 1 + ⟨vT⟩/κ, if it is known. At an instant of an orbit that is not the flux through the plates. */
  nu?: number;
  facts: Attributes;
  notes: string[];
}

export function steadySubject(solution: Solution, parts: Flow[]): Subject {
  const { ra, pr, alpha, walls, nu, nuError, pe, method, folds, symmetry, meanFlow, drift } = solution;
  const facts = { Nu_error: nuError, Pe: pe, method, folds, symmetry, mean_flow: meanFlow, drift };
  const state = describeState(solution);
  const notes = state.length > 0 ? [`The fields are of a ${state.join(', ')}.`] : [];
  return { ra, pr, alpha, walls, parts, nu, facts, notes };
}

/** `phase` is in degrees of the period. */
export function orbitSubject(orbit: Orbit, phase: number, { flows, nu }: { flows: Flow[]; nu: number }): Subject {
  const { ra, pr, alpha, walls, period, meanNu, nuError, symmetry, drift } = orbit;
  const time = (period * phase) / 360;
  const facts = {
    Nu_plates: nu,
    Nu_mean: meanNu,
    Nu_error: nuError,
    orbit_period: period,
    time,
    phase,
    symmetry,
    drift,
  };
  const notes = [`The fields are of the instant t = ${formatNumber(time)} of a period of ${formatNumber(period)}.`];
  return { ra, pr, alpha, walls, parts: flows, facts, notes };
}
