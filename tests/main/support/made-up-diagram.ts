/** A library whose runs are fed made-up batches: a diagram with tilted rolls, mixed modes and orbits. */
import { onTestFinished } from 'vitest';
import { admit, chosenEvent, chosenSeed } from '../../../src-main/runs/admit.ts';
import { commitBatch } from '../../../src-main/runs/commit-batch.ts';
import type { Plan } from '../../../src-main/runs/plan.ts';
import { startingEvent } from '../../../src-main/runs/plan-from-event.ts';
import { plan } from '../../../src-main/runs/planner.ts';
import { Library } from '../../../src-main/store/library.ts';
import type { StoredTask } from '../../../src-main/store/tasks.ts';
import { type RequestInput, requestSchema } from '../../../src-shared/requests/schemas.ts';
import type { SolvedOrbit } from '../../../src-solver/bifurcations/results.ts';
import { pack } from '../../../src-solver/packing.ts';
import type { Parameters } from '../../../src-solver/parameters.ts';
import type { Batch, BranchEvent, SolvedRoll } from '../../../src-solver/task.ts';
import { madeUpRoll } from './made-up.ts';
import { scratchLibrary } from './rig.ts';

/** In a layout that only a solver would know. */
export const SAVED = pack({ kind: 'made-up', values: Float64Array.of(1, 2) });

export const at = (ra: number, alpha = 4): Parameters => ({ ra, pr: 1, alpha });

export function openLibrary(path = scratchLibrary()): Library {
  const library = new Library(path);
  onTestFinished(() => library.close());
  return library;
}

export function planIn(library: Library, input: RequestInput): Plan {
  const request = requestSchema.parse(input);
  const [seed, event] = [chosenSeed(request), chosenEvent(request)];
  return plan(
    request,
    seed ? library.solutions.get(seed) : undefined,
    event ? startingEvent(library, event) : undefined,
  );
}

export function begin(library: Library, input: RequestInput): StoredTask[] {
  return library.tasks.ofRun(admit(library, planIn(library, input)).id);
}

/** Unless `isCutShort`, the last batch ends the task, and the last task its run. */
export function feed(library: Library, task: StoredTask, batches: Partial<Batch>[], isCutShort = false): void {
  batches.forEach((batch, index) => {
    const checkpoint = index === batches.length - 1 && !isCutShort ? null : Uint8Array.of(index + 1);
    commitBatch(library, task, { solutions: [], events: [], notes: [], stopsDone: 1, checkpoint, ...batch }, '1.2.3');
  });
  if (library.tasks.ofRun(task.run).every(({ done }) => done)) library.runs.settle(task.run, 'done');
}

export function madeUpEvent(
  type: BranchEvent['type'],
  point: Parameters,
  rest: Partial<BranchEvent> = {},
): BranchEvent {
  return { type, ...point, nu: 2, fields: SAVED, mode: { re: SAVED }, ...rest };
}

export function madeUpOrbit(point: Parameters, rest: Partial<SolvedOrbit> = {}): SolvedOrbit {
  return {
    ...{ ...point, stop: 1, folds: 0, period: 10, periodError: 1e-5, meanNu: 3, nuError: 1e-5, minNu: 2.9, maxNu: 3.1 },
    multipliers: [{ re: 0.3, im: 0.4, error: 1e-3 }],
    ...{ perturbations: 'planar', symmetry: 'mirror', drift: 0, grid: { nx: 32, ny: 33, steps: 100 }, fields: SAVED },
    ...rest,
  };
}

const state = (ra: number, rest: Partial<SolvedRoll>): SolvedRoll => madeUpRoll(at(ra), { fields: SAVED, ...rest });

export const DIAGRAM: RequestInput = { kind: 'diagram', ra: [1e4, 2e4], pr: [1], alpha: [4] };

const pitchfork = { type: 'branch-point', nu: 2, criticality: 'supercritical' } as const;
export const TILTED = { number: 1, origin: { ...pitchfork, ...at(12_000), symmetry: 'half-turn' } } as const;
const MIXED = { number: 2, origin: { ...pitchfork, ...at(13_000), symmetry: 'mirror' } } as const;
export const OSCILLATING = { number: 3, origin: { type: 'hopf', nu: 2, ...at(14_000), symmetry: 'mirror' } } as const;

/** Its events are 1 and 2, the branch points; 3, the Hopf point; 4, a junction; and 5, a fold of orbits. */
export const DIAGRAM_BATCHES: Partial<Batch>[] = [
  {
    solutions: [state(1e4, {}), state(2e4, { stop: 1 })],
    events: [
      madeUpEvent('branch-point', at(12_000), { symmetry: 'keeps', mirror: 'breaks' }),
      madeUpEvent('branch-point', at(13_000), { symmetry: 'breaks', mirror: 'keeps' }),
      madeUpEvent('hopf', at(14_000), { symmetry: 'breaks', mirror: 'keeps', frequency: 0.6 }),
    ],
  },
  {
    branch: TILTED,
    solutions: [state(2e4, { stop: 1, symmetry: 'half-turn', nu: 1.7, meanFlow: 4 })],
    events: [madeUpEvent('branch-point', at(19_000), { repeats: 2, stateSymmetry: 'half-turn' })],
  },
  {
    branch: MIXED,
    solutions: [state(2e4, { stop: 1, symmetry: 'mirror', nu: 1.8 })],
    events: [madeUpEvent('branch-point', at(19_000.01), { repeats: 2, stateSymmetry: 'mirror' })],
  },
  { branch: OSCILLATING, orbits: [madeUpOrbit(at(2e4))] },
  {
    branch: { ...OSCILLATING, origin: { ...OSCILLATING.origin, criticality: 'subcritical' } },
    orbits: [madeUpOrbit(at(2e4), { folds: 1, multipliers: [{ re: -1.2, im: 0, error: 1e-3 }] })],
    events: [madeUpEvent('fold', at(21_000), { period: 11 })],
  },
];

export function withDiagram(path?: string): Library {
  const library = openLibrary(path);
  feed(library, begin(library, DIAGRAM)[0], DIAGRAM_BATCHES);
  return library;
}

export const FOLLOW: RequestInput = { kind: 'follow', event: 1, alpha: [4.5, 4, 3.5] };

/** Follows event 1 of the diagram to both sides. */
export function followInAlpha(library: Library): number {
  const [lower, , upper] = begin(library, FOLLOW);
  const start = { ...at(12_000), nu: 2 };
  const side = (ra: number, alpha: number): Partial<Batch>[] => [
    { curve: [start, { ...at((12_000 + ra) / 2, (4 + alpha) / 2), nu: 2, ...(alpha > 4 && { isTurn: true }) }] },
    {
      curve: [{ ...at(ra, alpha), nu: 2 }],
      events: [madeUpEvent('branch-point', at(ra, alpha), { mirror: 'breaks' })],
    },
  ];
  feed(library, upper, side(15_000, 4.5));
  feed(library, lower, side(11_000, 3.5));
  return lower.run;
}
