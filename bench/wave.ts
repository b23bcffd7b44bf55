// node bench/wave.ts: the leading eigenvalue of one wavevector, found with no guess, once the roll is known.
import { DirectEngine } from '../src-solver/elements/engine.ts';
import { reach } from '../src-solver/rolls/routes.ts';
import { rateFactor } from '../src-solver/stability/ranking.ts';
import { annuliBetween, rightmost } from '../src-solver/stability/search.ts';
import { Expansions } from '../src-solver/waves/rolls.ts';
import { WAVE_EFFORT, classesAt, searchFor } from '../src-solver/waves/search.ts';

const parameters = { ra: 2e4, pr: 7, alpha: 1.5585 };
const engine = new DirectEngine('no-slip', () => undefined);
const expansions = new Expansions(engine, reach(engine, parameters).point, 'close');
const expanded = expansions.at(expansions.usual);
const annuli = annuliBetween(expanded.rates.diffusion, expanded.rates.turning);
for (let repeat = 0; repeat < 5; repeat++) {
  const start = performance.now();
  const rates = classesAt({ bloch: 0.3, spanwise: 0.45 }).map(
    (wave) => rightmost(searchFor(expanded, wave, WAVE_EFFORT), annuli, 1).pairs[0].re,
  );
  console.log(
    `${(rateFactor(parameters) * Math.max(...rates)).toFixed(8)} in ${(performance.now() - start).toFixed(0)} ms`,
  );
}
