import { encodeFields } from '../../../src-solver/fields.ts';
import type { Parameters } from '../../../src-solver/parameters.ts';
import type { SolvedRoll } from '../../../src-solver/task.ts';

/** The Prandtl numbers at which the scripted solver misbehaves. "Once" ends when it resumes from a checkpoint. */
export const SCRIPT = {
  diesAfterEachPoint: 101,
  alwaysDiesOnSecond: 102,
  givesUpOnSecond: 103,
  hasBugOnSecond: 104,
  hangsOnceOnSecond: 105,
  toilsOnceOnSecond: 106,
  needsMemoryOnceOnSecond: 107,
};

/** Its fields are too large for a pipe to take in one write, and do not decode. */
export function madeUpRoll(point: Parameters, overrides: Partial<SolvedRoll> = {}): SolvedRoll {
  const nu = point.ra ** 0.3 / 6;
  return {
    ...point,
    ...{ nu, nuError: 1e-9, nuWall: nu, nuViscous: nu, nuThermal: nu, boundaryLayer: 1 / nu },
    ...{ pe: 20, re: 20 / point.pr, dNuDAlpha: 0.1, dNuDRa: 1e-5, unknowns: 100, stop: 0, folds: 0 },
    ...{ symmetry: 'mirror+half-turn', meanFlow: 0, drift: 0 },
    lineage: { origin: 'onset', standard: true, notes: [] },
    profile: { y: [-1, 0, 1], temperature: [1, 0, -1] },
    fields: new Uint8Array(400_000).fill(7),
    ...overrides,
  };
}

/** The state of a made-up event. */
export const NO_FLOW = encodeFields({
  grid: { walls: 'no-slip', elements: [] },
  state: new Float64Array(),
});
