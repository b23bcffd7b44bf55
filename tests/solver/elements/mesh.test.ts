import { expect, test } from 'vitest';
import { regridded } from '../../../src-solver/continuation/grids.ts';
import { newton } from '../../../src-solver/continuation/newton.ts';
import { constraintsOf } from '../../../src-solver/elements/constraints.ts';
import { DirectEngine } from '../../../src-solver/elements/engine.ts';
import { FIELDS, HALF_TURN_SIGN, meshOf } from '../../../src-solver/elements/mesh.ts';
import { tensorNodes } from '../../../src-solver/elements/tensor.ts';
import { decodeFields } from '../../../src-solver/fields.ts';
import { combine, maxAbs } from '../../../src-solver/linalg/vector.ts';
import { pack } from '../../../src-solver/packing.ts';
import { randomGrid, relativeError, solve } from '../support.ts';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

test.each(
  SEEDS.flatMap((seed) => [
    [seed, 1],
    [seed, -1],
  ]),
)('the joints of mesh %i keep a polynomial of symmetry %i', (seed, symmetry) => {
  const mesh = meshOf(randomGrid('no-slip', seed));
  const state = new Float64Array(mesh.size);
  for (const field of FIELDS) {
    const power = symmetry * HALF_TURN_SIGN[field] > 0 ? 4 : 5;
    mesh.field(state, field).set(mesh.x.map((x, node) => (2 * x - 1) ** power + mesh.y[node] ** 5 * x));
  }
  const constraints = constraintsOf(mesh, symmetry);
  const damaged = state.map((value, index) => (constraints.joints.places[index % mesh.nodes] < 0 ? value : NaN));
  expect(maxAbs(combine(constraints.join(damaged), [-1, state]))).toBeLessThan(1e-13);
});

test.each(['no-slip', 'free-slip'])(
  "Nu and the determinant's sign are the same on any mesh, with %s plates",
  (walls) => {
    const parameters = { ra: 8e3, pr: 2, alpha: 1.7 };
    const roll = solve(parameters, { walls, tolerance: 1e-10 });
    const engine = new DirectEngine(walls, () => undefined);
    const start = engine.decode(roll.fields, parameters, 1e-10);
    const signs = SEEDS.map((seed) => {
      const point = newton(engine, regridded(engine, start, randomGrid(walls, seed, 11)), 1e-11);
      const { nu, nuWall } = engine.measure(point);
      expect(Math.max(relativeError(nu, roll.nu), relativeError(nuWall, roll.nu))).toBeLessThan(1e-7);
      return engine.on(point.grid).determinantSign();
    });
    expect(new Set(signs).size).toBe(1);
  },
);

test('fields saved on a tensor-product mesh are read exactly', () => {
  const grid = { walls: 'no-slip', degree: 4, xEdges: [0, 0.1, 0.5, 0.9, 1], yEdges: [-1, -0.7, 0] };
  const formula = (field, x, y) => Math.abs(x - 0.1) * y ** 4 + field * x ** 4;
  const [xs, ys] = [grid.xEdges, grid.yEdges].map((edges) => tensorNodes(edges, grid.degree));
  const saved = Float64Array.from(FIELDS.flatMap((field) => ys.flatMap((y) => xs.map((x) => formula(field, x, y)))));
  const fields = decodeFields(pack({ kind: 'elements', grid, state: saved }));
  const { x, y, nodes } = meshOf(fields.grid);
  const errors = fields.state.map((value, k) => value - formula(Math.floor(k / nodes), x[k % nodes], y[k % nodes]));
  expect(nodes).toBe(8 * 36);
  expect(maxAbs(errors)).toBeLessThan(1e-13);
});
