/** A state's symmetries part its modes into classes, each of which is found by itself on the state's own mesh. */
import { type Parities, ROLL_SYMMETRY, type StateSymmetry, hasMirror } from '../symmetry.ts';
import type { Eigenvalue } from '../task.ts';

/** A symmetry that the state lacks counts as broken. For a state with only the glide, `symmetry` is about that. */
export type ModeClass = Pick<Eigenvalue, 'symmetry' | 'mirror'>;

const EITHER = ['keeps', 'breaks'] as const;
const BROKEN = ['breaks'] as const;

/** A state without the mirror has no modes that keep it, so all of its modes are planar. */
export function classesOf(perturbations?: 'planar', state: StateSymmetry = ROLL_SYMMETRY): ModeClass[] {
  const classes = (state === 'mirror' || state === 'none' ? BROKEN : EITHER).map((symmetry) => ({ symmetry }));
  if (hasMirror(state) && !perturbations) return classes;
  return (hasMirror(state) ? EITHER : BROKEN).flatMap((mirror) => classes.map((each) => ({ ...each, mirror })));
}

/** The glide's sign is the product of the other two. */
export function paritiesOf({ symmetry, mirror }: ModeClass, state: StateSymmetry = ROLL_SYMMETRY): Parities {
  return { halfTurn: (symmetry === 'breaks') === (state === 'glide') ? 1 : -1, mirror: mirror === 'breaks' ? -1 : 1 };
}

export const isOfClass = (mode: ModeClass, { symmetry, mirror }: ModeClass): boolean =>
  mode.symmetry === symmetry && mode.mirror === mirror;

/** As in "keeps the half-turn and breaks the mirror". */
export function describeModes({ symmetry, mirror }: ModeClass, state: StateSymmetry): string {
  if (state === 'glide') return `${symmetry} the glide`;
  return `${symmetry} the half-turn${mirror ? ` and ${mirror} the mirror` : ''}`;
}
