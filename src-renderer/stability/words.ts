import { typesetEigenvalue } from '../../src-shared/results/words.ts';
import type { StabilitySummary } from '../../src-shared/results/records.ts';
import { PERTURBATIONS } from '../../src-shared/results/stability.ts';

const WORDS = { stable: 'Stable', unstable: 'Unstable', undecided: 'Undecided' };

export function describeStability({ growthRate: re, frequency: im, verdict, perturbations }: StabilitySummary): string {
  const scope = verdict === 'stable' ? ` to ${PERTURBATIONS[perturbations ?? 'mirror'].brief}` : '';
  return `${WORDS[verdict]}${scope}, λ = ${typesetEigenvalue({ re, im }, 3)}`;
}
