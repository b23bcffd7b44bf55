import { afterEach, expect, test } from 'vitest';
import { heapRoom, overflow } from '../../../src-solver/linalg/heap.ts';
import { allowThreads } from '../../../src-solver/linalg/threads.ts';
import { solve } from '../support.ts';

const { forFactors } = heapRoom;
afterEach(() => (heapRoom.forFactors = forFactors));

test.each([
  ['single and double', { ra: 1e6, pr: 1, alpha: 4 }],
  ['rounded, on threads', { ra: 2e5, pr: 0.025, alpha: 1.57 }],
])('factors outside the heap give the same digits: %s', (_, parameters) => {
  allowThreads(2);
  const inside = solve(parameters);
  heapRoom.forFactors = 2 ** 20;
  const outside = solve(parameters);
  expect(overflow.inUse).toBeGreaterThan(2 ** 20);
  expect([outside.nu, outside.pe]).toEqual([inside.nu, inside.pe]);
});
