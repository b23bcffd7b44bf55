/** Hopf and branch points: the growth rate of one mode is zero. */
import { classOf, frequencyOf, stateAt } from '../bifurcations/parent.ts';
import { ASCENDING, progressAlong } from '../continuation/coordinates.ts';
import { atResolution } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { type ElementGrid, raised } from '../elements/grid.ts';
import { TEMPERATURE, meshOf } from '../elements/mesh.ts';
import type { ComplexVector } from '../linalg/hessenberg.ts';
import { type Parameters, describeParameters, parametersOf } from '../parameters.ts';
import { eventAt } from '../rolls/results.ts';
import type { ModeClass } from '../stability/classes.ts';
import { rateFactor } from '../stability/ranking.ts';
import { type Roll, normalised, saveMode, solvedOn, transferMode } from '../stability/spectrum.ts';
import { eigenpairNear } from '../stability/tracking.ts';
import { type BranchEvent, SolveError } from '../task.ts';
import { type Axis, type Locator, type Measured, zeroAlong } from './locator.ts';

interface NeutralMode extends Measured {
  roll: Roll;
  modes: ModeClass;
  /** In the engine's units, like the growth rate in `value`. */
  frequency: number;
  mode?: ComplexVector;
}

/** The cosine between the modes at the two ends of a step. With less, another eigenvalue has been taken for this one. */
const LEAST_OVERLAP = 0.7;
/** Between the stops, the last step of the secant method is not checked. */
const ROUGH_TOLERANCE = 1e-4;
/** In the coordinates of continuation: how far two degrees more may move the event. Its own error is far less. */
const LARGEST_CHANGE = 1e-4;
const MAX_REFINEMENTS = 3;

/** Of the temperatures, whatever their complex factors. */
function overlapOf(grid: ElementGrid, one: ComplexVector, other: ComplexVector): number {
  const mesh = meshOf(grid);
  const [a, b, c, d] = [one.re, one.im, other.re, other.im].map((part) => mesh.field(part, TEMPERATURE));
  const mean = mesh.meanProduct.bind(mesh);
  const sizes = (mean(a, a) + mean(b, b)) * (mean(c, c) + mean(d, d));
  return Math.hypot(mean(a, c) + mean(b, d), mean(a, d) - mean(b, c)) / Math.sqrt(sizes);
}

export class NeutralModes implements Locator<NeutralMode> {
  private readonly engine: DirectEngine;

  constructor(engine: DirectEngine) {
    this.engine = engine;
  }

  start(event: BranchEvent): NeutralMode {
    const saved = stateAt(this.engine, event);
    const known = { modes: classOf(event), frequency: frequencyOf(event), slopes: {}, roll: saved };
    return this.measured(known, solvedOn(this.engine, saved, this.engine.adapt(saved, 1)));
  }

  locate(from: NeutralMode, guess: Parameters, free: Axis): NeutralMode {
    return zeroAlong((last, parameters) => this.movedTo(last, parameters), from, guess, free, ROUGH_TOLERANCE);
  }

  eventAt(place: NeutralMode, free: Axis): { event: BranchEvent; notes: string[] } {
    const { engine } = this;
    let [coarse, fine, change] = [place.roll, place, Infinity];
    for (let count = 0; count < MAX_REFINEMENTS && change > LARGEST_CHANGE; count++) {
      if (count > 0) coarse = atResolution(engine, coarse, coarse.resolution / 100);
      const grid = raised(coarse.grid);
      const start = parametersOf(fine.sample);
      const onGrid = (last: NeutralMode, parameters: Parameters): NeutralMode =>
        this.measured(last, solvedOn(engine, { ...last.roll, parameters }, grid));
      fine = zeroAlong(onGrid, fine, start, free);
      change = Math.abs(progressAlong(ASCENDING[free], start, fine.sample));
    }
    const { roll, modes, mode, frequency, sample } = fine;
    const details = { frequency: sample.frequency ?? 0, ...modes, mode: mode && saveMode(roll, mode, frequency > 0) };
    const doubt = `The event at ${describeParameters(sample)} still moves by ${change.toExponential(0)} on the finest mesh.`;
    return {
      event: eventAt(engine, frequency > 0 ? 'hopf' : 'branch-point', roll, details),
      notes: change > LARGEST_CHANGE ? [doubt] : [],
    };
  }

  private movedTo(from: NeutralMode, parameters: Parameters): NeutralMode {
    const { point } = continueAlongLine(this.engine, from.roll, parameters);
    return this.measured(from, solvedOn(this.engine, point, point.grid));
  }

  private measured(from: Omit<NeutralMode, 'sample' | 'value'>, roll: Roll): NeutralMode {
    const { modes, slopes } = from;
    const carried = (part: Float64Array): Float64Array => transferMode(part, modes, from.roll.grid, roll.grid);
    const before = from.mode && { re: carried(from.mode.re), im: carried(from.mode.im) };
    const nu = this.engine.nusselt(roll);
    const pair = eigenpairNear(this.engine, roll, modes, from.frequency, before?.re);
    if (pair.im > 0 !== from.frequency > 0) throw new SolveError('its eigenvalue meets another');
    const mode = normalised(roll, pair.mode);
    if (before && overlapOf(roll.grid, before, mode) < LEAST_OVERLAP)
      throw new SolveError('its mode is lost among others');
    const sample = { ...roll.parameters, nu, ...(pair.im > 0 && { frequency: pair.im * rateFactor(roll.parameters) }) };
    return { sample, roll, modes, mode, slopes, frequency: pair.im, value: pair.re };
  }
}
