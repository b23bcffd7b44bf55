/** Moves of the window. It never leaves the period, and never shrinks to where only rounding would show. */
import type { PlotDocument } from '../../src-shared/figures/document/document.ts';
import { roundLimits } from '../../src-shared/figures/document/templates.ts';
import type { FieldWindow, Interval } from '../../src-shared/figures/field/samples.ts';
import { WHOLE_PERIOD } from '../../src-shared/figures/field/samples.ts';

/** Horizontal and vertical. */
export type Pair = [number, number];

const SMALLEST_SPAN = 1e-5;
/** How many thermal boundary-layer thicknesses the close-up of the plate is tall. */
const LAYERS_SHOWN = 5;

function spanOf([from, to]: Interval): number {
  return to - from;
}

function within([low, high]: Interval, from: number, span: number): Interval {
  const start = Math.max(Math.min(from, high - span), low);
  return [start, Math.min(start + span, high)];
}

/** Magnifies about a point given in fractions of the window, from its lower left corner. */
export function zoomed(window: FieldWindow, factors: Pair, about: Pair): FieldWindow {
  const along = (axis: keyof FieldWindow, k: number): Interval => {
    const before = spanOf(window[axis]);
    const after = Math.min(Math.max(before / factors[k], SMALLEST_SPAN), spanOf(WHOLE_PERIOD[axis]));
    return within(WHOLE_PERIOD[axis], window[axis][0] + about[k] * (before - after), after);
  };
  return { phase: along('phase', 0), y: along('y', 1) };
}

/** By fractions of the window. */
export function panned(window: FieldWindow, by: Pair): FieldWindow {
  const along = (axis: keyof FieldWindow, k: number): Interval =>
    within(WHOLE_PERIOD[axis], window[axis][0] + by[k] * spanOf(window[axis]), spanOf(window[axis]));
  return { phase: along('phase', 0), y: along('y', 1) };
}

/** The part between two corners, given in fractions of the window. */
export function cropped(window: FieldWindow, corner: Pair, opposite: Pair): FieldWindow {
  const along = (axis: keyof FieldWindow, k: number): Interval => {
    const span = spanOf(window[axis]);
    const from = window[axis][0] + Math.min(corner[k], opposite[k]) * span;
    return within(WHOLE_PERIOD[axis], from, Math.max(Math.abs(corner[k] - opposite[k]) * span, SMALLEST_SPAN));
  };
  return { phase: along('phase', 0), y: along('y', 1) };
}

export function boundaryLayerWindow(thickness: number): FieldWindow {
  return { phase: [0, 1], y: [-1, -1 + Math.min(LAYERS_SHOWN * thickness, 1)] };
}

export function isWhole({ phase, y }: FieldWindow): boolean {
  return spanOf(phase) === 1 && spanOf(y) === 2;
}

/** Where the centre of a keyboard zoom lies: on a plate that the window touches alone, so as to stay on it. */
export function anchorOf({ y: [bottom, top] }: FieldWindow): Pair {
  if ((bottom === -1) === (top === 1)) return [0.5, 0.5];
  return [0.5, bottom === -1 ? 0 : 1];
}

/** The window as the limits of a plot of a cell with this α. Where it is whole, there are none. */
export function limitsOf({ phase, y }: FieldWindow, alpha: number): Pick<PlotDocument, 'x' | 'y'> {
  const period = (2 * Math.PI) / alpha;
  return {
    ...(spanOf(phase) < 1 && { x: roundLimits([phase[0] * period, phase[1] * period]) }),
    ...(spanOf(y) < 2 && { y: roundLimits(y) }),
  };
}
