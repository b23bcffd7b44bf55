/** Evaluates a sum of flows for the viewer: a steady roll alone, a mode, or the two parts of a snapshot. */
import type { FieldView } from '../../src-shared/api/fields.ts';
import { type FieldQuantity, type FieldSamples, packValues } from '../../src-shared/figures/field/samples.ts';
import {
  type Flow,
  gradedPositions,
  meanTemperature,
  type Points,
  sample,
  unfoldedEdges,
} from '../../src-solver/analysis/sampling.ts';
import { coefficientsOf } from '../../src-solver/elements/equations.ts';

export interface Superposition {
  parts: Flow[];
  /** If the sum is a small perturbation of this flow, its heat flux is the first-order change in that flow's. */
  about?: Flow;
}

function sum(terms: ArrayLike<number>[]): Float64Array {
  const total = new Float64Array(terms[0].length);
  for (const term of terms) for (let n = 0; n < total.length; n++) total[n] += term[n];
  return total;
}

function sampleSum({ parts, about }: Superposition, quantity: FieldQuantity, points: Points): Float64Array {
  const terms = parts.map((part) => sample(part, quantity, points));
  if (quantity !== 'flux') return sum(terms);

  // In the flux vT/κ − T_y, each flow's velocity also carries the others' temperature.
  const { kappa } = coefficientsOf(parts[0].parameters);
  const carried = (carrier: Flow, heat: Flow, sign = 1): Float64Array => {
    const temperature = sample(heat, 'temperature', points);
    return sample(carrier, 'v', points).map((v, n) => (sign * v * temperature[n]) / kappa);
  };
  const corrections = parts.flatMap((part) =>
    about
      ? [carried(part, about), carried(about, part), carried(part, part, -1)]
      : parts.filter((other) => other !== part).map((other) => carried(part, other)),
  );
  return sum([...terms, ...corrections]);
}

export function sampleFlows(flows: Superposition, request: FieldView): FieldSamples {
  const [flow] = flows.parts;
  const { quantity, window, columns, rows, streamlines } = request;
  const { pr, alpha } = flow.parameters;
  const units = pr === Infinity ? 'thermal' : request.units;
  const velocityUnit = units === 'thermal' ? coefficientsOf(flow.parameters).kappa : Math.sqrt(pr);
  const period = (2 * Math.PI) / alpha;
  const edges = unfoldedEdges(flow.mesh);
  const points = {
    phase: gradedPositions(edges.phase, window.phase, columns),
    y: gradedPositions(edges.y, window.y, rows),
  };
  const packed = (name: FieldQuantity): string => {
    const unit = name === 'temperature' || name === 'flux' ? 1 : velocityUnit;
    return packValues(sampleSum(flows, name, points).map((value) => value / unit));
  };
  const inside = (axis: 'phase' | 'y'): number[] =>
    edges[axis].filter((edge) => edge > window[axis][0] && edge < window[axis][1]);
  return {
    quantity,
    units,
    period,
    x: points.phase.map((phase) => phase * period),
    y: points.y,
    values: packed(quantity),
    ...(streamlines && { psi: packed('psi') }),
    meanTemperature: [...sum(flows.parts.map((part) => meanTemperature(part, points.y)))],
    edges: { x: inside('phase').map((phase) => phase * period), y: inside('y') },
  };
}
