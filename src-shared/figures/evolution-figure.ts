/** Nu and the distance from the steady roll, against time. */
import type { EvolutionDetail, EvolutionSamples } from '../api/evolutions.ts';
import type { Annotation, Figure, Series } from './figure.ts';
import { math } from './text.ts';

export interface EvolutionMarks {
  /** Of the eigenvalue that should show, to draw its slope. */
  growthRate?: number | undefined;
  /** The time of the snapshot that shows. */
  cursor?: number | undefined;
}

/** Lifts the eigenvalue's slope clear of the curve that it should parallel. */
const SLOPE_OFFSET = 2;

export function evolutionFigure({ run, samples, summary }: EvolutionDetail, marks: EvolutionMarks = {}): Figure {
  const { time, nu, distance } = samples;
  const now = time.at(-1) ?? 0;
  const x = { label: math('Time *t* (free-fall units)'), min: 0, max: run.request.duration };
  const levels: Series[] = summary
    ? [
        {
          name: 'Steady',
          x: [0, x.max],
          y: [summary.steadyNu, summary.steadyNu],
          color: 'ink',
          line: 'dashed',
          weight: 0.8,
        },
        { name: 'Time average', x: [now / 2, now], y: [summary.meanNu, summary.meanNu], color: 1, weight: 1.4 },
      ]
    : [];
  const slope = marks.growthRate === undefined ? [] : [slopeOf(samples, marks.growthRate)];
  const annotations: Annotation[] = marks.cursor === undefined ? [] : [{ type: 'rule', axis: 'x', at: marks.cursor }];
  return {
    name: `evolution-${run.id}`,
    panels: [
      {
        x: { ...x, hideLabels: true },
        y: { label: math('*Nu*') },
        series: [{ name: 'Nu', inLegend: false, x: time, y: nu, color: 0 }, ...levels],
        annotations,
        legend: 'outside',
      },
      {
        x,
        y: { label: math('rms (*T* − *T*_{steady})'), scale: 'log' },
        series: [{ name: 'Distance', inLegend: false, x: time, y: distance, color: 0 }, ...slope],
        annotations,
        legend: 'outside',
      },
    ],
  };
}

/** exp(σt), through the point where the curve last passes the middle of its range on the log axis. */
function slopeOf({ time, distance }: EvolutionSamples, rate: number): Series {
  const positive = distance.filter((value) => value > 0);
  const low = positive.reduce((a, b) => Math.min(a, b), Infinity);
  const high = positive.reduce((a, b) => Math.max(a, b), 0);
  const middle = Math.sqrt(low * high);
  const at = distance.findLastIndex((value) => (rate > 0 ? value <= middle : value >= middle));
  const reach = Math.log(high / low) / Math.abs(rate);
  const x = at < 0 ? [] : [Math.max(time[at] - reach, 0), Math.min(time[at] + reach, time[time.length - 1])];
  const y = x.map((t) => SLOPE_OFFSET * middle * Math.exp(rate * (t - time[at])));
  return { name: 'Slope of the eigenvalue', x, y, color: 'ink', line: 'dotted', guide: true };
}
