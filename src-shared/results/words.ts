/** Results in words, the same in figures and on screen. */
import type { Eigenvalue } from '../api/stability.ts';
import { typesetNumber } from '../notation/numbers.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import type { EventType, Point, Solution } from './records.ts';

export const EVENT_NAMES: Record<EventType, string> = {
  fold: 'Fold',
  crossover: 'Crossover',
  'maximum-appears': 'Maximum appears',
  'maximum-vanishes': 'Maximum vanishes',
  hopf: 'Hopf bifurcation',
  'branch-point': 'Branch point',
  'period-doubling': 'Period doubling',
  torus: 'Torus bifurcation',
};

/** "Ra = 10⁶", "Pr = 7" and "α = 2". */
export function typesetParameters({ ra, pr, alpha }: Point, digits = 4): string[] {
  return Object.entries({ Ra: ra, Pr: fromPrandtl(pr), α: alpha }).map(
    ([symbol, value]) => `${symbol} = ${typesetNumber(value, digits)}`,
  );
}

export function typesetFacts({ nu, maximum, walls }: Solution): string[] {
  return [
    `Nu = ${typesetNumber(nu, 6)}`,
    ...(maximum ? [`maximum ${maximum}`] : []),
    ...(walls === 'free-slip' ? [walls] : []),
  ];
}

/** −0.0123 ± 0.456i. */
export function typesetEigenvalue({ re, im }: Pick<Eigenvalue, 're' | 'im'>, digits = 4): string {
  return typesetNumber(re, digits) + (im === 0 ? '' : ` ± ${typesetNumber(im, digits)}i`);
}
