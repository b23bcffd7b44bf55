/** Evaluates a sum of flows for a figure: the parts of a state, of a mode or of a snapshot, one for each symmetry class. */
import { range } from 'd3-array';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { CutView, FieldView, FlowSamples, FlowView, LineCut } from '../../src-shared/api/fields.ts';
import {
  type FieldQuantity,
  type FieldSamples,
  type FieldUnits,
  type FieldWindow,
  type Interval,
  MIN_WINDOW,
  packValues,
} from '../../src-shared/figures/field/samples.ts';
import {
  type Flow,
  gradedPositions,
  meanTemperature,
  type Points,
  unfoldedBoxes,
  unfoldedEdges,
} from '../../src-solver/analysis/sampling.ts';
import { coefficientsOf } from '../../src-solver/elements/equations.ts';
import { meanFlow, sampleParts, sum } from '../exchange/fields/sums.ts';
import { type Wave, planOf, waveValues } from './sample-waves.ts';

export interface Superposition {
  parts: Flow[];
  /** If the sum is a small perturbation of this flow, its heat flux is the first-order change in that flow's. */
  about?: Flow[];
  /** Drawn instead of the parts, which are then its roll. */
  wave?: Wave;
  /** Subtracted after both are in their own units. */
  minus?: Flow[];
  /** For an orbit: the greatest mean flow over its period, in the solver's units. */
  peakMeanFlow?: () => number;
  title: string;
  facts?: string;
  notes: string[];
}

/** Beyond this the samples could not resolve each period. */
const MOST_PERIODS = 12;
const CUT_POINTS = 401;

function sampleSum(
  { parts, about }: Pick<Superposition, 'parts' | 'about'>,
  quantity: FieldQuantity,
  points: Points,
): Float64Array {
  const separate = sampleParts(parts, quantity, points);
  if (quantity !== 'flux' || (parts.length === 1 && !about)) return separate;

  // In the flux vT/κ − T_y, each flow's velocity also carries the others' temperature.
  const { kappa } = coefficientsOf(parts[0].parameters);
  const carried = (carriers: Flow[], heat: Flow[], sign = 1): Float64Array => {
    const temperature = sampleParts(heat, 'temperature', points);
    return sampleParts(carriers, 'v', points).map((v, n) => (sign * v * temperature[n]) / kappa);
  };
  const advected = about ? [carried(parts, about), carried(about, parts)] : [carried(parts, parts)];
  return sum([separate, ...parts.map((part) => carried([part], [part], -1)), ...advected]);
}

const periodOf = ({ parts }: Superposition): number => (2 * Math.PI) / parts[0].parameters.alpha;

function unitsOf({ parts, minus = [] }: Superposition, asked: FieldUnits): FieldUnits {
  return [...parts, ...minus].some(({ parameters }) => parameters.pr === Infinity) ? 'thermal' : asked;
}

function unitOf({ parameters }: Flow, quantity: FieldQuantity, units: FieldUnits): number {
  if (quantity === 'temperature' || quantity === 'flux') return 1;
  return units === 'thermal' ? coefficientsOf(parameters).kappa : Math.sqrt(parameters.pr);
}

function valuesOf(
  flows: Superposition,
  quantity: FieldQuantity,
  units: FieldUnits,
  { phase, y }: Points,
): Float64Array {
  const points = { phase: phase.map((each) => each - Math.floor(each)), y };
  const inUnits = (values: Float64Array, flow: Flow, sign = 1): Float64Array => {
    const unit = unitOf(flow, quantity, units);
    return values.map((value) => (sign * value) / unit);
  };
  const { parts, wave, minus } = flows;
  const values = wave
    ? waveValues(wave, quantity, { x: phase.map((each) => each * periodOf(flows)), y, z: [0] })
    : sampleSum(flows, quantity, points);
  const own = inUnits(values, parts[0]);
  return minus ? sum([own, inUnits(sampleSum({ parts: minus }, quantity, points), minus[0], -1)]) : own;
}

function meanOf({ parts, minus = [], wave }: Superposition, y: number[]): number[] {
  if (wave) return y.map(() => 0);
  const less = minus.map((part) => meanTemperature(part, y).map((value) => -value));
  return [...sum([...parts.map((part) => meanTemperature(part, y)), ...less])];
}

function meanFlowOf({ parts, minus = [] }: Superposition, units: FieldUnits, y: number[]): number[] {
  const inUnits = (flows: Flow[], sign: number): number[] =>
    meanFlow(flows, y).map((u) => (sign * u) / unitOf(flows.at(0) ?? parts[0], 'u', units));
  return [...sum([inUnits(parts, 1), inUnits(minus, -1)])];
}

/** The element edges of every period that the window reaches into. */
function edgesOver({ parts }: Superposition, { phase: [from, to] }: FieldWindow): Points {
  const { phase, y } = unfoldedEdges(parts[0].mesh);
  const periods = range(Math.floor(from), Math.ceil(to));
  return { phase: [periods[0], ...periods.flatMap((period) => phase.slice(1).map((edge) => period + edge))], y };
}

function boxesOver(flows: Superposition, { phase: [from, to], y: [low, high] }: FieldWindow): FieldSamples['boxes'] {
  const [period, boxes] = [periodOf(flows), unfoldedBoxes(flows.parts[0].mesh)];
  return range(Math.floor(from), Math.ceil(to))
    .flatMap((shift) =>
      boxes.map(({ left, right, bottom, top }): [number, number, number, number] => [
        period * Math.max(shift + left, from),
        period * Math.min(shift + right, to),
        Math.max(bottom, low),
        Math.min(top, high),
      ]),
    )
    .filter(([left, right, bottom, top]) => left < right && bottom < top);
}

export function sampleFlows(flows: Superposition, request: FieldView): FieldSamples {
  const { quantity, window, columns, rows, streamlines } = request;
  const [units, period, edges] = [unitsOf(flows, request.units), periodOf(flows), edgesOver(flows, window)];
  const points = {
    phase: gradedPositions(edges.phase, window.phase, columns),
    y: gradedPositions(edges.y, window.y, rows),
  };
  const inside = (axis: 'phase' | 'y'): number[] =>
    edges[axis].filter((edge) => edge > window[axis][0] && edge < window[axis][1]);
  return {
    quantity,
    units,
    ...(flows.minus && { isDifference: true }),
    period,
    x: points.phase.map((phase) => phase * period),
    y: points.y,
    values: packValues(valuesOf(flows, quantity, units, points)),
    ...(streamlines && !flows.wave && { psi: packValues(valuesOf(flows, 'psi', units, points)) }),
    meanTemperature: meanOf(flows, points.y),
    edges: { x: inside('phase').map((phase) => phase * period), y: inside('y') },
    boxes: boxesOver(flows, window),
  };
}

function windowOf(flows: Superposition, { x: [left, right], y: [bottom, top] }: FlowView['window']): FieldWindow {
  const period = periodOf(flows);
  const phase: Interval = [(left ?? 0) / period, right === null ? 1 : right / period];
  const y: Interval = [Math.max(bottom ?? -1, -1), Math.min(top ?? 1, 1)];
  if (!(y[1] - y[0] >= MIN_WINDOW)) throw badRequest('The limits of y must ascend, and the layer lies from −1 to 1.');
  if (!(phase[1] - phase[0] >= MIN_WINDOW && phase[1] - phase[0] <= MOST_PERIODS)) {
    throw badRequest(
      `The limits of x must ascend, and span at most ${MOST_PERIODS} periods of ${period.toPrecision(4)}.`,
    );
  }
  return { phase, y };
}

export function sampleFlow(flows: Superposition, view: FlowView): FlowSamples {
  const { title, facts, notes, parts, wave } = flows;
  if (wave?.plane !== undefined) {
    const [{ quantity }, units] = [view, unitsOf(flows, view.units)];
    const [{ x, z, values }, unit] = [planOf(parts[0], wave, view), unitOf(parts[0], quantity, units)];
    const grid = {
      x,
      y: z,
      isPlan: true,
      values: packValues(values.map((value) => value / unit)),
      edges: { x: [], y: [] },
    };
    return { title, facts, notes, samples: { quantity, units, period: periodOf(flows), meanTemperature: [], ...grid } };
  }
  return { title, facts, notes, samples: sampleFlows(flows, { ...view, window: windowOf(flows, view.window) }) };
}

export function cutFlows(flows: Superposition, { quantity, x, y, ...view }: CutView): LineCut {
  if (x !== undefined && y !== undefined) throw badRequest('A cut needs either an x or a y.');
  const [units, period, window] = [unitsOf(flows, view.units), periodOf(flows), windowOf(flows, view.window)];
  const edges = edgesOver(flows, window);
  const about = { title: flows.title, notes: flows.notes, quantity, units, ...(flows.minus && { isDifference: true }) };
  if (y !== undefined) {
    const phase = gradedPositions(edges.phase, window.phase, CUT_POINTS);
    return {
      ...about,
      along: phase.map((each) => each * period),
      values: [...valuesOf(flows, quantity, units, { phase, y: [y] })],
    };
  }
  const along = gradedPositions(edges.y, window.y, CUT_POINTS);
  if (x === undefined && quantity === 'u') {
    const peak = flows.peakMeanFlow && flows.peakMeanFlow() / unitOf(flows.parts[0], 'u', units);
    return { ...about, along, values: meanFlowOf(flows, units, along), ...(peak && { peak }) };
  }
  if (x === undefined) return { ...about, along, values: meanOf(flows, along) };
  return { ...about, along, values: [...valuesOf(flows, quantity, units, { phase: [x / period], y: along })] };
}
