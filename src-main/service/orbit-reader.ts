/** The instants of an orbit. Only one is saved, so the others are marched to, and the latest orbit's are kept. */
import { range } from 'd3-array';
import { ServiceError } from '../../src-shared/api/errors.ts';
import { type Cycle, ORBIT_FRAMES } from '../../src-shared/api/fields.ts';
import { remember } from '../../src-shared/figures/layers/remember.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { StateSymmetry } from '../../src-shared/results/records.ts';
import type { Flow } from '../../src-solver/analysis/sampling.ts';
import { OrbitFrames } from '../../src-solver/orbits/frames.ts';
import { meanFlow } from '../exchange/fields/sums.ts';
import type { Workspace } from './workspace.ts';

export type Instant = ReturnType<OrbitFrames['at']>;

interface Opened {
  id: number;
  frames: OrbitFrames;
  symmetry: StateSymmetry;
  cycle: () => Cycle;
  peakMeanFlow: () => number;
  /** A field and its profiles ask for the same one in turn. */
  latest?: { phase: number; instant: Instant };
}

const CYCLE_STEPS = 2 * ORBIT_FRAMES;

/** The other parts hold only rounding errors, and would take as long to sample. */
const KEEPS: Record<StateSymmetry, (part: Flow) => boolean> = {
  'mirror+half-turn': ({ symmetry, mirror = 1 }) => symmetry === 1 && mirror === 1,
  mirror: ({ mirror = 1 }) => mirror === 1,
  'half-turn': ({ symmetry }) => symmetry === 1,
  glide: ({ symmetry, mirror = 1 }) => symmetry === mirror,
  none: () => true,
};

function cycleOf(frames: OrbitFrames): Cycle {
  const nu = range(CYCLE_STEPS).map((step) => frames.at(step / CYCLE_STEPS).nu);
  return { time: range(CYCLE_STEPS + 1).map((step) => (step / CYCLE_STEPS) * frames.period), nu: [...nu, nu[0]] };
}

/** From a few instants and heights, with room for what they miss. */
function peakMeanFlowOf(frames: OrbitFrames): number {
  const [instants, room] = [16, 1.08];
  const y = range(-0.95, 1, 0.05);
  return room * Math.max(...range(instants).flatMap((k) => meanFlow(frames.at(k / instants).flows, y).map(Math.abs)));
}

export class OrbitReader {
  readonly #workspace: Workspace;
  #opened: Opened | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** `phase` is in degrees of the period. */
  instant(id: number, phase: number): Instant {
    const opened = this.#open(id);
    if (opened.latest?.phase !== phase) {
      const { flows, nu } = opened.frames.at(phase / 360);
      opened.latest = { phase, instant: { flows: flows.filter(KEEPS[opened.symmetry]), nu } };
    }
    return opened.latest.instant;
  }

  cycle(id: number): Cycle {
    return this.#open(id).cycle();
  }

  peakMeanFlow(id: number): number {
    return this.#open(id).peakMeanFlow();
  }

  #open(id: number): Opened {
    if (this.#opened?.id === id) return this.#opened;
    const { fields, ra, pr, alpha, symmetry } = this.#workspace.library.orbits.withFields(id);
    try {
      const frames = new OrbitFrames(fields, { ra, pr: fromPrandtl(pr), alpha });
      const [cycle, peakMeanFlow] = [remember(() => cycleOf(frames)), remember(() => peakMeanFlowOf(frames))];
      return (this.#opened = { id, frames, symmetry, cycle, peakMeanFlow });
    } catch (cause) {
      throw new ServiceError('library', `The saved fields of orbit ${id} are damaged and cannot be drawn.`, { cause });
    }
  }
}
