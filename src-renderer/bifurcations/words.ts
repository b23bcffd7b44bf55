import type { BranchOrigin, StateSymmetry } from '../../src-shared/results/records.ts';
import { describePoint } from '../runs/words.ts';

const SYMMETRIES: Record<StateSymmetry, string> = {
  'mirror+half-turn': 'A roll: it keeps the mirror and the half-turn.',
  'half-turn': 'A tilted roll: it keeps the half-turn, and not the mirror.',
  mirror: 'A mixed mode: it keeps the mirror, and not the half-turn.',
  glide: 'A travelling wave: it keeps only the glide, a shift by half a period with y → −y.',
  none: 'A travelling wave: it keeps none of a roll’s symmetries.',
};

export const describeSymmetry = (symmetry: StateSymmetry): string => SYMMETRIES[symmetry];

export function describeBirth(origin: BranchOrigin): string {
  const kind = [origin.criticality, origin.type === 'hopf' ? 'Hopf point' : 'branch point'].filter(Boolean).join(' ');
  return `Born at a ${kind}: ${describePoint(origin)}.`;
}
