/** Curves made of the points of several branches: envelopes, slices, peaks and ratios. */
import { greatest, least } from 'd3-array';
import { isSame } from '../../fitting/variables.ts';
import { knownCoordinates } from '../../literature/overlay.ts';
import { counted, typesetNumber } from '../../notation/numbers.ts';
import type { Solution } from '../../results/records.ts';
import type { LayerOf } from '../document/layers.ts';
import type { Series } from '../figure.ts';
import { QUANTITIES, variesAlong, type QuantityName } from '../quantities.ts';
import { math, spansOf, type Span } from '../text.ts';
import { pointsOf } from './branches.ts';
import { peaksOf } from './cubics.ts';
import type { BranchData, Context, Part } from './part.ts';

const equation = (name: QuantityName, solution: Solution): string =>
  `${QUANTITIES[name].symbol} = ${typesetNumber(QUANTITIES[name].value(solution), 4)}`;

/** One curve for each name, in the order of `along`. */
function curvesOf(
  solutions: Solution[],
  along: QuantityName,
  nameOf: (solution: Solution) => string[],
  context: Context,
): Series[] {
  const { value } = QUANTITIES[along];
  const fullName = (solution: Solution): string =>
    [...nameOf(solution), ...(solution.walls === 'free-slip' ? [solution.walls] : [])].join(', ');
  return [...Map.groupBy(solutions, fullName)].map(([name, points]) => ({
    name,
    ...pointsOf(
      points.toSorted((a, b) => value(a) - value(b)),
      context,
    ),
  }));
}

export function envelopePart(layer: LayerOf<'envelope'>, context: Context): Part {
  const all = layer.branches.flatMap((id) => context.sources.branch(id).solutions);
  const places = Map.groupBy(all, ({ ra, pr, walls }) => `${ra} ${pr} ${walls}`);
  const highest = [...places.values()].flatMap((rivals) => greatest(rivals, ({ nu }) => nu) ?? []);
  const shown = highest.filter(({ maximum }) => layer.maximum === undefined || maximum === layer.maximum);
  const isAlongPrandtl = context.x === 'pr' || (context.x !== 'ra' && new Set(all.map(({ ra }) => ra)).size === 1);
  const [along, held] = isAlongPrandtl ? (['pr', 'ra'] as const) : (['ra', 'pr'] as const);
  const beaten = shown.filter(({ optimal }) => optimal === false).length;
  const series = curvesOf(shown, along, (solution) => ['Envelope', equation(held, solution)], context);
  const notes =
    beaten > 0 ? [`At ${counted(beaten, 'point')} of the envelope, a maximum on another branch is higher.`] : [];
  return { series, data: shown, notes };
}

export function slicePart({ branches, at }: LayerOf<'slice'>, context: Context): Part {
  const notes: string[] = [];
  const points = branches.flatMap((id) => {
    const { along, solutions } = context.sources.branch(id);
    const { value, symbol } = QUANTITIES[along];
    const found = solutions.filter((solution) => isSame(value(solution), at));
    const nearest = least(solutions, (solution) => Math.abs(Math.log(value(solution) / at)));
    if (found.length === 0) {
      const hint = nearest ? `; the nearest is at ${equation(along, nearest)}` : '';
      notes.push(`Branch ${id} has no point at ${symbol} = ${typesetNumber(at)}${hint}.`);
    }
    return found;
  });
  const nameOf = (solution: Solution): string[] => [
    ...(['ra', 'pr', 'alpha'] as const)
      .filter((name) => !variesAlong(context.x, name))
      .map((name) => (name === 'alpha' && solution.maximum ? `maximum ${solution.maximum}` : equation(name, solution))),
    ...(solution.folds > 0 ? [`beyond fold ${solution.folds}`] : []),
  ];
  return { series: curvesOf(points, context.x, nameOf, context), data: points, notes };
}

export function maximaPart({ branches, peak }: LayerOf<'maxima'>, context: Context): Part {
  const peaks = branches.flatMap((id) => {
    const { along, solutions } = context.sources.branch(id);
    const found = along === 'alpha' ? peaksOf(solutions) : [];
    const chosen = found.filter((_, index) => peak === undefined || index + 1 === peak);
    return chosen.map((top) => ({ ra: solutions[0].ra, pr: solutions[0].pr, ...top }));
  });
  const notes = peaks.map(() => 'Interpolated between the computed rolls');
  const style = { color: 'ink', line: 'none', marker: 'triangle', open: true, weight: 1.2 } as const;
  return { series: [{ name: 'Maxima (interpolated)', ...knownCoordinates(peaks, context), notes, ...style }] };
}

export function ratioPart(layer: LayerOf<'ratio'>, context: Context): Part {
  const [top, bottom] = [layer.branch, layer.over].map((id) => context.sources.branch(id));
  const [x, y] = [QUANTITIES[context.x], QUANTITIES[context.y]];
  const points = top.solutions.flatMap((one) => {
    const other = bottom.solutions.find((each) => isSame(x.value(each), x.value(one)) && each.folds === one.folds);
    return other ? { id: one.id, x: x.value(one), y: y.value(one) / y.value(other) } : [];
  });
  const symbolOf = ({ maximum, id }: BranchData): Span[] =>
    spansOf(
      y.typeset,
      math(`_{${maximum === undefined || top.maximum === bottom.maximum ? `branch ${id}` : maximum}}`),
    );
  const column = (name: 'id' | 'x' | 'y'): number[] => points.map((point) => point[name]);
  return {
    series: [{ name: `${top.name} over ${bottom.name}`, x: column('x'), y: column('y'), ids: column('id') }],
    y: { label: spansOf(symbolOf(top), ' / ', symbolOf(bottom)) },
    notes: points.length > 0 ? [] : [`Branches ${top.id} and ${bottom.id} have no point at the same ${x.symbol}.`],
  };
}
