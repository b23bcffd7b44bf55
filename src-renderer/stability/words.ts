import { typesetEigenvalue } from '../../src-shared/figures/spectrum-figure.ts';
import type { StabilitySummary } from '../../src-shared/results/records.ts';

export function describeStability({ growthRate: re, frequency: im, unstable }: StabilitySummary): string {
  return `${unstable > 0 ? 'Unstable' : 'Stable'}, λ = ${typesetEigenvalue({ re, im }, 3)}`;
}
