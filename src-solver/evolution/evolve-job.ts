/** Steps a perturbed roll in time, one hundredth of the duration from checkpoint to checkpoint. */
import type { Advance, Job } from '../continuation/job.ts';
import { decodeFields, encodeFields } from '../fields.ts';
import { fieldsFrom, stateFrom } from '../flowmap/conversion.ts';
import { FlowMapEngine } from '../flowmap/engine.ts';
import { gridFor } from '../flowmap/resolution.ts';
import { type FlowGrid, Space, THETA } from '../flowmap/space.ts';
import { Stepper, requireFinitePrandtl } from '../flowmap/stepper.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { EVOLVE_STOPS, type EvolutionStretch, type EvolveTask, type Monitor, type Seed, SolveError } from '../task.ts';
import { type Growth, fitGrowth } from './growth.ts';
import { perturbationFor } from './perturbation.ts';

interface Position {
  stretch: number;
  parameters: Parameters;
  grid: FlowGrid;
  steady: Vector;
  state: Vector;
  samplesPerStretch: number;
  /** The mean Nu of each stretch so far. */
  means: number[];
  growth: (Growth & { symmetry: 1 | -1 }) | null;
}

/** The grid also has to hold the modes, which are finer than the roll. */
const RESOLUTION = 1e-7;
/** In distance from the roll: above round-off, and below where the nonlinear terms tell. */
const LINEAR_RANGE = [1e-9, 3e-3];
/** Above this the fit blends several modes. Empirical. */
const LARGEST_MISFIT = 0.02;
/** A sample every few steps catches any frequency that the stepper resolves, up to a limit on the record's size. */
const STEPS_PER_SAMPLE = 8;
const SAMPLES_PER_STRETCH = [5, 200];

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
    const fields = decodeFields(seed.fields);
    const suited = gridFor(fields, parameters, RESOLUTION);
    const grid = { ...suited, ...task.flowMap?.grid, stencil: task.flowMap?.stencil ?? suited.stencil };
    const space = new Space(grid);
    const steady = new FlowMapEngine(task.walls, monitor).steadyState(
      grid,
      stateFrom(space, fields, parameters),
      parameters,
    );
    const state = combine(steady, [1, perturbationFor(space, task, seed, monitor)]);
    const steps = task.duration / EVOLVE_STOPS / new Stepper(space).stableStep(steady, parameters);
    const [fewest, most] = SAMPLES_PER_STRETCH;
    const samplesPerStretch = Math.min(most, Math.max(fewest, Math.ceil(steps / STEPS_PER_SAMPLE)));
    return this.advance({ stretch: 0, parameters, grid, steady, state, samplesPerStretch, means: [], growth: null });
  }

  advance(position: Position): Advance<Position> {
    const { parameters, grid, steady, samplesPerStretch } = position;
    const space = new Space(grid);
    const residual = space.distance(position.state, steady);
    const stepper = new Stepper(space, () =>
      this.monitor({ ...parameters, iteration: 1, residual, unknowns: space.size }),
    );
    const interval = this.task.duration / (EVOLVE_STOPS * samplesPerStretch);
    const states = [position.state];
    for (let k = 0; k < samplesPerStretch; k++) states.push(stepper.advance(states[k], parameters, interval));

    const time = states.map((_, k) => (position.stretch * samplesPerStretch + k) * interval);
    const nu = states.map((state) => space.nusselt(state));
    const distance = states.map((state) => space.distance(state, steady));
    const isLinear = distance.every((value) => value > LINEAR_RANGE[0] && value < LINEAR_RANGE[1]);
    const next = {
      ...position,
      stretch: position.stretch + 1,
      state: states[samplesPerStretch],
      means: [...position.means, mean(nu.slice(1).map((value, k) => (value + nu[k]) / 2))],
      growth: isLinear ? betterGrowth(space, position, states, interval) : position.growth,
    };
    const first = position.stretch === 0 ? 0 : 1;
    const samples = { time: time.slice(first), nu: nu.slice(first), distance: distance.slice(first) };
    return {
      evolution: { samples, ...report(stepper, next) },
      stopsDone: next.stretch,
      next: next.stretch < EVOLVE_STOPS ? next : null,
    };
  }
}

/** The two symmetries do not mix while the perturbation is small, so only the larger part is fitted. */
function betterGrowth(space: Space, position: Position, states: Vector[], interval: number): Position['growth'] {
  const sizeOf = (sign: 1 | -1): number =>
    space.distance(space.part(states[0], sign), space.part(position.steady, sign));
  const symmetry = sizeOf(1) > sizeOf(-1) ? 1 : -1;
  const best = position.growth?.symmetry === symmetry ? position.growth : null;
  const fit = fitGrowth(
    states.map((state) => space.field(space.part(state, symmetry), THETA)),
    interval,
  );
  return Number.isFinite(fit.rate) && fit.misfit < (best?.misfit ?? LARGEST_MISFIT) ? { ...fit, symmetry } : best;
}

function report(stepper: Stepper, position: Position): Omit<EvolutionStretch, 'samples'> {
  const { state, steady, parameters, means, growth } = position;
  const { nx, ny, stencil } = position.grid;
  const part = (symmetry: 1 | -1): Uint8Array => encodeFields(fieldsFrom(stepper, state, parameters, symmetry));
  return {
    snapshot: { keeps: part(1), breaks: part(-1) },
    summary: {
      steadyNu: stepper.space.nusselt(steady),
      meanNu: mean(means.slice(means.length >> 1)),
      growthRate: growth?.rate ?? null,
      frequency: growth?.frequency ?? null,
      grid: { nx, ny, stencil },
    },
  };
}
