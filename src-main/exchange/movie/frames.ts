/** The documents of a movie's frames. What would flicker from one to the next is held still. */
import { range } from 'd3-array';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { ORBIT_FRAMES } from '../../../src-shared/api/fields.ts';
import { MOVIE_LIMITS, type Motion } from '../../../src-shared/api/figures.ts';
import { mapLayers, plotsOf, type FigureDocument } from '../../../src-shared/figures/document/document.ts';
import type { Layer, LayerOf } from '../../../src-shared/figures/document/layers.ts';
import { colourScale } from '../../../src-shared/figures/field/scale.ts';
import { gridOf } from '../../../src-shared/figures/field/shapes.ts';
import { fieldView, lookOf } from '../../../src-shared/figures/layers/fields.ts';
import type { FlowChoice } from '../../../src-shared/figures/field/flow.ts';
import type { Sources } from '../../../src-shared/figures/layers/part.ts';

export interface Film {
  frames: FigureDocument[];
  /** Frames a second, unless the user says otherwise. */
  rate: number;
  notes: string[];
}

type Moving = LayerOf<'field' | 'profile' | 'cut'>;

interface Script {
  flows: (FlowChoice & { time?: number })[];
  moves: (layer: Moving) => boolean;
  rate: number;
  changesWidth?: boolean;
  notes?: string[];
}

const MODE_FRAMES = 48;
/** A mode that does not oscillate grows or decays by e to this power. */
const E_FOLDINGS = 3;
/** The colours are chosen from this many frames, each sampled this coarsely. */
const [PROBED_FRAMES, PROBE_SAMPLES] = [12, 61];

const isFlow = (layer: Layer): layer is Moving =>
  layer.kind === 'field' || layer.kind === 'profile' || layer.kind === 'cut';

function scriptOf(motion: Motion, layers: Moving[], sources: Sources): Script {
  if (motion === 'mode') return modeScript(layers, sources);
  if ('run' in motion) {
    const flows = sources.evolution(motion.run).snapshotTimes.map((time, index) => ({ stretch: index + 1, time }));
    return { flows, rate: 15, moves: ({ run }) => run === motion.run };
  }
  if ('orbit' in motion) {
    // The period's end is left out: it is the first frame again.
    const period = sources.cycle(motion.orbit).time.at(-1) ?? NaN;
    const flows = range(ORBIT_FRAMES).map((k) => ({
      phase: (360 * k) / ORBIT_FRAMES,
      time: (period * k) / ORBIT_FRAMES,
    }));
    return { flows, rate: 20, moves: ({ orbit }) => orbit === motion.orbit };
  }
  const { solutions } = sources.branch(motion.branch);
  // Of two fields side by side, the last moves.
  const shown = layers.findLast(({ kind, solution, mode }) => kind === 'field' && solution && !mode)?.solution;
  return {
    flows: solutions.map(({ id }) => ({ solution: id })),
    rate: 4,
    moves: ({ solution, mode }) => solution !== undefined && solution === shown && !mode,
    changesWidth: solutions.some(({ alpha }) => alpha !== solutions[0].alpha),
  };
}

function modeScript(layers: Moving[], sources: Sources): Script {
  const { solution, mode, spectrum } = layers.find((layer) => layer.mode) ?? {};
  if (!solution || !mode) throw badRequest('The figure shows no mode to make a movie of.');
  const eigenvalue = sources.spectrum(solution, spectrum).eigenvalues.at(mode - 1);
  const moves = (layer: Moving): boolean => layer.solution === solution && layer.mode === mode;
  if (!eigenvalue || eigenvalue.im > 0) {
    return { flows: range(MODE_FRAMES).map((frame) => ({ phase: (360 * frame) / MODE_FRAMES })), rate: 20, moves };
  }
  const decay = range(MODE_FRAMES).map((frame) => ({ amplitude: Math.exp((-E_FOLDINGS * frame) / (MODE_FRAMES - 1)) }));
  const notes = [
    `Mode ${mode} does not oscillate, so the movie shows it ${eigenvalue.re > 0 ? 'growing' : 'decaying'}.`,
  ];
  return { flows: eigenvalue.re > 0 ? decay.reverse() : decay, rate: 20, moves, notes };
}

/** Evenly spread, with the first and the last. */
function thinned<T>(items: T[], most: number): T[] {
  return items.length <= most
    ? items
    : range(most).map((k) => items[Math.round((k * (items.length - 1)) / (most - 1))]);
}

/** Gives each moving field the colour limits that suit the whole movie. */
function withSteadyColours(
  document: FigureDocument,
  { flows, moves, changesWidth }: Script,
  sources: Sources,
): FigureDocument {
  return mapLayers(document, (layer) => {
    const plot = plotsOf(document).find(({ layers }) => layers.includes(layer));
    if (layer.kind !== 'field' || !plot || !moves(layer)) return layer;
    const aspect = changesWidth && layer.aspect !== 'true' ? 'stretched' : layer.aspect;
    if (Array.isArray(layer.range)) return { ...layer, aspect };
    const probes = thinned(flows, PROBED_FRAMES).map(
      (flow) =>
        sources.samples(
          fieldView({ ...layer, ...flow, samples: PROBE_SAMPLES, streamlines: false }, plot, { width: 0, height: 0 }),
        ).samples,
    );
    return { ...layer, aspect, range: colourScale(probes.map(gridOf), probes[0], lookOf(layer)).limits };
  });
}

export function filmOf(document: FigureDocument, motion: Motion, sources: Sources): Film {
  const layers = plotsOf(document).flatMap((plot) => plot.layers.filter(isFlow));
  const script = scriptOf(motion, layers, sources);
  const { flows, moves, rate, notes = [] } = script;
  if (!layers.some(moves)) throw badRequest('The figure shows no field of what the movie should be of.');
  if (flows.length < 2)
    throw badRequest(`A movie needs two frames, and there ${flows.length === 1 ? 'is one' : 'are none'}.`);
  const steady = withSteadyColours(document, script, sources);
  const frames = thinned(flows, MOVIE_LIMITS.maxFrames).map(({ time, ...flow }) => {
    const frame = mapLayers(steady, (layer) => (isFlow(layer) && moves(layer) ? { ...layer, ...flow } : layer));
    for (const plot of time === undefined ? [] : plotsOf(frame)) {
      if (plot.layers.some(({ kind }) => kind === 'history' || kind === 'cycle'))
        plot.layers.push({ kind: 'guide', x: time, color: 'red', weight: 1 });
    }
    return frame;
  });
  const thinning =
    frames.length < flows.length
      ? [`The movie shows ${frames.length} of the ${flows.length} frames, evenly spread.`]
      : [];
  return { frames, rate, notes: [...notes, ...thinning] };
}
