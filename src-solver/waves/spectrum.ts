/** The leading eigenvalues and modes at one wavevector. */
import type { ModeClass } from '../stability/classes.ts';
import { type FineSearch, attempt, confirmed, rank } from '../stability/ranking.ts';
import type { Goal } from '../stability/spectrum.ts';
import type { Mode, Spectrum } from '../task.ts';
import { finer } from './fourier-roll.ts';
import type { WaveClass } from './harmonics.ts';
import { encodeWave } from './modes.ts';
import type { Wavevector } from './results.ts';
import { type Expanded, type Expansions, isAffordable, isSlow } from './rolls.ts';
import { WAVE_EFFORT, classesAt, reduced, searchFor } from './search.ts';

/** Each gains about a digit. */
const MAX_REFINEMENTS = 4;
/** Errors within this multiple of their allowance are not worth a slow refinement, and are told of instead. */
const BEARABLE_EXCESS = 30;

/** The half-turn is the glide times the mirror, so at zero wavevector the classes are those of the plane. */
function labelOf({ spanwise, glide, mirror }: WaveClass): ModeClass {
  const word = (sign: number): 'keeps' | 'breaks' => (sign > 0 ? 'keeps' : 'breaks');
  return { symmetry: word(spanwise === 0 ? glide * (mirror ?? 1) : glide), ...(mirror && { mirror: word(mirror) }) };
}

export function waveSpectrum(
  expansions: Expansions,
  asked: Wavevector,
  { count, tolerance }: Goal,
): Spectrum & { modes: Mode[] } {
  const { parameters } = expansions.point;
  const { bloch, spanwise } = reduced({ ...asked, glide: 1 }, parameters.alpha);
  const classes = classesAt({ bloch, spanwise }).map((wave) => ({ wave, modes: labelOf(wave) }));
  const searchesOn = (expanded: Expanded): FineSearch[] =>
    classes.map(({ wave, modes }) => ({ modes, fine: searchFor(expanded, wave, WAVE_EFFORT) }));
  const coarse = searchesOn(expansions.at(expansions.usual));
  let fine = expansions.at(finer(expansions.usual));
  let last = attempt(
    searchesOn(fine).map((search, k) => ({ ...search, coarse: coarse[k].fine })),
    fine.rates,
    count,
    tolerance,
  );
  for (let refinements = 0; refinements < MAX_REFINEMENTS && last.excess > 1; refinements++) {
    const truncation = finer(fine.roll.truncation);
    if (!isAffordable(truncation) || (isSlow(truncation) && last.excess < BEARABLE_EXCESS)) break;
    fine = expansions.at(truncation);
    last = confirmed(last, searchesOn(fine), fine.rates, tolerance);
  }
  const { spectrum, ranked } = rank(last, parameters);
  const modes = ranked.map((pair) =>
    encodeWave(fine.roll, classes.filter((each) => each.modes === pair.modes)[0].wave, pair.mode),
  );
  return { ...spectrum, wavevector: { bloch, spanwise }, modes };
}
