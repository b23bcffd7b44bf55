/** Interpolates gridded fields onto a spectral-element mesh that suits them, as a guess for Newton's method. */
import { COARSE_RESOLUTION } from '../../../src-solver/rolls/engine.ts';
import { adaptGrid, onsetGrid } from '../../../src-solver/elements/adaptation.ts';
import { interpolate } from '../../../src-solver/linalg/stencil.ts';
import { constraintsOf } from '../../../src-solver/elements/constraints.ts';
import { tabulate } from '../../../src-solver/elements/interpolation.ts';
import { type Mesh, meshOf, OMEGA, PSI, TEMPERATURE } from '../../../src-solver/elements/mesh.ts';
import type { Fields } from '../../../src-solver/fields.ts';
import { plumeAngle } from './asymmetry.ts';
import { lagrangeStencil, STENCIL } from './plane.ts';
import type { GriddedStart } from './start.ts';

const MAX_ADAPTATIONS = 12;
/** Noise would be refined for ever. Ra = 1e14 takes fewer unknowns than this. */
const MAX_UNKNOWNS = 200_000;

export function toElements({ fields, summary }: GriddedStart): Fields {
  const { nx, y } = fields.plane;
  const columns = nx / summary.pairs;
  // The half period from the plume on, with a margin for the stencils.
  const plume = (plumeAngle(fields, summary.pairs) * nx) / (2 * Math.PI * summary.pairs);
  const kept = Array.from({ length: Math.ceil(columns / 2) + 2 * STENCIL }, (_, i) => Math.floor(plume) - STENCIL + i);
  const wrapped = kept.map((i) => ({ first: (i + 2 * nx) % nx, weights: [1] }));
  const everyRow = Array.from(y, (_, first) => ({ first, weights: [1] }));
  const cut = (values: Float64Array): Float64Array =>
    interpolate(values, nx, everyRow, wrapped, new Float64Array(y.length * kept.length));
  const halves = new Map([
    [PSI, cut(fields.psi)],
    [TEMPERATURE, cut(fields.T)],
    [OMEGA, cut(fields.omega)],
  ]);
  const stateOn = (mesh: Mesh): Float64Array =>
    tabulate(mesh, (lattice, outs) => {
      const rows = lattice.y.map((at) => lagrangeStencil(y, at));
      const across = lattice.x.map((at) => lagrangeStencil(kept, plume + (at * columns) / 2));
      for (const [field, values] of halves) interpolate(values, kept.length, rows, across, outs[field]);
    });

  let mesh = meshOf(onsetGrid(summary.walls, summary.alpha, COARSE_RESOLUTION));
  const limit = Math.min(MAX_UNKNOWNS, 3 * columns * summary.ny);
  for (let round = 0; round < MAX_ADAPTATIONS; round++) {
    const next = meshOf(adaptGrid(mesh, stateOn(mesh), COARSE_RESOLUTION, 1));
    if (next.grid === mesh.grid || next.size > limit) break;
    mesh = next;
  }
  return { grid: mesh.grid, state: constraintsOf(mesh).constrain(stateOn(mesh)) };
}
