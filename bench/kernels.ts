/** The dense kernels' speed, against the same multiplication on a block that stays in the first-level cache. */
import { allocate, memory, resetHeap } from '../src-solver/linalg/heap.ts';
import { PRECISIONS, kernelsFor } from '../src-solver/linalg/kernels.ts';

/** The best of several tenths of a second, in GFLOP/s. */
function speedOf(flops: number, work: () => void): number {
  const speeds = Array.from({ length: 5 }, () => {
    const start = performance.now();
    let repeats = 0;
    for (; performance.now() - start < 100; repeats++) work();
    return (repeats * flops) / (performance.now() - start) / 1e6;
  });
  return Math.max(...speeds);
}

export function reportKernels(): void {
  for (const precision of PRECISIONS) {
    resetHeap();
    const kernels = kernelsFor(precision);
    const matrix = (size: number): [address: number, stride: number] => {
      const address = allocate(kernels.entry * size * size);
      const entries = new (precision === 'f32' ? Float32Array : Float64Array)(memory.buffer, address, size * size);
      entries.forEach((_, k) => (entries[k] = k % (size + 1) ? Math.sin(k) / size : 1));
      return [address, kernels.entry * size];
    };
    const product = (rows: number, columns: number, depth: number): number => {
      const [a, b, c] = [0, 1, 2].map(() => matrix(Math.max(rows, depth)));
      const bStride = kernels.entry * columns;
      return speedOf(2 * rows * columns * depth, () =>
        kernels.gemm(rows, columns, depth, 1, ...a, b[0], bStride, c[0], bStride),
      );
    };
    const inverse = (size: number): number => {
      const [a, b] = [matrix(size), matrix(size)];
      return speedOf(4 * size ** 3, () => kernels.invert(size, ...a, size, ...b));
    };
    const peak = product(16, 16, 120);
    const share = (speed: number): string => `${speed.toFixed(0)} (${((100 * speed) / peak).toFixed(0)}%)`;
    console.log(
      `${precision}, GFLOP/s: peak ${peak.toFixed(0)}; a front's product ${share(product(1000, 1000, 1000))}; ` +
        `a front's inverse ${share(inverse(1000))}; an element's inverse ${share(inverse(120))}`,
    );
  }
}
