/** Where a branch is born, and how it leaves from there. */
import { isSame } from '../../fitting/variables.ts';
import { typesetNumber } from '../../notation/numbers.ts';
import { fromPrandtl } from '../../notation/prandtl.ts';
import { describeStates } from '../../results/bifurcations.ts';
import type { BranchEvent, BranchOrigin } from '../../results/records.ts';
import type { Series } from '../figure.ts';
import { QUANTITIES, type Landmark, type QuantityName } from '../quantities.ts';
import { parabola, type LineOptions } from './branch-line.ts';
import type { BranchData, Context } from './part.ts';

/** They are proportional to the amplitude of the mode that brings them. All else changes as its square. */
const AMPLITUDES: QuantityName[] = ['mean-flow', 'drift'];

export function isEventOf(origin: BranchOrigin, event: BranchEvent): boolean {
  const parameters = ['ra', 'pr', 'alpha'] as const;
  return (
    event.type === origin.type &&
    parameters.every((name) => isSame(fromPrandtl(event[name]), fromPrandtl(origin[name])))
  );
}

/** Without its event. A state that keeps one of the roll's symmetries is taken to be born of a roll. */
export function asLandmark({ symmetry, ...origin }: BranchOrigin): Landmark {
  return symmetry === 'none' || origin.type === 'hopf' ? { ...origin, stateSymmetry: symmetry } : origin;
}

/** `events` are those of the plot's branches. The parent's own knows more: its frequency and its symmetry. */
export function originOf({ origin }: BranchData, events: BranchEvent[], { x, y }: Context): LineOptions['origin'] {
  if (!origin) return undefined;
  const landmark = events.find((event) => isEventOf(origin, event)) ?? asLandmark(origin);
  const isSquare = (name: QuantityName): boolean =>
    !AMPLITUDES.includes(name) || QUANTITIES[name].value(landmark) !== 0;
  return { ...landmark, criticality: origin.criticality, squares: [isSquare(x), isSquare(y)] };
}

/**
 * Branches of one diagram are named alike: "Pr = 1, α = 4" and "Pr = 1, α = 4, orbits from Ra = 17000". What they share
 * becomes the title, and where they come from is said only to tell two of a kind apart. Undefined for any other names.
 */
export function namesInDiagram(branches: BranchData[]): { title: string; names: Map<number, string> } | undefined {
  const parts = branches.map(({ id, name, origin }) => {
    const kind = origin ? describeStates(origin) : 'rolls';
    const at = origin ? name.lastIndexOf(`, ${kind} from `) : name.length;
    const own = name.slice(at + 2).replace(/[\d.]+e\d+/, (number) => typesetNumber(Number(number)));
    return { id, kind, family: at < 0 ? undefined : name.slice(0, at), own };
  });
  const title = parts.at(0)?.family;
  if (!title || !branches.some(({ origin }) => origin) || parts.some(({ family }) => family !== title))
    return undefined;
  const names = parts.map(({ id, kind, own }): [number, string] => {
    const rivals = parts.filter((other) => other.id !== id && other.kind === kind);
    const name =
      rivals.length === 0 ? kind : rivals.some((other) => other.own === own) ? `${own || kind} (branch ${id})` : own;
    return [id, name[0].toUpperCase() + name.slice(1)];
  });
  return { title, names: new Map(names) };
}

/** From the least to the greatest Nu over each orbit. */
export function rangeOfNu(
  { origin, orbits = [] }: BranchData,
  from: Landmark | undefined,
  context: Context,
): Series['band'] {
  if (orbits.length === 0 || (context.y !== 'nu' && context.y !== 'nu-1')) return undefined;
  const [x, y] = [QUANTITIES[context.x].value, QUANTITIES[context.y].value];
  // Nu swings as the mode's amplitude if that keeps all the symmetries, and else as its square.
  const isSquare = origin?.symmetry !== (from?.stateSymmetry ?? 'mirror+half-turn');
  const [lower, upper] = (['minNu', 'maxNu'] as const).map((end) => {
    const edge = orbits.map((orbit): [number, number] => [x(orbit), y({ ...orbit, meanNu: orbit[end] })]);
    const lead = from && orbits[0].folds === 0 ? parabola([x(from), y(from)], edge[0], [true, isSquare]) : [];
    return [...lead.slice(0, -1), ...edge];
  });
  return { x: lower.map(([across]) => across), lower: lower.map(([, up]) => up), upper: upper.map(([, up]) => up) };
}
