/** Interpolates gridded fields onto a spectral-element mesh that suits them, as a guess for Newton's method. */
import { bisectLeft } from 'd3-array';
import { COARSE_RESOLUTION } from '../../../src-solver/rolls/engine.ts';
import { adaptGrid, onsetGrid } from '../../../src-solver/elements/adaptation.ts';
import type { Stencil } from '../../../src-solver/elements/axis.ts';
import { interpolate } from '../../../src-solver/elements/interpolation.ts';
import { Mesh, OMEGA, PSI, TEMPERATURE } from '../../../src-solver/elements/mesh.ts';
import type { Fields } from '../../../src-solver/fields.ts';
import type { GriddedStart } from './read-start.ts';

const STENCIL = 6;
const MAX_ADAPTATIONS = 12;
/** Noise would be refined for ever. Ra = 1e14 takes fewer unknowns than this. */
const MAX_UNKNOWNS = 200_000;

function lagrangeStencil(nodes: ArrayLike<number>, position: number): Stencil {
  const first = Math.max(0, Math.min(bisectLeft(nodes, position) - STENCIL / 2, nodes.length - STENCIL));
  const near = Array.from({ length: STENCIL }, (_, k) => nodes[first + k]);
  const weightOf = (node: number): number =>
    near.reduce((weight, other) => (other === node ? weight : (weight * (position - other)) / (node - other)), 1);
  return { first, weights: near.map(weightOf) };
}

/** The column, not a whole number, at which the first Fourier mode of T peaks. The solver has that at x = 0. */
function risingPlume({ fields, columns, summary: { nx, ny } }: GriddedStart): number {
  let [cosine, sine] = [0, 0];
  for (let i = 0; i < columns; i++) {
    let sum = 0;
    for (let j = 0; j < ny; j++) sum += fields.T[j * nx + i];
    cosine += sum * Math.cos((2 * Math.PI * i) / columns);
    sine += sum * Math.sin((2 * Math.PI * i) / columns);
  }
  return (Math.atan2(sine, cosine) * columns) / (2 * Math.PI);
}

export function toElements(start: GriddedStart): Fields {
  const { columns, y, fields, summary } = start;
  // The half period from the plume on, with a margin for the stencils.
  const plume = risingPlume(start);
  const kept = Array.from({ length: Math.ceil(columns / 2) + 2 * STENCIL }, (_, i) => Math.floor(plume) - STENCIL + i);
  const wrapped = kept.map((i) => ({ first: (i + 2 * columns) % columns, weights: [1] }));
  const everyRow = Array.from(y, (_, first) => ({ first, weights: [1] }));
  const cut = (values: Float64Array): Float64Array =>
    interpolate(values, summary.nx, everyRow, wrapped, new Float64Array(y.length * kept.length));
  const halves = new Map([
    [PSI, cut(fields.psi)],
    [TEMPERATURE, cut(fields.T)],
    [OMEGA, cut(fields.omega)],
  ]);
  const stateOn = (mesh: Mesh): Float64Array => {
    const rows = Array.from(mesh.y.nodes, (at) => lagrangeStencil(y, at));
    const across = Array.from(mesh.x.nodes, (at) => lagrangeStencil(kept, plume + (at * columns) / 2));
    const state = new Float64Array(mesh.size);
    for (const [field, values] of halves) interpolate(values, kept.length, rows, across, mesh.field(state, field));
    return state;
  };

  let mesh = new Mesh(onsetGrid(summary.walls, summary.alpha, COARSE_RESOLUTION));
  const limit = Math.min(MAX_UNKNOWNS, 3 * summary.nx * summary.ny);
  for (let round = 0; round < MAX_ADAPTATIONS; round++) {
    const next = new Mesh(adaptGrid(mesh, stateOn(mesh), COARSE_RESOLUTION, 1));
    if (next.grid === mesh.grid || next.unknowns > limit) break;
    mesh = next;
  }
  return { grid: mesh.grid, state: mesh.constrain(stateOn(mesh)) };
}
