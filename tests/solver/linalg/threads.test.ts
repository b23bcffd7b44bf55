import { expect, test } from 'vitest';
import { kernelsFor } from '../../../src-solver/linalg/kernels.ts';
import { Phase, Program } from '../../../src-solver/linalg/program.ts';
import { allowThreads } from '../../../src-solver/linalg/threads.ts';

test("a helper thread's error ends the solve with its cause", () => {
  allowThreads(2);
  const outOfBounds = () => new Program().call('zero', 2 ** 32 - 16, 64);
  // The caller claims nothing, so that it is the helper that meets the fault.
  const idle = { precision: kernelsFor('f64').precision, drain: () => undefined };
  expect(() => new Phase(idle, [outOfBounds(), outOfBounds()], true).run()).toThrow(/a thread failed: .*out of bounds/);
});
