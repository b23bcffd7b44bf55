import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Solution } from '../../src-shared/results/records.ts';

function parametersOf({ ra, pr, alpha }: Solution): string[] {
  return [
    `Ra = ${typesetNumber(ra, 3)}`,
    `Pr = ${typesetNumber(fromPrandtl(pr), 3)}`,
    `α = ${typesetNumber(alpha, 4)}`,
  ];
}

/** The lines above a frame. Of two frames, each is headed by a letter and the parameters that set it apart. */
export function titleOf(solutions: Solution[], place: number): string[] {
  const { nu, maximum, walls } = solutions[place];
  const all = parametersOf(solutions[place]);
  const distinct = all.filter((text) => solutions.some((other) => !parametersOf(other).includes(text)));
  const chief = distinct.length > 0 ? distinct : all;
  const rest = [
    ...all.filter((text) => !chief.includes(text)),
    `Nu = ${typesetNumber(nu, 6)}`,
    ...(maximum ? [`maximum ${maximum}`] : []),
    ...(walls === 'free-slip' ? [walls] : []),
  ];
  return [(solutions.length > 1 ? `(${'ab'[place]}) ` : '') + chief.join(', '), rest.join(', ')];
}
