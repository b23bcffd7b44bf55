/** Steps a perturbed roll in time, one hundredth of the task's time from checkpoint to checkpoint. */
import { maxIndex } from 'd3-array';
import { encodeFields } from '../fields.ts';
import { partsFrom } from '../flowmap/conversion.ts';
import { type FlowGrid, Space, THETA } from '../flowmap/space.ts';
import { STEP_TOLERANCE, Stepper, requireFinitePrandtl } from '../flowmap/stepper.ts';
import { shifted } from '../flowmap/symmetries.ts';
import type { Advance, Job } from '../job.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import { requireBytes } from '../memory.ts';
import type { Parameters } from '../parameters.ts';
import {
  EVOLVE_STOPS,
  type Eigenvalue,
  type EvolutionStretch,
  type EvolveTask,
  type Monitor,
  type Seed,
  SolveError,
} from '../task.ts';
import { baseState } from './base-state.ts';
import { type Growth, fitGrowth } from './growth.ts';
import { perturbationFor } from './perturbation.ts';

type PartGrowth = Growth & { symmetry: 1 | -1; mirror?: 1 | -1 };

interface Position {
  /** How many of this task's stretches are done. */
  stretch: number;
  parameters: Parameters;
  grid: FlowGrid;
  steady: Vector;
  steadyNuError?: number;
  /** Of a travelling wave. */
  phaseSpeed?: number;
  eigenvalue?: Eigenvalue;
  state: Vector;
  /** The mean Nu of each stretch since t = 0, and when it ends. */
  means: { until: number; nu: number }[];
  growth: PartGrowth | null;
}

/** In distance from the roll: above round-off, and below where the nonlinear terms tell. */
const LINEAR_RANGE = [1e-9, 3e-3];
/** Above this the fit blends several modes. Empirical. */
const LARGEST_MISFIT = 0.02;
/** Two fits that differ by less than this share of their size are of one mode. */
const SAME_MODE = 0.25;
/** A sample every few steps catches any frequency that the stepper resolves, up to a limit on the record's size. */
const STEPS_PER_SAMPLE = 8;
const SAMPLES_PER_STRETCH = [5, 200];
/** The tolerance in Nu that the stepper's own suits. A looser one gains little, as stability then limits the step. */
const USUAL_TOLERANCE = 1e-6;

const SIGNS = [1, -1] as const;

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

export class EvolveJob implements Job<Position> {
  private readonly task: EvolveTask;
  private readonly seed?: Seed;
  private readonly monitor: Monitor;

  constructor(task: EvolveTask, seed: Seed | undefined, monitor: Monitor) {
    this.task = task;
    this.seed = seed;
    this.monitor = monitor;
  }

  begin(): Advance<Position> {
    const { task, seed, monitor } = this;
    if (!seed) throw new SolveError('the solution to evolve is missing');
    const { parameters } = seed;
    requireFinitePrandtl(parameters);
    const { grid, steady, error, phaseSpeed } = baseState(task, seed, monitor);
    const { change, eigenvalue, notes } = perturbationFor(new Space(grid), task, seed, monitor);
    const state = combine(change, [1, steady]);
    const start = { stretch: 0, parameters, grid, steady, steadyNuError: error, phaseSpeed, eigenvalue, state };
    return { ...this.advance({ ...start, means: [], growth: null }), notes };
  }

  advance(position: Position): Advance<Position> {
    const { parameters, grid, steady, phaseSpeed } = position;
    const { duration, since = 0, tolerance, perturbation } = this.task;
    const space = new Space(grid);
    const residual = space.distance(position.state, steady);
    const stepper = new Stepper(space, () =>
      this.monitor({ ...parameters, iteration: 1, residual, unknowns: space.size }),
    );
    const length = (duration - since) / EVOLVE_STOPS;
    const [fewest, most] = SAMPLES_PER_STRETCH;
    const steps = length / new Stepper(space).stableStep(steady, parameters);
    const count = Math.min(most, Math.max(fewest, Math.ceil(steps / STEPS_PER_SAMPLE)));
    // The states, and about as much again while their growth is fitted.
    requireBytes(2 * count * position.state.byteLength, `an evolution on ${grid.nx}×${grid.ny} points`, parameters);
    const interval = (duration - since) / (EVOLVE_STOPS * count);
    const stepTolerance = STEP_TOLERANCE * Math.min(1, tolerance / USUAL_TOLERANCE);
    const states = [position.state];
    for (let k = 0; k < count; k++) states.push(stepper.advance(states[k], parameters, interval, stepTolerance));

    const time = states.map((_, k) => since + (position.stretch * count + k) * interval);
    const nu = states.map((state) => space.nusselt(state));
    // A travelling wave is compared with itself in its own frame.
    const held = phaseSpeed ? states.map((state, k) => shifted(space, state, -phaseSpeed * time[k])) : states;
    const distance = held.map((state) => space.distance(state, steady));
    const isLinear = distance.every((value) => value > LINEAR_RANGE[0] && value < LINEAR_RANGE[1]);
    const next = {
      ...position,
      stretch: position.stretch + 1,
      state: states[count],
      means: [...position.means, { until: time[count], nu: mean(nu.slice(1).map((value, k) => (value + nu[k]) / 2)) }],
      growth: betterGrowth(position.growth, isLinear ? fitLargestPart(space, held, interval) : null, perturbation.kind),
    };
    const first = position.means.length === 0 ? 0 : 1;
    const samples = {
      time: time.slice(first),
      nu: nu.slice(first),
      distance: distance.slice(first),
      ...(position.state.length > space.size && {
        meanFlow: states.slice(first).map((state) => meanFlowOf(space, state, parameters)),
      }),
    };
    return {
      evolution: { samples, ...report(stepper, next) },
      stopsDone: next.stretch,
      ...(next.stretch < EVOLVE_STOPS ? { next } : { next: null, ending: { ...next, stretch: 0 } }),
    };
  }
}

/** The root mean square of ⟨u⟩, times H/κ. */
function meanFlowOf(space: Space, state: Vector, { ra }: Parameters): number {
  const squares = space.meanFlow(space.seriesOf(state)[1]).map((u, j) => space.vertical.weights[j] * u * u);
  return (Math.sqrt(ra) / 2) * Math.sqrt(squares.reduce((a, b) => a + b));
}

/**
 * The classes of symmetry do not mix while the perturbation is small, so only the one that changes most is fitted.
 * A shift of the roll does not change at all.
 */
function fitLargestPart(space: Space, states: Vector[], interval: number): PartGrowth | null {
  const classes = space
    .seriesOf(states[0])
    .flatMap((_, k) => SIGNS.map((symmetry) => ({ symmetry, mirror: SIGNS[k] })));
  const heatOf = (state: Vector, { symmetry, mirror }: (typeof classes)[number]): Vector =>
    space.field(space.part(space.seriesOf(state)[SIGNS.indexOf(mirror)], symmetry, mirror), THETA);
  const change = combine(states[states.length - 1], [-1, states[0]]);
  const heats = classes.map((each) => heatOf(change, each));
  const largest = classes[maxIndex(heats, (heat) => space.meanProduct(heat, heat))] ?? classes[0];
  const fit = fitGrowth(
    states.map((state) => heatOf(state, largest)),
    interval,
  );
  return Number.isFinite(fit.rate) && fit.misfit < LARGEST_MISFIT ? { ...fit, ...largest } : null;
}

/**
 * Of two fits of one mode, the closer. When another mode takes over, noise has found the leading one at last, whereas
 * a run from a mode has lost the one that it was to show.
 */
function betterGrowth(best: PartGrowth | null, fit: PartGrowth | null, start: 'noise' | 'mode'): PartGrowth | null {
  if (!best || !fit) return best ?? fit;
  const gap = Math.hypot(fit.rate - best.rate, fit.frequency - best.frequency);
  const isSameMode =
    fit.symmetry === best.symmetry &&
    fit.mirror === (best.mirror ?? 1) &&
    gap < SAME_MODE * Math.hypot(best.rate, best.frequency);
  return (isSameMode ? fit.misfit < best.misfit : start === 'noise') ? fit : best;
}

function laterHalfMean(means: Position['means']): number {
  const half = means[means.length - 1].until / 2;
  const lengths = means.map(({ until }, k) => Math.max(0, until - Math.max(half, k > 0 ? means[k - 1].until : 0)));
  return means.reduce((sum, { nu }, k) => sum + lengths[k] * nu, 0) / half;
}

function report(stepper: Stepper, position: Position): Omit<EvolutionStretch, 'samples'> {
  const { state, steady, parameters, means, growth, steadyNuError, eigenvalue } = position;
  const { nx, ny, stencil } = position.grid;
  const [keeps, breaks, ...odd] = partsFrom(stepper, state, parameters).map((fields) => encodeFields(fields));
  return {
    snapshot: { keeps, breaks, ...(odd.length > 0 && { oddKeeps: odd[0], oddBreaks: odd[1] }) },
    summary: {
      steadyNu: stepper.space.nusselt(steady),
      meanNu: laterHalfMean(means),
      growthRate: growth?.rate ?? null,
      frequency: growth?.frequency ?? null,
      grid: { nx, ny, stencil },
      ...(steadyNuError !== undefined && { steadyNuError }),
      ...(eigenvalue && { eigenvalue }),
    },
  };
}
