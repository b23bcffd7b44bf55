import type { Eigenvalue } from '../../src-shared/api/stability.ts';
import type { FlowChoice } from '../../src-shared/figures/field/flow.ts';
import type { Interval } from '../../src-shared/figures/field/samples.ts';
import type { Solution } from '../../src-shared/results/records.ts';

export interface ShownMode {
  solution: Solution;
  /** The run that found it. */
  spectrum: number;
  isWave: boolean;
  mode: number;
  eigenvalue: Eigenvalue;
  /** Of `PHASE_STEPS` to a period. */
  phaseStep: number;
}

export const PHASE_STEPS = 24;
/** Holds a mode's temperature at every phase, so that the colours stay put. */
export const MODE_RANGE: Interval = [-1, 1];

export const degreesOf = (phaseStep: number): number => (360 * phaseStep) / PHASE_STEPS;

export function flowOfMode({ solution, spectrum, mode, phaseStep }: ShownMode): FlowChoice {
  return { solution: solution.id, spectrum, mode, phase: degreesOf(phaseStep) };
}
