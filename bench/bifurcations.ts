// node bench/bifurcations.ts: an orbit against time stepping, and a curve of Hopf points against sweeps across it.
// All is processor time in this one process, at the first Hopf point of Pr = 7, α = 1.5585.
import { flowsOf } from '../src-solver/analysis/parts.ts';
import type { SolvedOrbit } from '../src-solver/bifurcations/results.ts';
import { decodeFields } from '../src-solver/fields.ts';
import { changeFromFlows, stateFrom } from '../src-solver/flowmap/conversion.ts';
import { THETA } from '../src-solver/flowmap/space.ts';
import { Stepper } from '../src-solver/flowmap/stepper.ts';
import { combine, maxAbs } from '../src-solver/linalg/vector.ts';
import { decodeOrbit, spaceOf } from '../src-solver/orbits/state.ts';
import { type Parameters, parametersOf } from '../src-solver/parameters.ts';
import { runTask } from '../src-solver/run-task.ts';
import type { Batch, BranchEvent, Task, TaskStart } from '../src-solver/task.ts';

const SETTINGS = { method: 'direct', walls: 'no-slip', tolerance: 1e-8 } as const;
const at = (ra: number, alpha = 1.5585): Parameters => ({ ra, pr: 7, alpha });
const TARGET = at(6e4);
const ORBIT_TOLERANCE = 1e-6;
const ALPHAS = [1.6, 1.65, 1.7, 1.75, 1.8];
/** Of Nu in a period. It has few harmonics, so these give its mean exactly. */
const SAMPLES = 18;

function timed<T>(work: () => T, repeats = 3): { result: T; seconds: number } {
  const trials = Array.from({ length: repeats }, () => {
    const before = process.cpuUsage();
    const result = work();
    const { user, system } = process.cpuUsage(before);
    return { result, seconds: (user + system) / 1e6 };
  });
  return trials.sort((a, b) => a.seconds - b.seconds)[repeats >> 1];
}

const run = (task: Task, start: TaskStart = {}): Batch[] => [...runTask(task, start, () => undefined)];

function hopfBetween(stops: Parameters[]): BranchEvent {
  return run({ ...SETTINGS, kind: 'branch', stops, stability: true }).flatMap(({ events }) => events)[0];
}

const [roll] = run({ ...SETTINGS, kind: 'branch', stops: [TARGET] })[0].solutions;
const seed = { ...roll, parameters: TARGET, chosen: true };

/**
 * The least that time stepping can cost. It steps the roll plus its growing mode on the orbit's own grid and with its
 * time step, and is told the period. It returns how many periods it takes for the mean Nu to stay within the orbit's
 * error three times running.
 */
function periodsToSettle({ fields, period, meanNu, nuError, grid }: SolvedOrbit, amplitude: number): () => number {
  const { stability } = run({ ...SETTINGS, kind: 'stability', count: 1 }, { seed })[0];
  if (!stability) throw new Error('The roll has no modes.');
  const space = spaceOf(decodeOrbit(fields).grid);
  const mode = changeFromFlows(space, flowsOf(stability.modes[0].re, TARGET, stability.eigenvalues[0]));
  const steady = stateFrom(space, decodeFields(roll.fields), TARGET);
  const stepper = new Stepper(space);
  return () => {
    let state = combine(steady, [amplitude / maxAbs(space.field(mode, THETA)), mode]);
    let [periods, settled] = [0, 0];
    for (; settled < 3; periods++) {
      let total = 0;
      for (let sample = 0; sample < SAMPLES; sample++) {
        state = stepper.march(state, TARGET, period / SAMPLES, Math.round(grid.steps / SAMPLES));
        total += space.nusselt(state);
      }
      settled = Math.abs(total / SAMPLES / meanNu - 1) < nuError ? settled + 1 : 0;
    }
    return periods;
  };
}

const event = hopfBetween([at(5e4), at(6e4)]);

// Its first runs are mostly compilation.
const switched = timed(
  () => run({ ...SETTINGS, kind: 'switch', along: 'ra', stops: [TARGET], orbitTolerance: ORBIT_TOLERANCE }, { event }),
  9,
);
const [orbit] = switched.result.flatMap(({ orbits = [] }) => orbits);
console.log(`An orbit from its Hopf point, with errors and multipliers: ${switched.seconds.toFixed(2)} s`);
for (const amplitude of [1e-4, 1e-2]) {
  const bare = timed(periodsToSettle(orbit, amplitude));
  const settings = { ...SETTINGS, tolerance: ORBIT_TOLERANCE, amplitude, duration: bare.result * orbit.period };
  const evolved = timed(() => run({ ...settings, kind: 'evolve', perturbation: { kind: 'mode', mode: 1 } }, { seed }));
  const [ofBare, ofEvolve] = [bare, evolved].map(
    ({ seconds }) => `${seconds.toFixed(2)} s (${(switched.seconds / seconds).toFixed(3)})`,
  );
  console.log(`From ${amplitude} of the mode, ${bare.result} periods: evolve ${ofEvolve}, bare steps ${ofBare}`);
}

const stops = ALPHAS.map((alpha) => ({ ...parametersOf(event), alpha }));
const followed = timed(() => run({ ...SETTINGS, kind: 'follow', along: 'alpha', free: 'ra', stops }, { event }));
const points = followed.result.flatMap(({ events }) => events);
// Each sweep is the shortest there can be: two values of Ra, a tenth to either side.
const afresh = timed(() => points.map(({ ra, alpha }) => hopfBetween([at(ra / 1.1, alpha), at(ra * 1.1, alpha)])));
const gap = Math.max(...points.map(({ ra }, k) => Math.abs(ra / afresh.result[k].ra - 1)));
const [each, eachAfresh] = [followed, afresh].map(({ seconds }) => (seconds / points.length).toFixed(2));
const share = (followed.seconds / afresh.seconds).toFixed(3);
console.log(`A point of a Hopf curve: ${each} s, and afresh ${eachAfresh} s; it costs ${share} of that`);
console.log(`The two differ in Ra by ${gap.toExponential(1)} at most`);
