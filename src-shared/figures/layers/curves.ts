/** An event as a curve in two parameters. */
import { pairs } from 'd3-array';
import type { CurvePoint, EventCurve } from '../../api/bifurcations.ts';
import { typesetNumber } from '../../notation/numbers.ts';
import { fromPrandtl } from '../../notation/prandtl.ts';
import { EVENT_NAMES, typesetParameters } from '../../results/words.ts';
import type { LayerOf } from '../document/layers.ts';
import type { Annotation, Series } from '../figure.ts';
import { QUANTITIES, variesAlong, type QuantityName } from '../quantities.ts';
import { withItalicSymbols } from '../text.ts';
import type { Context, Part } from './part.ts';

/** As in "Maximum 2 appears". Beyond a turn in Pr, the opposite happens as Ra rises. */
export function nameOfCurve({ event: { type, maximum }, points }: EventCurve): string {
  if (maximum === undefined) return EVENT_NAMES[type];
  if (type === 'crossover') return 'The lead changes';
  const rises = pairs(points, (from, to) => Math.sign(fromPrandtl(to.pr) - fromPrandtl(from.pr)));
  if (rises.includes(1) && rises.includes(-1)) return `Maximum ${maximum} vanishes or appears`;
  return EVENT_NAMES[type].replace('Maximum', `Maximum ${maximum}`);
}

/** The parameter that is neither followed nor solved for. Maxima choose their own α, so their curves hold none. */
export function heldOn({ event, along, free }: EventCurve): string[] {
  const names = ['ra', 'pr', 'alpha'] as const;
  const isHeld = (name: string): boolean => name !== along && name !== free && !(name === 'alpha' && event.maximum);
  return [
    ...typesetParameters(event).filter((_, index) => isHeld(names[index])),
    ...(event.walls === 'free-slip' ? [event.walls] : []),
  ];
}

const valueAt = (name: QuantityName, { event }: EventCurve, point: CurvePoint): number =>
  QUANTITIES[name].value({ ...event, ...point });

function pointsOf(curve: EventCurve, points: CurvePoint[], { x, y }: Context): Pick<Series, 'x' | 'y' | 'notes'> {
  return {
    x: points.map((point) => valueAt(x, curve, point)),
    y: points.map((point) => valueAt(y, curve, point)),
    notes: points.map((point) => typesetParameters(point, 5).join(', ')),
  };
}

/** Each is labelled with the value at which the curve turns back, inside the bend: outside it the plot may end. */
function turnsPart(curve: EventCurve, context: Context): Part {
  const { points, along } = curve;
  const axis = (['x', 'y'] as const).find((name) => variesAlong(context[name], along));
  const turns = points.filter(({ isTurn }) => isTurn);
  const annotations = turns.flatMap((turn): Annotation[] => {
    const neighbour = points.at(points.indexOf(turn) - 1) ?? turn;
    if (!axis || context.plot.compensate) return [];
    const [here, there] = [turn, neighbour].map((point) => valueAt(context[axis], curve, point));
    const text = withItalicSymbols(`${QUANTITIES[context[axis]].symbol} = ${typesetNumber(here, 4)}`);
    const side = ({ x: ['left', 'right'], y: ['below', 'above'] } as const)[axis][here < there ? 1 : 0];
    return [{ type: 'text', text, at: [valueAt(context.x, curve, turn), valueAt(context.y, curve, turn)], side }];
  });
  const style = { color: 'ink', line: 'none', marker: 'circle', open: true } as const;
  return { series: [{ name: 'Turning point', ...pointsOf(curve, turns, context), ...style }], annotations };
}

export function curvePart({ run, part = 'line' }: LayerOf<'curve'>, context: Context): Part {
  const { sources, plot } = context;
  const curve = sources.curve(run);
  if (part === 'turns') return turnsPart(curve, context);
  const others = plot.layers.flatMap((layer) => (layer.kind === 'curve' ? sources.curve(layer.run) : []));
  const differs = others.some((other) => heldOn(other).join() !== heldOn(curve).join());
  const name = [nameOfCurve(curve), ...(differs ? heldOn(curve) : [])].join(', ');
  return { series: [{ name, ...pointsOf(curve, curve.points, context), weight: 1.2 }], data: curve.points };
}
