/** What a spectrum says about a roll. */
import type { Eigenvalue, InstabilityKind, Perturbations, Spectrum } from '../api/stability.ts';
import { counted, formatNumber } from '../notation/numbers.ts';
import type { Solution, StabilitySummary } from './records.ts';
import { STATE_NAMES, hasMirror } from './symmetry.ts';

/** Whatever calls a roll stable must say to what: in full, and for a verdict's own sentence. */
export const PERTURBATIONS: Record<Perturbations, { full: string; brief: string }> = {
  mirror: {
    full: 'two-dimensional, mirror-symmetric perturbations of the same period, which keep or break the half-turn symmetry',
    brief: 'mirror-symmetric 2D perturbations of its own period',
  },
  planar: {
    full: 'all two-dimensional perturbations of the same period, mean flow included',
    brief: 'all 2D perturbations of its own period',
  },
  wave: { full: 'Bloch and spanwise waves of one wavevector', brief: 'waves of this wavevector' },
  all: { full: 'all perturbations, of every Bloch and spanwise wavenumber', brief: 'all perturbations, in 2D and 3D' },
};

export const INSTABILITY_NAMES: Record<InstabilityKind, string> = {
  eckhaus: 'Eckhaus',
  zigzag: 'Zigzag',
  'cross-roll': 'Cross-roll',
  'skewed-varicose': 'Skewed varicose',
  knot: 'Knot',
  oscillatory: 'Oscillatory',
  other: 'Other',
};

/** What the summaries of these solutions are all for. One for `planar` counts as one for `mirror` where it is stable. */
export function perturbationsOf(solutions: readonly Pick<Solution, 'stability'>[]): 'mirror' | 'planar' {
  return solutions.every(({ stability }) => !stability || stability.perturbations) ? 'planar' : 'mirror';
}

type Setting = Pick<Spectrum, 'wavevector' | 'stateSymmetry'>;

/** What an eigenvalue's `symmetry` is about. A glide is the shift by half a period with y → −y. */
export function symmetryIn({ wavevector, stateSymmetry }: Setting): string {
  const isWave = wavevector && (wavevector.bloch > 0 || wavevector.spanwise > 0);
  return isWave || stateSymmetry === 'glide' ? 'glide' : 'half-turn';
}

/** A mode can keep or break only what its state has. */
export function classOf(
  { symmetry, mirror }: Partial<Pick<Eigenvalue, 'symmetry' | 'mirror'>>,
  { stateSymmetry = 'mirror+half-turn' }: Setting,
): Partial<Pick<Eigenvalue, 'symmetry' | 'mirror'>> {
  return {
    ...(symmetry && stateSymmetry !== 'mirror' && stateSymmetry !== 'none' && { symmetry }),
    ...(mirror && hasMirror(stateSymmetry) && { mirror }),
  };
}

/** As in "keeps the half-turn, breaks the mirror". */
export function describeClass(eigenvalue: Pick<Eigenvalue, 'symmetry' | 'mirror'>, spectrum: Setting): string {
  const { symmetry, mirror } = classOf(eigenvalue, spectrum);
  const parts = [symmetry && `${symmetry} the ${symmetryIn(spectrum)}`, mirror && `${mirror} the mirror`];
  return parts.filter(Boolean).join(', ') || (spectrum.stateSymmetry === 'mirror' ? 'keeps the mirror' : 'no symmetry');
}

type Found = Pick<Spectrum, 'eigenvalues' | 'mayHideGrowth'> &
  Partial<Pick<Spectrum, 'perturbations' | 'survey' | 'stateSymmetry'>>;

/** A growth rate counts only where it exceeds its error. `eigenvalues` is not empty. */
export function summariseStability({ eigenvalues, mayHideGrowth, perturbations, survey }: Found): StabilitySummary {
  const [{ re, im }] = eigenvalues;
  const unstable = eigenvalues.filter((each) => each.re > each.error).length;
  const isStable = !mayHideGrowth && !survey?.longWaves.length && eigenvalues.every((each) => each.re < -each.error);
  return {
    growthRate: re,
    frequency: im,
    unstable,
    verdict: unstable > 0 ? 'unstable' : isStable ? 'stable' : 'undecided',
    ...(perturbations === 'planar' && { perturbations }),
  };
}

/** One sentence that is true by itself: it names the perturbations, and claims no more than was found. */
export function describeVerdict(spectrum: Found): string {
  const { verdict, unstable } = summariseStability(spectrum);
  const { brief } = PERTURBATIONS[spectrum.perturbations ?? 'mirror'];
  const state = STATE_NAMES[spectrum.stateSymmetry ?? 'mirror+half-turn'];
  const fastest = spectrum.survey?.fastest;
  if (fastest) {
    const place = `bloch = ${formatNumber(fastest.bloch, 4)}, spanwise = ${formatNumber(fastest.spanwise, 4)}`;
    const name = fastest.kind === 'other' ? 'has no usual name' : `is ${fastest.kind}`;
    return `The roll is unstable. Its fastest instability ${name}, and grows at ${formatNumber(fastest.re, 5)} (${place}).`;
  }
  if (verdict === 'stable')
    return `The ${state} is stable to ${brief}${spectrum.survey ? '' : '; others were not tested, and may grow'}.`;
  if (verdict === 'unstable') {
    const bound = unstable === spectrum.eigenvalues.length ? 'at least ' : '';
    return `The ${state} is unstable to ${bound}${counted(unstable, 'mode')} among ${brief}.`;
  }
  const reason = spectrum.mayHideGrowth
    ? 'a mode that did not converge may grow'
    : 'a growth rate is smaller than its error';
  return `The ${state}'s stability to ${brief} is undecided: ${reason}.`;
}
