import type { Eigenvalue } from '../../src-shared/api/stability.ts';
import type { FieldFrame } from '../../src-shared/figures/field/panel.ts';
import type { Interval } from '../../src-shared/figures/field/samples.ts';
import { typesetEigenvalue } from '../../src-shared/figures/spectrum-figure.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { host } from '../host/index.ts';
import type { Sampling } from '../viewer/sampling.ts';
import { titleOf } from '../viewer/words.ts';

export interface ShownMode {
  solution: Solution;
  mode: number;
  eigenvalue: Eigenvalue;
  /** Of `PHASE_STEPS` to a period. */
  phaseStep: number;
}

export const PHASE_STEPS = 24;
/** Holds a mode's temperature at every phase, so that the colours stay put. */
export const MODE_RANGE: Interval = [-1, 1];

export const degreesOf = (phaseStep: number): string => `${(360 * phaseStep) / PHASE_STEPS}°`;

export async function loadMode(shown: ShownMode, sampling: Sampling): Promise<FieldFrame> {
  const { solution, mode, eigenvalue, phaseStep } = shown;
  const phase = (2 * Math.PI * phaseStep) / PHASE_STEPS;
  const when = eigenvalue.im === 0 ? '' : `, phase ${degreesOf(phaseStep)}`;
  return {
    title: [`Mode ${mode}, λ = ${typesetEigenvalue(eigenvalue)}${when}`, titleOf([solution], 0)[0]],
    samples: await host.api.fields.sampleMode({ ...sampling, solution: solution.id, mode, phase }),
  };
}
