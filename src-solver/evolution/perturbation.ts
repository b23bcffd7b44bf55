import { changeFrom } from '../flowmap/conversion.ts';
import { type Space, THETA } from '../flowmap/space.ts';
import { type Vector, scaleInPlace } from '../linalg/vector.ts';
import { USUAL_TOLERANCE, analyseSaved } from '../stability/jobs.ts';
import { SIGN_OF } from '../stability/spectrum.ts';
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
function noise(space: Space, seed: number): Vector {
  const random = randomFrom(seed);
  const change = new Float64Array(space.size);
  const theta = space.field(change, THETA);
  for (let n = 0; n < Math.min(NOISE_WAVES, space.modes); n++) {
    for (let m = 1; m <= NOISE_WAVES; m++) {
      const amount = random();
      space.vertical.y.forEach(
        (y, j) => (theta[j * space.modes + n] += amount * Math.sin((m * Math.PI * (y + 1)) / 2)),
      );
    }
  }
  return change;
}

function largestTemperature(space: Space, change: Vector): number {
  const theta = space.field(change, THETA);
  const { modes, grid } = space;
  let largest = 0;
  for (let i = 0; 2 * i <= grid.nx; i++) {
    const waves = Array.from({ length: modes }, (_, n) => Math.cos((2 * Math.PI * n * i) / grid.nx));
    for (let j = 0; j < grid.ny; j++) {
      largest = Math.max(largest, Math.abs(waves.reduce((sum, wave, n) => sum + wave * theta[j * modes + n], 0)));
    }
  }
  return largest;
}

export interface Perturbation {
  change: Vector;
  eigenvalue?: Eigenvalue;
  notes: string[];
}

function eigenmode(space: Space, task: EvolveTask, seed: Seed, rank: number, monitor: Monitor): Perturbation {
  const { roll, spectrum, modes } = analyseSaved(task, seed, { count: rank, tolerance: USUAL_TOLERANCE }, monitor);
  const eigenvalue = spectrum.eigenvalues.at(rank - 1);
  if (!eigenvalue) throw new SolveError(`only ${modes.length} modes of this roll could be ranked, not ${rank}`);
  const fields = { grid: roll.grid, state: modes[rank - 1].re };
  const change = changeFrom(space, fields, seed.parameters, SIGN_OF[eigenvalue.symmetry]);
  return { change, eigenvalue, notes: spectrum.notes };
}

export function perturbationFor(space: Space, task: EvolveTask, seed: Seed, monitor: Monitor): Perturbation {
  const { perturbation, amplitude } = task;
  const found =
    perturbation.kind === 'noise'
      ? { change: noise(space, perturbation.seed), notes: [] }
      : eigenmode(space, task, seed, perturbation.mode, monitor);
  scaleInPlace(found.change, amplitude / largestTemperature(space, found.change));
  return found;
}
