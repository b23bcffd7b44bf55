import { maxIndex, mean } from 'd3-array';
import type { SolvedOrbit } from '../bifurcations/results.ts';
import type { ReturnMap } from './return-map.ts';
import { type Orbit, angleOf, periodOf } from './state.ts';

export type Measured = Pick<SolvedOrbit, 'period' | 'meanNu' | 'minNu' | 'maxNu' | 'drift'>;

/** The top of the parabola through the highest of some periodic samples and its neighbours. */
function peakOf(samples: number[]): number {
  const at = maxIndex(samples);
  const [before, top, after] = [-1, 0, 1].map((side) => samples[(at + side + samples.length) % samples.length]);
  return top + ((after - before) ** 2 / (8 * (2 * top - before - after)) || 0);
}

/** Nu is the mean of the two plates', which no symmetry changes, so one leg gives it all. */
export function measure(map: ReturnMap, { state, parameters }: Orbit): Measured {
  const samples: number[] = [];
  map.of(state, parameters, (flow) => samples.push(map.space.nusselt(flow)));
  const { ra, pr, alpha } = parameters;
  return {
    period: periodOf(state),
    meanNu: mean(samples) ?? NaN,
    minNu: -peakOf(samples.map((nu) => -nu)),
    maxNu: peakOf(samples),
    drift: map.grid.drifts ? (Math.sqrt(ra * pr) * angleOf(state)) / (2 * alpha * map.legOf(state)) : 0,
  };
}
