/** The direct engine's rolls, expanded for the study of waves. */
import type { Flow } from '../analysis/sampling.ts';
import { atResolution } from '../continuation/grids.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { meshOf } from '../elements/mesh.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import type { Rates } from '../stability/ranking.ts';
import { type Roll, ratesOf } from '../stability/spectrum.ts';
import { SolveError } from '../task.ts';
import { finer, fourierRoll, solvedAt, truncationsFor } from './fourier-roll.ts';
import type { FourierRoll } from './galerkin.ts';
import type { Truncation } from './harmonics.ts';

/** In one class of waves. Their matrix takes 290 MB, and seven seconds to factor. */
const MOST_UNKNOWNS = 6000;
/** From here on, a whole search takes tens of seconds. */
const SLOW_UNKNOWNS = 1800;

/** The coefficients that an expansion leaves out. They give rates to about 1e-6, 1e-5, 1e-4 and 1e-3. */
const TAILS = [3e-4, 1e-3, 3e-3, 1e-2];
/** The mesh's kinks must be well below the tail that is asked for. */
const RESOLUTIONS = { close: 1e-9, ordinary: 3e-7 };

const unknownsOf = ({ harmonics, polynomials }: Truncation): number => 3 * polynomials * (2 * harmonics + 1);
export const isAffordable = (truncation: Truncation): boolean => unknownsOf(truncation) <= MOST_UNKNOWNS;
export const isSlow = (truncation: Truncation): boolean => unknownsOf(truncation) > SLOW_UNKNOWNS;

export interface Expanded {
  roll: FourierRoll;
  rates: Rates;
  heartbeat: () => void;
}

export class Expansions {
  /** For a search over many wavevectors, and for the values that are kept. A finer one than the latter is affordable. */
  readonly rough: Truncation;
  readonly usual: Truncation;
  readonly point: Roll;
  private readonly flow: Flow;
  private readonly rates: Rates;
  private readonly engine: DirectEngine;

  constructor(engine: DirectEngine, start: Roll, accuracy: keyof typeof RESOLUTIONS) {
    const { parameters } = start;
    this.engine = engine;
    this.point = atResolution(engine, start, engine.resolutionNearOnset(parameters, RESOLUTIONS[accuracy]));
    this.flow = { mesh: meshOf(this.point.grid), state: this.point.state, parameters, symmetry: 1 };
    this.rates = ratesOf(engine, this.point);
    // The waves take over the heap.
    engine.forget();
    const truncations = truncationsFor(this.flow, TAILS.slice(accuracy === 'close' ? 0 : 1));
    const [least, rough] = truncations.slice(-2);
    const usual = truncations.slice(0, -1).find((truncation) => !isSlow(truncation)) ?? least;
    this.rough = rough;
    if (!isAffordable(finer(usual))) {
      const need = `${unknownsOf(finer(usual)).toLocaleString('en')} unknowns, and the limit is ${MOST_UNKNOWNS.toLocaleString('en')}`;
      throw new SolveError(
        `at ${describeParameters(parameters)} the roll is too fine for Bloch and spanwise waves: they need ${need}. ` +
          'Planar perturbations have no such limit',
      );
    }
    this.usual = usual;
  }

  at(truncation: Truncation, parameters: Parameters = this.flow.parameters): Expanded {
    const unknowns = unknownsOf(truncation);
    const heartbeat = (): void => this.engine.report({ ...parameters, iteration: 1, residual: 1, unknowns });
    const roll = fourierRoll(this.flow, truncation, heartbeat);
    return {
      roll: parameters === roll.parameters ? roll : solvedAt(roll, parameters, heartbeat),
      rates: this.rates,
      heartbeat,
    };
  }
}
