/** From the solver's units (elements/mesh.ts) to a file's. */
import type { FieldUnits } from '../../../src-shared/api/exchange.ts';
import { coefficientsOf } from '../../../src-solver/elements/equations.ts';
import type { Parameters } from '../../../src-solver/parameters.ts';

/** In the file, a value is `factor` times the solver's, plus `offset`. */
export interface Scale {
  factor: number;
  offset: number;
}

export type Scales = Record<'x' | 'y' | 'T' | 'u' | 'v' | 'psi' | 'omega', Scale> & { kappa: number };

export function scalesOf(units: FieldUnits, parameters: Parameters): Scales {
  const { kappa } = coefficientsOf(parameters);
  const [length, offset] = units === 'full-height' ? [0.5, 0.5] : [1, 0];
  // On the full height, the free-fall velocity is twice as large, and κ over the length half as large.
  const velocity = parameters.pr === Infinity ? 1 / (kappa * length) : length / Math.sqrt(parameters.pr);
  const times = (factor: number): Scale => ({ factor, offset: 0 });
  return {
    x: times(length),
    y: { factor: length, offset },
    T: { factor: length, offset },
    u: times(velocity),
    v: times(velocity),
    psi: times(velocity * length),
    omega: times(velocity / length),
    kappa: kappa * velocity * length,
  };
}

export function toFile(values: Iterable<number>, { factor, offset }: Scale): Float64Array {
  return new Float64Array(values).map((value) => factor * value + offset);
}

export function fromFile(values: Float64Array, { factor, offset }: Scale): Float64Array {
  return values.map((value) => (value - offset) / factor);
}

export function conventionsOf(units: FieldUnits, { pr }: Parameters): Record<string, string> {
  const isFull = units === 'full-height';
  const [length, temperature] = isFull ? ['H', 'DeltaT'] : ['(H/2)', '(DeltaT/2)'];
  return {
    length_unit: length,
    temperature_unit: temperature,
    velocity_unit: pr === Infinity ? `thermal diffusivity / ${length}` : `sqrt(g beta ${temperature} ${length})`,
    plates: isFull ? 'T = 1 at y = 0, T = 0 at y = 1' : 'T = 1 at y = -1, T = -1 at y = 1',
    conventions:
      'Ra is on the full height H. alpha is the wavenumber in units of H/2, k = 2 alpha, Gamma = pi / alpha. ' +
      'Arrays are [y, x]. x covers one period, less its end. u = dpsi/dy, v = -dpsi/dx, omega = dv/dx - du/dy. ' +
      'y_weights sum to 1. Nu = 1 + <v T> / kappa. ' +
      'mean_flow, the rms of the horizontal mean of u, and drift are in thermal diffusivity / H.',
  };
}
