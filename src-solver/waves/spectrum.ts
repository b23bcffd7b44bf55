/** The leading eigenvalues and modes at one wavevector. */
import type { ModeClass } from '../stability/classes.ts';
import { type Attempt, attempt, rank } from '../stability/ranking.ts';
import { FULL_EFFORT } from '../stability/search.ts';
import type { Goal } from '../stability/spectrum.ts';
import type { Mode, Spectrum } from '../task.ts';
import { finer } from './fourier-roll.ts';
import type { WaveClass } from './harmonics.ts';
import { encodeWave } from './modes.ts';
import type { Wavevector } from './results.ts';
import { type Expansions, isAffordable } from './rolls.ts';
import { classesAt, reduced, searchFor } from './search.ts';

/** Each gains about a digit. */
const MAX_REFINEMENTS = 4;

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
  let fine = expansions.at(expansions.usual);
  let last!: Attempt;
  for (let refinements = 0; refinements < MAX_REFINEMENTS && isAffordable(finer(fine.roll.truncation)); refinements++) {
    const coarse = fine;
    fine = expansions.at(finer(coarse.roll.truncation));
    const searches = classes.map(({ wave, modes }) => ({
      modes,
      coarse: searchFor(coarse, wave, FULL_EFFORT),
      fine: searchFor(fine, wave, FULL_EFFORT),
    }));
    last = attempt(searches, fine.rates, count, tolerance);
    if (last.excess <= 1) break;
  }
  const { spectrum, ranked } = rank(last, parameters);
  const modes = ranked.map((pair) =>
    encodeWave(fine.roll, classes.filter((each) => each.modes === pair.modes)[0].wave, pair.mode),
  );
  return { ...spectrum, wavevector: { bloch, spanwise }, modes };
}
