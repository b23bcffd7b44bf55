import { flowsOf } from '../analysis/parts.ts';
import { symmetryOf } from '../elements/grid.ts';
import { decodeFields } from '../fields.ts';
import { changeFromFlows } from '../flowmap/conversion.ts';
import { type Space, THETA } from '../flowmap/space.ts';
import { type Vector, addScaled, scaleInPlace } from '../linalg/vector.ts';
import { USUAL_TOLERANCE, analyseSaved } from '../stability/jobs.ts';
import { hasMirror } from '../symmetry.ts';
import { type Eigenvalue, type EvolveTask, type Monitor, type Seed, SolveError } from '../task.ts';

/** Noise has this many waves in each direction. Finer ones would only diffuse away. */
const NOISE_WAVES = 8;

/** Uniform on [−1, 1): a Weyl sequence through MurmurHash3's finaliser. */
function randomFrom(seed: number): () => number {
  let counter = seed | 0;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) / 2 ** 31;
  };
}

/** In temperature alone, and the same on every grid that holds its waves. */
function addNoise(space: Space, series: Vector, random: () => number, first: number): void {
  const theta = space.field(series, THETA);
  for (let n = first; n < Math.min(NOISE_WAVES, space.modes); n++) {
    for (let m = 1; m <= NOISE_WAVES; m++) {
      const amount = random();
      space.vertical.y.forEach(
        (y, j) => (theta[j * space.modes + n] += amount * Math.sin((m * Math.PI * (y + 1)) / 2)),
      );
    }
  }
}

function largestTemperature(space: Space, change: Vector): number {
  const { modes, grid } = space;
  const thetas = space.seriesOf(change).map((series) => space.field(series, THETA));
  let largest = 0;
  for (let i = 0; i < grid.nx; i++) {
    const waves = [Math.cos, Math.sin].map((wave) =>
      Array.from({ length: modes }, (_, n) => wave((2 * Math.PI * n * i) / grid.nx)),
    );
    for (let j = 0; j < grid.ny; j++) {
      const sums = thetas.map((theta, k) => waves[k].reduce((sum, wave, n) => sum + wave * theta[j * modes + n], 0));
      largest = Math.max(largest, Math.abs(sums.reduce((a, b) => a + b)));
    }
  }
  return largest;
}

export interface Perturbation {
  change: Vector;
  eigenvalue?: Eigenvalue;
  notes: string[];
}

function eigenmode(
  space: Space,
  zeros: Vector,
  task: EvolveTask,
  seed: Seed,
  rank: number,
  monitor: Monitor,
): Perturbation {
  const goal = { count: rank, tolerance: USUAL_TOLERANCE, perturbations: task.perturbations };
  const { roll, spectrum, modes } = analyseSaved(task, seed, goal, monitor);
  const eigenvalue = spectrum.eigenvalues.at(rank - 1);
  if (!eigenvalue) throw new SolveError(`only ${modes.length} modes of this roll could be ranked, not ${rank}`);
  const flows = flowsOf({ grid: roll.grid, state: modes[rank - 1].re }, seed.parameters, eigenvalue);
  return { change: addScaled(zeros, 1, changeFromFlows(space, flows)), eigenvalue, notes: spectrum.notes };
}

function noise(space: Space, zeros: Vector, seed: number): Perturbation {
  const random = randomFrom(seed);
  space.seriesOf(zeros).forEach((series, k) => addNoise(space, series, random, k));
  return { change: zeros, notes: [] };
}

export function perturbationFor(space: Space, task: EvolveTask, seed: Seed, monitor: Monitor): Perturbation {
  const { perturbation, amplitude } = task;
  const isPlanar = task.perturbations ?? !hasMirror(symmetryOf(decodeFields(seed.fields).grid));
  const zeros = new Float64Array(isPlanar ? 2 * space.size : space.size);
  const found =
    perturbation.kind === 'noise'
      ? noise(space, zeros, perturbation.seed)
      : eigenmode(space, zeros, task, seed, perturbation.mode, monitor);
  scaleInPlace(found.change, amplitude / largestTemperature(space, found.change));
  return found;
}
