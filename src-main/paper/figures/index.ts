/** The figures of Sondak, Smith & Waleffe 2015, in their order. */
import type { PaperFigure } from '../figure.ts';
import type { Findings } from '../findings.ts';
import type { Sampler } from './sampler.ts';

export type { Sampler };

export function paperFigures(findings: Findings, sample: Sampler): PaperFigure[] {
  const plates: ((findings: Findings, sample: Sampler) => Omit<PaperFigure, 'number'>)[] = [];
  return plates.map((plate, index) => ({ number: index + 1, ...plate(findings, sample) }));
}
