import { fromPrandtl } from '../../src-shared/prandtl.ts';
import { typesetNumber } from '../../src-shared/numbers.ts';
import type { Solution } from '../../src-shared/records.ts';

export function parametersOf({ ra, pr, alpha }: Solution): string {
  return `Ra = ${typesetNumber(ra, 3)}, Pr = ${typesetNumber(fromPrandtl(pr), 3)}, α = ${typesetNumber(alpha, 4)}`;
}

export function kindOf({ maximum, walls }: Solution): string[] {
  return [...(maximum ? [`maximum ${maximum}`] : []), ...(walls === 'free-slip' ? [walls] : [])];
}

/** The lines above a frame. Of two frames, each has a letter. */
export function titleOf(solution: Solution, place: number, frames: number): string[] {
  const letter = frames > 1 ? `(${'ab'[place]}) ` : '';
  return [letter + parametersOf(solution), [`Nu = ${typesetNumber(solution.nu, 6)}`, ...kindOf(solution)].join(', ')];
}
