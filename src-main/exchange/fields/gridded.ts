/** What a file of fields holds, whatever its format. */
import type { FieldUnits } from '../../../src-shared/api/exchange.ts';
import type { Flow, Quantity } from '../../../src-solver/analysis/sampling.ts';
import type { Grid } from './grid.ts';
import { sampleParts } from './sums.ts';
import { conventionsOf, scalesOf, toFile } from './units.ts';

export type Attributes = Record<string, number | string>;

export interface Gridded {
  x: Float64Array;
  y: Float64Array;
  weights: Float64Array;
  /** Row by row from the bottom. */
  fields: Record<'T' | 'u' | 'v' | 'psi' | 'omega', Float64Array>;
  attributes: Attributes;
}

/** The sum of `flows`: the parts of a state, and any perturbation of it. */
export function onGrid(flows: Flow[], grid: Grid, units: FieldUnits, facts: Attributes): Gridded {
  const [flow] = flows;
  const { ra, pr, alpha } = flow.parameters;
  const scales = scalesOf(units, flow.parameters);
  const period = (scales.x.factor * 2 * Math.PI) / alpha;
  const field = (name: keyof Gridded['fields'], quantity: Quantity): Float64Array =>
    toFile(sampleParts(flows, quantity, grid), scales[name]);
  return {
    x: Float64Array.from(grid.phase, (phase) => phase * period),
    y: toFile(grid.y, scales.y),
    weights: Float64Array.from(grid.weights),
    fields: {
      T: field('T', 'temperature'),
      u: field('u', 'u'),
      v: field('v', 'v'),
      psi: field('psi', 'psi'),
      omega: field('omega', 'omega'),
    },
    attributes: {
      ...{ Ra: ra, Pr: pr, alpha, k: 2 * alpha, Gamma: Math.PI / alpha, period, kappa: scales.kappa, units },
      ...facts,
      ...conventionsOf(units, flow.parameters),
    },
  };
}
