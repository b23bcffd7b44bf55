import type { Solution } from '../../src-shared/results/records.ts';
import { typesetFacts, typesetParameters } from '../../src-shared/results/words.ts';

/** Of two frames, each is headed by a letter and the parameters that set it apart, with the rest underneath. */
export function pairTitles(solutions: Solution[], place: number): { title: string; subtitle: string } {
  const all = typesetParameters(solutions[place]);
  const distinct = all.filter((text) => solutions.some((other) => !typesetParameters(other).includes(text)));
  const chief = distinct.length > 0 ? distinct : all;
  const rest = [...all.filter((text) => !chief.includes(text)), ...typesetFacts(solutions[place])];
  return { title: `(${'ab'[place]}) ${chief.join(', ')}`, subtitle: rest.join(', ') };
}
