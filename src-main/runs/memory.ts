/** How much memory solvers may take, and roughly how much a task will. */
import { totalmem } from 'node:os';
import { badRequest } from '../../src-shared/api/errors.ts';
import { parseNumber } from '../../src-shared/notation/numbers.ts';
import { typicalAlpha } from '../../src-solver/analysis/families.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { EvolveTask, Task } from '../../src-solver/task.ts';

/** Measured: the process, and then for each unknown the factors and vectors. */
const SOLVER_BYTES = 100e6;
const BYTES_PER_UNKNOWN = 4500;
/** A spectrum adds Arnoldi's basis, on a mesh that is refined for the modes. */
const SPECTRUM_FACTOR = 2.5;
/** Beyond a bifurcation a state may need half of its period, or all, where a roll needs a quarter. Or it is an orbit. */
const BIFURCATION_FACTOR = 3;
/** The largest matrix of Bloch and spanwise waves. */
const WAVE_BYTES = 300e6;

/** Slurm gives mebibytes, and 0 for the whole node. It may enforce them by polling, or in a cgroup above this one. */
function slurmAllocation(): number {
  const { SLURM_MEM_PER_NODE, SLURM_MEM_PER_CPU, SLURM_CPUS_ON_NODE = 1 } = process.env;
  return 2 ** 20 * (Number(SLURM_MEM_PER_NODE) || Number(SLURM_MEM_PER_CPU) * Number(SLURM_CPUS_ON_NODE) || Infinity);
}

/** In bytes: NUSSELT_MEMORY in GB, or else three quarters of what the machine, its container or the Slurm job has. */
export function memoryLimit(): number {
  const text = process.env.NUSSELT_MEMORY;
  if (!text) return 0.75 * Math.min(totalmem(), process.constrainedMemory() || Infinity, slurmAllocation());
  const gigabytes = parseNumber(text.replace(/\s*GB?$/i, '')) ?? NaN;
  if (!(gigabytes > 0))
    throw badRequest(`NUSSELT_MEMORY must be a positive number of GB, not ${JSON.stringify(text)}.`);
  return 1e9 * gigabytes;
}

/** Empirical, and good to a factor of two: meshes follow the Péclet or Reynolds number, and the cell's width. */
function expectedUnknowns({ ra, pr, alpha }: Parameters, { walls, tolerance }: Task): number {
  const speed = 0.2 * Math.sqrt(ra) * Math.max(1, 1 / pr);
  const width = Math.max(0.25, typicalAlpha('wide', ra, walls) / alpha);
  return 350 * speed ** 0.37 * width ** 1.3 * (1e-6 / tolerance) ** 0.1;
}

/** The flow map's preconditioner, and one stretch of states. Its grid has about as many points as a mesh has unknowns. */
function evolutionBytes(unknowns: number, { flowMap }: EvolveTask): number {
  const { nx, ny } = flowMap?.grid ?? { nx: Math.sqrt(unknowns), ny: Math.sqrt(unknowns) };
  return nx * ny * (12 * nx + 2000);
}

function hardestPoints(task: Task, subject?: Parameters): Parameters[] {
  if ('stops' in task) return [task.stops[0], task.stops[task.stops.length - 1]];
  if (task.kind !== 'maxima') return subject ? [subject] : [];
  const ra = task.rayleighs[task.rayleighs.length - 1];
  return [{ ra, pr: task.pr, alpha: typicalAlpha('wide', ra, task.walls) }];
}

/** `subject` is the roll to be analysed or evolved. Only the queue goes by this; a solver knows its true need. */
export function expectedMemory(task: Task, subject?: Parameters): number {
  const unknowns = Math.max(0, ...hardestPoints(task, subject).map((point) => expectedUnknowns(point, task)));
  const hasSpectrum =
    task.kind === 'evolve' ? task.perturbation.kind === 'mode' : task.kind === 'stability' || task.stability;
  const direct =
    BYTES_PER_UNKNOWN * unknowns * (hasSpectrum ? SPECTRUM_FACTOR : 1) * ('along' in task ? BIFURCATION_FACTOR : 1);
  const waves = task.kind === 'balloon' || (task.kind === 'stability' && task.waves) ? WAVE_BYTES : 0;
  return SOLVER_BYTES + direct + waves + (task.kind === 'evolve' ? evolutionBytes(unknowns, task) : 0);
}
