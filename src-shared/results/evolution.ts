/** How far an evolution's figures can be trusted. */
import type { EvolutionSamples, EvolutionSummary } from '../api/evolutions.ts';
import { formatNumber, formatScientific } from '../notation/numbers.ts';
import type { EvolveRequest } from '../requests/schemas.ts';

export interface EvolutionVerdict {
  /** Whether the time average stands for the flow in the long run. */
  settled: boolean;
  notes: string[];
}

/** The change in the mean distance between the last two quarters that shows a trend. */
const TREND = 0.02;
/** The same for the mean Nu: the fourth digit. */
const DRIFT = 1e-4;
/** Below this distance a growing perturbation is certain to go on growing. */
const STILL_LINEAR = 0.01;
/** Below this it is the round-off of the steady state, which has no trend. */
const ROUND_OFF = 1e-9;
/** A fitted eigenvalue is usually within a few thousandths of the true one. */
const FIT_MISMATCH = 0.02;

/** Weighted by sin², so that the part of an oscillation that is cut off at either end hardly counts. */
function meanOver(time: number[], values: number[], from: number, to: number): number {
  let [sum, total] = [0, 0];
  time.forEach((t, k) => {
    const weight =
      k > 0 && t > from && t <= to ? (t - time[k - 1]) * Math.sin((Math.PI * (t - from)) / (to - from)) ** 2 : 0;
    sum += weight * values[k];
    total += weight;
  });
  return sum / total;
}

/** Why the flow has not settled, from its third and fourth quarters. */
function findTrend({ time, nu, distance }: EvolutionSamples, { growthRate }: EvolutionSummary): string | undefined {
  const end = time[time.length - 1];
  const quarters = (values: number[]): number[] =>
    [2, 3].map((k) => meanOver(time, values, (k * end) / 4, ((k + 1) * end) / 4));
  const [[nuBefore, nuAfter], [before, after]] = [quarters(nu), quarters(distance)];
  const growsSlowly = (growthRate ?? 0) > 0 && after < STILL_LINEAR && after > before;
  if (after > ROUND_OFF && (after > (1 + TREND) * before || growsSlowly)) return 'the perturbation is still growing';
  const drift = Math.abs(nuAfter / nuBefore - 1);
  if (!(drift <= DRIFT))
    return `the mean Nu still changes by ${formatScientific(drift, 1)} between the last two quarters`;
  return undefined;
}

export function judgeEvolution(
  samples: EvolutionSamples,
  summary: EvolutionSummary,
  request: EvolveRequest,
): EvolutionVerdict {
  const { growthRate, frequency, eigenvalue, steadyNuError = 0 } = summary;
  const notes: string[] = [];
  const trend = findTrend(samples, summary);
  if (trend) {
    const end = formatNumber(samples.time[samples.time.length - 1]);
    notes.push(
      `The flow has not settled by t = ${end}: ${trend}. Its time average is not a long-run value; extend the run.`,
    );
  }
  if (eigenvalue && growthRate !== null) {
    const { re, im } = eigenvalue;
    if (Math.hypot(growthRate - re, (frequency ?? 0) - im) > FIT_MISMATCH * Math.hypot(re, im)) {
      const value = `${formatNumber(re, 5)}${im > 0 ? ` + ${formatNumber(im, 5)}i` : ''}`;
      notes.push(
        `The fitted growth is not that of the mode, whose eigenvalue is ${value}. Try a smaller amplitude or a finer grid.`,
      );
    }
  }
  if (steadyNuError > request.tolerance) {
    notes.push(
      `The grid leaves an error of ${formatScientific(steadyNuError, 1)} in the steady Nu, above the tolerance.`,
    );
  }
  return { settled: trend === undefined, notes };
}

export function joinSamples(parts: EvolutionSamples[]): EvolutionSamples {
  const joined = (name: keyof EvolutionSamples): number[] => parts.flatMap((part) => part[name] ?? []);
  const meanFlow = joined('meanFlow');
  return {
    time: joined('time'),
    nu: joined('nu'),
    distance: joined('distance'),
    ...(meanFlow.length > 0 && { meanFlow }),
  };
}

/** Each task of an evolution has this many stretches. */
const STRETCHES = 100;

/** Undefined once it has been extended, as the stretches of an extension have a length of their own. */
export function timeReached(duration: number, stretchesDone: number, stretches: number): number | undefined {
  return stretches > STRETCHES ? undefined : (duration * stretchesDone) / stretches;
}
