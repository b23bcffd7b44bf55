/** Eigenvalue searches for one class of waves. */
import { sum } from 'd3-array';
import { type Effort, FULL_EFFORT, type Resolvent, type Search } from '../stability/search.ts';
import type { Wavevector } from './results.ts';
import { Galerkin } from './galerkin.ts';
import type { WaveClass } from './harmonics.ts';
import type { Expanded } from './rolls.ts';

/** These rolls are slower than those that the elements reach, so their eigenvalues are farther apart. */
export const WAVE_EFFORT: Effort = { ...FULL_EFFORT, first: 36 };

const SIGNS = [1, -1] as const;

export function classesAt({ bloch, spanwise }: Wavevector): WaveClass[] {
  const glides = SIGNS.map((glide) => ({ bloch, spanwise, glide }));
  return bloch === 0 ? SIGNS.flatMap((mirror) => glides.map((each) => ({ ...each, mirror }))) : glides;
}

/** The same waves, or their mirror images, with `bloch` from 0 to α/2. A change by α swaps the glide's classes. */
export function reduced<Wave extends WaveClass>(wave: Wave, alpha: number): Wave {
  const periods = Math.round(wave.bloch / alpha);
  const bloch = Math.abs(wave.bloch - periods * alpha);
  // What is typed as α has about this many of its digits.
  const isZero = bloch < 1e-12 * alpha;
  const glide = periods % 2 === 0 ? wave.glide : -wave.glide;
  return { ...wave, bloch: isZero ? 0 : bloch, spanwise: Math.abs(wave.spanwise), glide };
}

export function searchFor({ roll, heartbeat }: Expanded, wave: WaveClass, effort: Effort): Search {
  const resolventAt = (shift: number): Resolvent => {
    const equations = new Galerkin(roll, wave);
    const factors = equations.factored(shift, heartbeat);
    const { size, harmonics } = equations;
    // At Pr = ∞ only θ has a time derivative.
    const rank = Number.isFinite(roll.parameters.pr) ? size : sum(harmonics, ({ thermal }) => thermal);
    return { size, rank, respond: (x) => factors.solve(equations.massTimes(x)), scaled: (x) => x };
  };
  const hasShift = wave.spanwise === 0 && wave.mirror === -1 && wave.glide === 1;
  return { parameters: roll.parameters, resolventAt, hasShift, effort, heartbeat };
}
