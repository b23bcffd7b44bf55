/** The Busse balloon, and the growth rate of waves over their wavevector. */
import { badRequest } from '../../api/errors.ts';
import type { Balloon, InstabilityKind } from '../../api/stability.ts';
import { knownCoordinates } from '../../literature/overlay.ts';
import { INSTABILITY_NAMES } from '../../results/stability.ts';
import type { LayerOf } from '../document/layers.ts';
import { DEFAULT_LOOK, type FieldLook } from '../field/look.ts';
import { extentOf, packValues } from '../field/samples.ts';
import { colourScale } from '../field/scale.ts';
import { gridOf, shapesOf } from '../field/shapes.ts';
import type { Series } from '../figure.ts';
import { math } from '../text.ts';
import type { Context, Part } from './part.ts';

/** The same in every figure, and told apart in grey too. */
const STYLES: Record<InstabilityKind, Pick<Series, 'color' | 'marker'>> = {
  zigzag: { color: 0, marker: 'triangle' },
  'cross-roll': { color: 1, marker: 'square' },
  'skewed-varicose': { color: 2, marker: 'diamond' },
  eckhaus: { color: 3, marker: 'circle' },
  oscillatory: { color: 4, marker: 'triangle-down' },
  knot: { color: 5, marker: 'star' },
  other: { color: 6, marker: 'cross' },
};

interface Vertex {
  ra: number;
  alpha: number;
  /** Of the edge below it and above it. */
  below: InstabilityKind;
  above: InstabilityKind;
}

function verticesOf({ boundary, corners, top }: Balloon, side: 'low' | 'high'): Vertex[] {
  const edges = boundary
    .filter((edge) => edge.side === side)
    .map((edge) => ({ ...edge, below: edge.kind, above: edge.kind }));
  const end = top ? [{ ...top, below: top[side], above: top[side] }] : [];
  return [...edges, ...corners.filter((corner) => corner.side === side), ...end].sort((a, b) => a.ra - b.ra);
}

/** Runs of vertices with one instability between them. A corner is in two. */
function piecesOf(vertices: Vertex[]): { kind: InstabilityKind; points: Vertex[] }[] {
  const pieces: ReturnType<typeof piecesOf> = [];
  for (const vertex of vertices) {
    for (const kind of new Set([vertex.below, vertex.above])) {
      if (pieces.at(-1)?.kind !== kind) pieces.push({ kind, points: [] });
      pieces[pieces.length - 1].points.push(vertex);
    }
  }
  return pieces;
}

export function balloonPart({ run, part = 'edges' }: LayerOf<'balloon'>, context: Context): Part {
  const balloon = context.sources.balloon(run);
  const headings = ['ra', 'side', 'alpha', 'kind', 'bloch', 'spanwise', 'frequency', 'error'] as const;
  const rows = balloon.boundary.map((edge) => headings.map((name) => edge[name]));
  const table: Part['table'] = { subject: `run ${run}`, make: () => ({ headings: [...headings], rows }) };
  if (part === 'optimum') {
    const line = knownCoordinates(balloon.optima, context);
    return { table, series: [{ name: math('Greatest *Nu*'), ...line, color: 'ink', line: 'dash-dot', weight: 0.9 }] };
  }
  const [low, high] = [verticesOf(balloon, 'low'), verticesOf(balloon, 'high')];
  const series = [...piecesOf(low), ...piecesOf(high)].map(({ kind, points }): Series => ({
    name: INSTABILITY_NAMES[kind],
    ...knownCoordinates(points, context),
    ...STYLES[kind],
    weight: 0.9,
  }));
  const { x, y } = knownCoordinates([...low, ...high.toReversed()], context);
  if (x.some((value, k) => Number.isNaN(value + y[k]))) throw badRequest('A balloon is drawn between Ra and a width.');
  const shapes =
    x.length > 2 ? [{ paths: [x.flatMap((value, k) => [value, y[k]])], fill: 'muted' as const, opacity: 0.14 }] : [];
  return { series, shapes, table };
}

/** Short waves are damped so fast that they would take all the colours. These end at this many typical rates. */
const DEEPEST = 3;

export function growthMapPart({ solution, run }: LayerOf<'growth-map'>, { sources }: Context): Part {
  const { survey, timeUnit } = sources.spectrum(solution, run);
  if (!survey) throw badRequest(`Run ${run} has no map of growth rates; compute the stability to all perturbations.`);
  const { bloch: x, spanwise: y, growth } = survey.map;
  const rates = y.flatMap((_, j) => growth.map((column) => column[j]));
  const samples = { x, y, values: packValues(rates) };
  const highest = Math.max(...rates, survey.fastest?.re ?? 0);
  const typical = Math.abs(rates.toSorted((a, b) => b - a)[Math.floor(rates.length / 3)]);
  const lowest = Math.max(Math.min(...rates), -DEEPEST * Math.max(highest, typical));
  const look: FieldLook = { ...DEFAULT_LOOK, levels: 20, range: [lowest, Math.max(highest, lowest + typical)] };
  const scale = colourScale([gridOf(samples)], {}, look);
  const [min, max] = scale.limits;
  const axis = (label: string, [from, to]: number[]): Part['x'] => ({ label, min: from, max: to });
  const { fastest } = survey;
  const name = fastest && `Fastest: ${INSTABILITY_NAMES[fastest.kind]}`;
  const rows = x.flatMap((bloch, i) => y.map((spanwise, j) => [bloch, spanwise, growth[i][j]]));
  return {
    shapes: shapesOf(samples, scale, look),
    series: name
      ? [{ name, x: [fastest.bloch], y: [fastest.spanwise], marker: 'star', color: 'ink', line: 'none', weight: 1.5 }]
      : [],
    x: axis('Bloch wavenumber', extentOf(x)),
    y: axis('Spanwise wavenumber', extentOf(y)),
    colorBar: {
      label: math(`Re *λ* (${timeUnit})`),
      min,
      max,
      colors: scale.colours,
      levels: scale.levels,
      pointed: scale.saturates,
    },
    table: { subject: `map ${run}`, make: () => ({ headings: ['bloch', 'spanwise', 'growth'], rows }) },
  };
}
