import { expect, onTestFinished, test } from 'vitest';
import { admit } from '../../../src-main/runs/admit.ts';
import { commitBatch } from '../../../src-main/runs/commit-batch.ts';
import { plan } from '../../../src-main/runs/planner.ts';
import { Library } from '../../../src-main/store/library.ts';
import type { StoredTask } from '../../../src-main/store/tasks.ts';
import { requestSchema } from '../../../src-shared/requests/schemas.ts';
import { type Batch, UNKNOWN_LINEAGE } from '../../../src-solver/task.ts';
import { madeUpRoll, NO_FLOW } from '../support/made-up.ts';
import { scratchLibrary, shortSweep } from '../support/rig.ts';

const point = { ra: 1e4, pr: 1, alpha: 2 };
const roll = madeUpRoll(point);

function openLibrary(): Library {
  const library = new Library(scratchLibrary());
  onTestFinished(() => library.close());
  return library;
}

function startTask(library: Library, request: object = shortSweep(1)): StoredTask {
  return library.tasks.ofRun(admit(library, plan(requestSchema.parse(request))).id)[0];
}

function commit(library: Library, task: StoredTask, batch: Partial<Batch>): void {
  const empty = { solutions: [], events: [], notes: [], stopsDone: 1, checkpoint: Uint8Array.of(1) };
  commitBatch(library, task, { ...empty, ...batch }, '1.2.3');
}

test('a batch that cannot be stored whole leaves nothing, not even its checkpoint', () => {
  const library = openLibrary();
  const task = startTask(library);
  expect(() => commit(library, task, { solutions: [roll, { ...roll, nu: NaN }] })).toThrow(/NOT NULL/);
  expect(library.solutions.list({})).toEqual([]);
  expect(library.tasks.checkpoint(task.id)).toBeUndefined();
});

test('only the owner of a run may add to it', () => {
  const library = openLibrary();
  const task = startTask(library);
  library.runs.settle(task.run, 'paused');
  expect(() => commit(library, task, { solutions: [roll] })).toThrow(/no longer belongs/);
  expect(library.solutions.list({})).toEqual([]);
});

test('different states at the same parameters are both kept, and one state reached twice is kept once', () => {
  const library = openLibrary();
  commit(library, startTask(library), { solutions: [roll, { ...roll, nu: roll.nu * 1.001 }, { ...roll, folds: 1 }] });
  expect(library.solutions.list({})).toHaveLength(2);
});

test('a state that is not known to be the standard one does not answer a solve', () => {
  const library = openLibrary();
  commit(library, startTask(library), { solutions: [{ ...roll, lineage: UNKNOWN_LINEAGE }] });
  expect(startTask(library, { kind: 'solve', ...point }).done).toBe(false);
});

test('a fold met twice is one event, but a fold on a neighbouring branch is another', () => {
  const library = openLibrary();
  const meetFold = (ra: number, points: number, alpha: number): void => {
    const task = startTask(library, { kind: 'sweep', ra: [ra], pr: [1], alpha: { from: 1.5, to: 0.5, points } });
    commit(library, task, { events: [{ type: 'fold', ra, pr: 1, alpha, nu: 2, fields: NO_FLOW }] });
    expect(library.events.list({ run: task.run })).toMatchObject([{ type: 'fold', ra }]);
  };
  meetFold(1e4, 5, 0.7);
  meetFold(1e4, 9, 0.700001);
  meetFold(10_001, 5, 0.7);
  expect(library.events.list({})).toHaveLength(2);
});

test('a NaN in a spectrum or an evolution is refused with its checkpoint', () => {
  const library = openLibrary();
  const task = startTask(library);
  const spectrum = { eigenvalues: [{ re: NaN, im: 0, symmetry: 'keeps', error: 0 }], timeUnit: 'free-fall' };
  expect(() => commit(library, task, { solutions: [{ ...roll, spectrum }] })).toThrow(/spectrum is not finite/);
  const evolution = { samples: { time: [1], nu: [Infinity], distance: [1] } };
  expect(() => commit(library, task, { evolution })).toThrow(/evolution is not finite/);
  expect(library.tasks.checkpoint(task.id)).toBeUndefined();
});

test('Hopf points keep their frequency, and those of different symmetry stay apart', () => {
  const library = openLibrary();
  const hopf = { ...point, type: 'hopf', nu: 3, frequency: 0.7 };
  for (const [pr, symmetry] of [
    [2, 'keeps'],
    [3, 'breaks'],
    [4, 'keeps'],
  ]) {
    commit(library, startTask(library, shortSweep(1, pr)), { events: [{ ...hopf, symmetry, fields: NO_FLOW }] });
  }
  expect(library.events.list({})).toMatchObject([
    { ...hopf, symmetry: 'keeps' },
    { ...hopf, symmetry: 'breaks' },
  ]);
});
