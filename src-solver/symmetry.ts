/**
 * A roll has mirrors between its rolls, a half-turn about each roll's centre, and their product, the glide: a shift by
 * half a period with y → −y. A state that has bifurcated from it keeps one of the three, or none.
 */
export type StateSymmetry = 'mirror+half-turn' | 'mirror' | 'half-turn' | 'glide' | 'none';

export const ROLL_SYMMETRY = 'mirror+half-turn' satisfies StateSymmetry;

/** One of the four, as two bits. A product is an exclusive or. */
export type Operation = number;
export const [IDENTITY, HALF_TURN, MIRROR, GLIDE] = [0, 1, 2, 3];

/** What the half-turn and the mirror multiply a perturbation by, relative to a roll. */
export type Parities = Record<'halfTurn' | 'mirror', 1 | -1>;

export const SYMMETRIC: Parities = { halfTurn: 1, mirror: 1 };
/** Of a shift along the layer, and so of a drift and of a net flux. */
export const OF_SHIFT: Parities = { halfTurn: -1, mirror: -1 };
export const ALL_PARITIES: Parities[] = [SYMMETRIC, { halfTurn: -1, mirror: 1 }, { halfTurn: 1, mirror: -1 }, OF_SHIFT];

export const GROUPS: Record<StateSymmetry, Operation[]> = {
  'mirror+half-turn': [IDENTITY, HALF_TURN, MIRROR, GLIDE],
  mirror: [IDENTITY, MIRROR],
  'half-turn': [IDENTITY, HALF_TURN],
  glide: [IDENTITY, GLIDE],
  none: [IDENTITY],
};

export function signUnder(operation: Operation, { halfTurn, mirror }: Parities): number {
  return (operation & HALF_TURN ? halfTurn : 1) * (operation & MIRROR ? mirror : 1);
}

export function symmetryOfGroup(operations: Operation[]): StateSymmetry {
  if (operations.length > 2) return ROLL_SYMMETRY;
  return (['none', 'half-turn', 'mirror', 'glide'] as const)[Math.max(...operations)];
}

/** What is left of a symmetry when a perturbation is added. */
export function keptBy(symmetry: StateSymmetry, parities: Parities): StateSymmetry {
  return symmetryOfGroup(GROUPS[symmetry].filter((operation) => signUnder(operation, parities) > 0));
}

/** Whether a state's own symmetries fail to tell two kinds of perturbation apart. */
export function areAlike(symmetry: StateSymmetry, one: Parities, other: Parities): boolean {
  return GROUPS[symmetry].every((operation) => signUnder(operation, one) === signUnder(operation, other));
}

export const hasMirror = (symmetry: StateSymmetry): boolean => GROUPS[symmetry].includes(MIRROR);

/** A mirror or a half-turn holds a state in place. With neither it is a travelling wave. */
export const drifts = (symmetry: StateSymmetry): boolean => areAlike(symmetry, SYMMETRIC, OF_SHIFT);
