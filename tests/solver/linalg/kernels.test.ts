import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FrontalSolver } from '../../../src-solver/linalg/frontal.ts';
import { gmres } from '../../../src-solver/linalg/gmres.ts';
import { allocate, memory, resetHeap } from '../../../src-solver/linalg/heap.ts';
import { kernelsFor, padded } from '../../../src-solver/linalg/kernels.ts';

/** Numerical Recipes' linear congruential generator, on [−1, 1). */
const randomFrom = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) / 2 ** 31;
const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
const multiply = (a, b) => table(a.length, b[0].length, (i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0));
const gap = (a, b) => a.reduce((worst, row, i) => Math.max(worst, ...row.map((x, j) => Math.abs(x - b[i][j]))), 0);
const size = (max) => fc.integer({ min: 1, max });

describe.each([
  ['f32', Float32Array, 2 ** -23],
  ['f64', Float64Array, 2 ** -52],
])('%s', (precision, View, epsilon) => {
  const kernels = kernelsFor(precision);

  function place(matrix, address = allocate(matrix.length * padded(matrix[0].length) * kernels.entry)) {
    const [rows, columns, stride] = [matrix.length, matrix[0].length, padded(matrix[0].length)];
    const view = new View(memory.buffer, address, rows * stride).fill(0);
    matrix.forEach((row, i) => view.set(row, i * stride));
    return { at: [address, stride * kernels.entry], read: () => table(rows, columns, (i, j) => view[i * stride + j]) };
  }

  test('gemm subtracts a product of any shape', () => {
    const property = fc.property(size(13), size(600), size(140), fc.integer(), (rows, columns, depth, seed) => {
      resetHeap();
      const random = randomFrom(seed);
      const [a, b, c] = [table(rows, depth, random), table(depth, columns, random), table(rows, columns, random)];
      const out = place(c);
      kernels.gemm(rows, columns, depth, -1, ...place(a).at, ...place(b).at, ...out.at);
      const expected = multiply(a, b).map((row, i) => row.map((x, j) => c[i][j] - x));
      expect(gap(out.read(), expected)).toBeLessThan(4 * (depth + 1) * epsilon);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('invert pivots its way through a matrix whose large entries are off the diagonal', () => {
    const property = fc.property(size(70), size(20), fc.nat(70), fc.integer(), (n, columns, shift, seed) => {
      resetHeap();
      const random = randomFrom(seed);
      const a = table(n, n, (i, j) => (j === (i + shift) % n ? 2 : i === j ? 0 : random() / n));
      const b = table(n, columns, random);
      const [inverse, solution] = [place(a), place(b)];
      kernels.invert(n, ...inverse.at, columns, ...solution.at);
      const identity = table(n, n, (i, j) => Number(i === j));
      expect(gap(multiply(a, inverse.read()), identity)).toBeLessThan(10 * n * epsilon);
      expect(gap(multiply(a, solution.read()), b)).toBeLessThan(10 * n * epsilon);
    });
    fc.assert(property, { numRuns: 60 });
  });

  test('the multifrontal solver inverts any sum of overlapping leaves', () => {
    const leaves = fc.array(fc.uniqueArray(fc.nat(39), { minLength: 1, maxLength: 15 }), {
      minLength: 2,
      maxLength: 9,
    });
    const property = fc.property(leaves, fc.integer(), (lists, seed) => {
      resetHeap();
      const random = randomFrom(seed);
      const blocks = lists.map(({ length }) => table(length, length, (i, j) => (i === j ? 2 : random() / length)));
      const exact = table(1, 40, (_, k) => (lists.flat().includes(k) ? random() : 0))[0];
      const halve = (items) =>
        items.length === 1
          ? items[0]
          : [halve(items.slice(0, items.length >> 1)), halve(items.slice(items.length >> 1))];
      const tree = halve(
        lists.map((list, id) => ({ id, rows: Int32Array.from(list), columns: Int32Array.from(list) })),
      );
      const writeLeaf = (program, id, address) => {
        const n = lists[id].length;
        const [identity, block] = [place(table(n, n, (i, j) => Number(i === j))).at, place(blocks[id]).at];
        program.call('zero', address, n * block[1]).call('gemm', n, n, n, 1, ...identity, ...block, address, block[1]);
      };
      const solver = new FrontalSolver(tree, 40, { making: kernels, keeping: kernels }, writeLeaf, 2);
      const { vector } = solver;
      lists.forEach((list, id) =>
        list.forEach((u, i) => list.forEach((v, j) => (vector[u] += blocks[id][i][j] * exact[v]))),
      );
      solver.factor();
      solver.solve();
      expect(gap([[...vector]], [exact])).toBeLessThan(100 * epsilon);
    });
    fc.assert(property, { numRuns: 60 });
  });
});

test('GMRES needs one iteration for each distinct eigenvalue, and owns up when stopped short', () => {
  const apply = (x) => x.map((value, i) => value * (1 + (i % 3)));
  const ones = new Float64Array(9).fill(1);
  const result = gmres(apply, ones, { weights: ones, tolerance: 1e-12, maxIterations: 9 });
  expect(result.iterations).toBe(3);
  expect(gap([[...apply(result.solution)]], [ones])).toBeLessThan(1e-14);
  expect(gmres(apply, ones, { weights: ones, tolerance: 1e-12, maxIterations: 2 }).reduction).toBeGreaterThan(0.01);
});
