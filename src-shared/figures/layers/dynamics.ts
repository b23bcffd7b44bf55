/** An evolution or an orbit against time, and eigenvalues in the complex plane. */
import { badRequest } from '../../api/errors.ts';
import type { EvolutionDetail, EvolutionSamples } from '../../api/evolutions.ts';
import type { Symmetry } from '../../results/records.ts';
import { describeClass } from '../../results/stability.ts';
import type { LayerOf } from '../document/layers.ts';
import type { Series } from '../figure.ts';
import { math } from '../text.ts';
import type { Context, Part } from './part.ts';

/** Lifts the eigenvalue's slope clear of the curve that it should parallel: by this share of the log axis. */
const SLOPE_OFFSET = 0.12;

export function historyPart({ run, part = 'nu', rate }: LayerOf<'history'>, { sources }: Context): Part {
  const evolution = sources.evolution(run);
  const { time, nu, distance, meanFlow } = evolution.samples;
  const label = math(part === 'mean-flow' ? 'Mean flow (*κ*/*H*)' : '*Nu*');
  const isDistance = part === 'distance' || part === 'slope';
  return {
    series: historySeries(evolution, part, rate),
    x: { label: math('Time *t* (free-fall units)'), min: 0, max: evolution.run.request.duration },
    y: isDistance ? { label: math('rms (*T* − *T*_{steady})'), scale: 'log' } : { label },
    table: {
      subject: `run ${run}`,
      make: () => ({
        headings: ['time', 'nu', 'distance', ...(meanFlow ? ['meanFlow'] : [])],
        rows: time.map((t, k) => [t, nu[k], distance[k], ...(meanFlow ? [meanFlow[k]] : [])]),
      }),
    },
  };
}

function historySeries(
  { run, samples, summary }: EvolutionDetail,
  part: LayerOf<'history'>['part'],
  given?: number,
): Series[] {
  if (!summary) throw badRequest(`Run ${run.id} has no history yet.`);
  const { steadyNu, meanNu, eigenvalue } = summary;
  const now = samples.time[samples.time.length - 1];
  const rate = given ?? eigenvalue?.re;
  switch (part) {
    case 'steady':
      return [
        {
          name: 'Steady',
          x: [0, run.request.duration],
          y: [steadyNu, steadyNu],
          color: 'ink',
          line: 'dashed',
          weight: 0.8,
        },
      ];
    case 'average':
      return [{ name: 'Time average', x: [now / 2, now], y: [meanNu, meanNu], color: 1, weight: 1.4 }];
    case 'slope':
      return rate === undefined ? [] : [slopeOf(samples, rate)];
    case 'mean-flow':
      if (!samples.meanFlow) throw badRequest(`Run ${run.id} keeps the mirror, so it has no mean flow.`);
      return [{ name: 'Mean flow', inLegend: false, x: samples.time, y: samples.meanFlow, color: 2 }];
    case 'distance':
      return [{ name: 'Distance', inLegend: false, x: samples.time, y: samples.distance, color: 0 }];
    default:
      return [{ name: 'Nu', inLegend: false, x: samples.time, y: samples.nu, color: 0 }];
  }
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
  const y = x.map((t) => (high / low) ** SLOPE_OFFSET * middle * Math.exp(rate * (t - time[at])));
  return { name: 'Slope of the eigenvalue', x, y, color: 'ink', line: 'dotted', guide: true };
}

export function cyclePart({ orbit }: LayerOf<'cycle'>, { sources }: Context): Part {
  const { time, nu } = sources.cycle(orbit);
  return {
    series: [{ name: 'Nu', inLegend: false, x: time, y: nu, color: 0 }],
    x: { label: math('Time *t* (free-fall units)'), min: 0, max: time.at(-1) },
    y: { label: math('*Nu*') },
    table: {
      subject: `orbit ${orbit}`,
      make: () => ({ headings: ['time', 'nu'], rows: time.map((t, k) => [t, nu[k]]) }),
    },
  };
}

const CLASS_STYLES: Record<Symmetry, Record<Symmetry, Partial<Series>>> = {
  keeps: { keeps: { color: 0, marker: 'circle' }, breaks: { color: 1, marker: 'diamond', open: true } },
  breaks: { keeps: { color: 2, marker: 'square' }, breaks: { color: 3, marker: 'triangle', open: true } },
};

/** Both members of a complex pair are drawn. A point's id is the number of its mode. */
export function spectrumPart(layer: LayerOf<'spectrum'>, { sources }: Context): Part {
  const spectrum = sources.spectrum(layer.solution, layer.run);
  const { eigenvalues, timeUnit, notes } = spectrum;
  const modes = eigenvalues.map((eigenvalue, index) => ({ ...eigenvalue, mode: index + 1 }));
  const conjugates = modes.filter(({ im }) => im > 0).map((each) => ({ ...each, im: -each.im }));
  const either = ['keeps', 'breaks'] as const;
  const classes = (layer.symmetry ? [layer.symmetry] : either).flatMap((symmetry) =>
    (eigenvalues[0].mirror ? either : [undefined]).map((mirror) => ({ symmetry, mirror })),
  );
  const series = classes.map(({ symmetry, mirror }): Series => {
    const own = [...modes, ...conjugates].filter((each) => each.symmetry === symmetry && each.mirror === mirror);
    const name = describeClass({ symmetry, mirror }, spectrum);
    return {
      ...{
        name: name[0].toUpperCase() + name.slice(1),
        ...CLASS_STYLES[mirror ?? 'keeps'][symmetry],
        line: 'none',
        weight: 1.3,
      },
      x: own.map(({ re }) => re),
      y: own.map(({ im }) => im),
      ids: own.map(({ mode }) => mode),
      notes: own.map(({ mode }) => `Mode ${mode}`),
    };
  });
  // The imaginary axis always shows, with some of the unstable half-plane.
  const rates = [0, ...eigenvalues.map(({ re }) => re)];
  const max = Math.max(...rates) + 0.12 * (Math.max(...rates) - Math.min(...rates));
  const min = Math.min(...rates) - 0.06 * (max - Math.min(...rates));
  const rows = modes.map(({ mode, re, im, symmetry, error, mirror }) => [
    mode,
    re,
    im,
    symmetry,
    error,
    ...(mirror ? [mirror] : []),
  ]);
  return {
    series,
    notes,
    annotations: [
      { type: 'band', axis: 'x', range: [0, Number.MAX_SAFE_INTEGER], color: 'muted' },
      { type: 'rule', axis: 'x', at: 0 },
    ],
    x: { label: math(`Growth rate Re *λ* (${timeUnit} units)`), min, max },
    y: { label: math('Frequency Im *λ*') },
    table: {
      subject: `spectrum ${layer.solution}`,
      make: () => ({
        headings: ['mode', 're', 'im', 'symmetry', 'error', ...(modes[0].mirror ? ['mirror'] : [])],
        rows,
      }),
    },
  };
}
