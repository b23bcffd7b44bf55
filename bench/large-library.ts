/**
 * A library of many solutions, made in seconds. Its numbers follow made-up power laws and its fields are empty:
 * it is only for timing the lists and plots.
 */
import { admit } from '../src-main/runs/admit.ts';
import { commitBatch } from '../src-main/runs/commit-batch.ts';
import { plan } from '../src-main/runs/planner.ts';
import { Library } from '../src-main/store/library.ts';
import { requestSchema } from '../src-shared/requests/schemas.ts';
import type { Parameters } from '../src-solver/parameters.ts';
import type { SolvedRoll } from '../src-solver/task.ts';

function filler(point: Parameters, stop: number): SolvedRoll {
  const nu = 0.115 * point.ra ** 0.31 * point.pr ** 0.1;
  const pe = 0.1 * Math.sqrt(point.ra);
  return {
    ...point,
    ...{
      nu,
      nuError: 1e-9 * Math.PI,
      nuWall: nu,
      nuViscous: nu,
      nuThermal: nu,
      meanFlow: 0,
      drift: 0,
      boundaryLayer: 1 / nu,
    },
    ...{ pe, re: pe / point.pr, dNuDAlpha: nu / 100, dNuDRa: (0.31 * nu) / point.ra, unknowns: 5000, stop, folds: 0 },
    symmetry: 'mirror+half-turn',
    lineage: { origin: 'onset', standard: true, notes: [] },
    profile: { y: [-1, 0, 1], temperature: [1, 0, -1] },
    fields: new Uint8Array(),
  };
}

/** The walls are free-slip, so that no real no-slip run takes one of these as its start. */
export function fillLibrary(path: string, branches: number, points: number): void {
  const pr = Array.from({ length: branches }, (_, index) => 10 ** ((4 * index) / branches - 2));
  const ra = { from: 1e4, to: 1e12, points };
  const request = requestSchema.parse({ kind: 'sweep', ra, pr, alpha: [2], walls: 'free-slip' });
  const library = new Library(path);
  library.transaction(() => {
    const { id } = admit(library, plan(request));
    for (const task of library.tasks.ofRun(id)) {
      const solutions = task.definition.kind === 'branch' ? task.definition.stops.map(filler) : [];
      const batch = { solutions, events: [], notes: [], stopsDone: solutions.length, checkpoint: null };
      commitBatch(library, task, batch, 'bench');
    }
    library.runs.settle(id, 'done');
  });
  library.close();
}
