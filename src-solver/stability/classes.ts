/** The roll's symmetries part its modes into classes, each of which is found by itself on the quarter cell. */
import type { Eigenvalue } from '../task.ts';

export type ModeClass = Pick<Eigenvalue, 'symmetry' | 'mirror'>;

/** What each symmetry multiplies a mode by, relative to the roll. */
export type Parities = Record<'halfTurn' | 'mirror', 1 | -1>;

const EITHER = ['keeps', 'breaks'] as const;

export function classesOf(perturbations?: 'planar'): ModeClass[] {
  const kept = EITHER.map((symmetry) => ({ symmetry }));
  return perturbations ? EITHER.flatMap((mirror) => kept.map((each) => ({ ...each, mirror }))) : kept;
}

export function paritiesOf({ symmetry, mirror }: ModeClass): Parities {
  return { halfTurn: symmetry === 'breaks' ? -1 : 1, mirror: mirror === 'breaks' ? -1 : 1 };
}

export const isOfClass = (mode: ModeClass, { symmetry, mirror }: ModeClass): boolean =>
  mode.symmetry === symmetry && mode.mirror === mirror;

/** As in "keeps the half-turn and breaks the mirror". */
export const describeClass = ({ symmetry, mirror }: ModeClass): string =>
  `${symmetry} the half-turn${mirror ? ` and ${mirror} the mirror` : ''}`;
