/** What a state keeps of a roll's symmetry. */
import type { StateSymmetry } from './records.ts';

export const isRoll = (symmetry: StateSymmetry): boolean => symmetry === 'mirror+half-turn';

export const hasMirror = (symmetry: StateSymmetry): boolean => isRoll(symmetry) || symmetry === 'mirror';

/** One steady state of each symmetry. */
export const STATE_NAMES: Record<StateSymmetry, string> = {
  'mirror+half-turn': 'roll',
  mirror: 'mixed mode',
  'half-turn': 'tilted roll',
  glide: 'travelling wave',
  none: 'travelling wave',
};
