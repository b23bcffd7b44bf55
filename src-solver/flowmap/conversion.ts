/** Between flow-map states and spectral-element fields. With k = nα, a mode has ψ = −(v/k) sin kx and ω = (φ/k) sin kx, where v and φ go as cos kx. */
import { flowsOf } from '../analysis/parts.ts';
import { type Flow, type Quantity, sample } from '../analysis/sampling.ts';
import { FIELDS, OMEGA, PSI, TEMPERATURE, meshOf } from '../elements/mesh.ts';
import { type TensorGrid, tensorNodes } from '../elements/tensor.ts';
import { type Fields, fieldsFromTensor } from '../fields.ts';
import { type Stencil, interpolate } from '../linalg/stencil.ts';
import { type Vector, addScaled } from '../linalg/vector.ts';
import { type Parameters, VANISHES_ON } from '../parameters.ts';
import { PHI, type Space, THETA } from './space.ts';
import type { Stepper } from './stepper.ts';

const listOf = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));

const WAVES = {
  [1]: { value: Math.cos, integral: Math.sin },
  [-1]: { value: Math.sin, integral: (x: number): number => -Math.cos(x) },
};

/** A change of state, such as a mode. `symmetry` is −1 for fields that break the half-turn symmetry, and `mirror` for those that give sines. */
export function changeFrom(
  space: Space,
  fields: Fields,
  parameters: Parameters,
  symmetry: 1 | -1,
  mirror: 1 | -1 = 1,
): Vector {
  const { modes, vertical } = space;
  const count = 2 * modes;
  const points = { phase: listOf(count, (i) => (i + 0.5) / (2 * count)), y: Array.from(vertical.y) };
  const flow = { mesh: meshOf(fields.grid), state: fields.state, parameters, symmetry, mirror };
  const rows = listOf(vertical.size, (first) => ({ first, weights: [1] }));
  const change = new Float64Array(space.size);
  const project = (quantity: Quantity, field: number, wave: (n: number, x: number) => number): void => {
    const weightsOf = (n: number): number[] => points.phase.map((phase) => wave(n, 2 * Math.PI * phase) / count);
    const columns = listOf(modes, (n) => ({ first: 0, weights: weightsOf(n) }));
    interpolate(sample(flow, quantity, points), count, rows, columns, space.field(change, field));
  };
  const { value, integral } = WAVES[mirror];
  project('omega', PHI, (n, x) => 2 * n * parameters.alpha * integral(n * x));
  project('temperature', THETA, (n, x) => (n ? 2 : 1) * value(n * x));
  if (mirror < 0) {
    const [quantity, sign] =
      VANISHES_ON[space.grid.walls] === 'velocity' ? (['u', 1] as const) : (['omega', -1] as const);
    sample(flow, quantity, points).forEach(
      (each, at) => (change[Math.floor(at / count) * modes] += (sign * each) / count),
    );
  }
  return space.part(change, symmetry, mirror);
}

/** The sum of some flows as a change of state, with sines if any of them has. */
export function changeFromFlows(space: Space, flows: Flow[]): Vector {
  const change = new Float64Array(flows.some(({ mirror }) => mirror === -1) ? 2 * space.size : space.size);
  for (const { mesh, state, parameters, symmetry, mirror } of flows) {
    const part = changeFrom(space, { grid: mesh.grid, state }, parameters, symmetry, mirror);
    addScaled(space.seriesOf(change)[Number(mirror === -1)], 1, part);
  }
  return change;
}

/** The state of a saved solution. */
export function stateFrom(space: Space, fields: Fields, parameters: Parameters): Vector {
  const state = changeFromFlows(space, flowsOf(fields, parameters));
  space.vertical.y.forEach((y, j) => (space.field(state, THETA)[j * space.modes] += y));
  return state;
}

/** A mesh with about two and a half nodes for each mode, and three for every two points in y. */
function meshFor({ modes, grid: { walls, ny } }: Space): TensorGrid {
  const [columns, rows] = [2 * Math.ceil(modes / 8), Math.max(2, Math.ceil(ny / 14))];
  const yEdges = listOf(rows + 1, (j) => Math.sin((Math.PI * (j - rows)) / (2 * rows)));
  return { walls, degree: 11, xEdges: listOf(columns + 1, (i) => i / columns), yEdges };
}

/** The part of a change of state that keeps the half-turn symmetry (1) or breaks it (−1). `mirror` is −1 for sines. */
export function changeFields(
  stepper: Stepper,
  whole: Vector,
  parameters: Parameters,
  symmetry: 1 | -1,
  mirror: 1 | -1 = 1,
): Fields {
  const { space } = stepper;
  const part = space.part(whole, symmetry, mirror);
  const grid = meshFor(space);
  const [across, up] = [grid.xEdges, grid.yEdges].map((edges) => tensorNodes(edges, grid.degree));
  const state = new Float64Array(FIELDS.length * across.length * up.length);
  const rows = up.map((y) => space.vertical.stencilAt(y));
  const sum = (coefficients: Vector, field: number, wave: (n: number, x: number) => number): void => {
    const columnAt = (x: number): Stencil => ({ first: 0, weights: listOf(space.modes, (n) => wave(n, Math.PI * x)) });
    interpolate(
      coefficients,
      space.modes,
      rows,
      across.map(columnAt),
      state.subarray(field * across.length * up.length),
    );
  };
  const wave = WAVES[mirror];
  const integral = (n: number, x: number): number =>
    n ? wave.integral(n * x) / (n * parameters.alpha) : mirror < 0 ? 1 : 0;
  // v is found from φ mode by mode, so sines can pass for cosines.
  const [v, phi] = [stepper.velocity(part, parameters), space.field(part, PHI)];
  if (mirror < 0) {
    const u = space.meanFlow(part);
    const [psi, shear] = [space.vertical.integral(u), space.vertical.derivative(u, 1)];
    // As in the direct engine, ψ is zero on the plates unless there is a net flux.
    u.forEach(
      (_, j) => ([v[j * space.modes], phi[j * space.modes]] = [(symmetry > 0 ? psi[0] : 0) - psi[j], -shear[j]]),
    );
  }
  sum(v, PSI, (n, x) => -integral(n, x));
  sum(phi, OMEGA, integral);
  sum(space.field(part, THETA), TEMPERATURE, (n, x) => wave.value(n * x));
  return fieldsFromTensor(grid, state);
}

/** The part of a state with a steady roll's half-turn symmetry (1), which includes conduction, or the rest (−1). */
export function fieldsFrom(stepper: Stepper, whole: Vector, parameters: Parameters, symmetry: 1 | -1): Fields {
  const { grid, state } = changeFields(stepper, whole, parameters, symmetry);
  if (symmetry > 0) {
    const mesh = meshOf(grid);
    const temperature = mesh.field(state, TEMPERATURE);
    temperature.forEach((theta, node) => (temperature[node] = theta - mesh.y[node]));
  }
  return { grid, state };
}

/** A state's parts, in the order of `ALL_PARITIES`: two, or four if it has sines. */
export function partsFrom(stepper: Stepper, state: Vector, parameters: Parameters): Fields[] {
  return stepper.space
    .seriesOf(state)
    .flatMap((series, k) =>
      ([1, -1] as const).map((symmetry) =>
        k ? changeFields(stepper, series, parameters, symmetry, -1) : fieldsFrom(stepper, series, parameters, symmetry),
      ),
    );
}
