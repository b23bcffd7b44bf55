/** Each test makes the real engine refuse the rolls in some range of α, as if the branch gave out there. */
import { expect, test } from 'vitest';
import { DirectEngine } from '../../../src-solver/elements/engine.ts';
import { MaximaJob } from '../../../src-solver/maxima/maxima-job.ts';

function optimize(track, isRefused) {
  class Hampered extends DirectEngine {
    objection(point, miss) {
      const { ra, alpha } = point.parameters;
      return ra > 1.9e6 && isRefused(alpha) ? 'the branch gives out' : super.objection(point, miss);
    }
  }
  const task = { kind: 'maxima', method: 'direct', walls: 'no-slip', tolerance: 1e-6, pr: 10, rayleighs: [2e6], track };
  return new MaximaJob(new Hampered('no-slip', () => undefined), task).begin();
}

// The second maximum, at α = 10.36, is the higher one.
test('the first maximum is not called optimal when the other family cannot be searched', () => {
  expect(optimize('first', () => false)).toMatchObject({ solutions: [{ maximum: 1, optimal: false }], notes: [] });
  const { solutions, notes } = optimize('first', (alpha) => alpha > 8);
  expect(solutions).toMatchObject([{ maximum: 1, nu: expect.closeTo(10.9433, 4) }]);
  expect(solutions[0].optimal).toBeUndefined();
  expect(notes.join()).toContain('it is not known which maximum is the highest');
});

test('a search that is cut short says where', () => {
  const { solutions, notes } = optimize('all', (alpha) => alpha > 9);
  expect(solutions.map(({ maximum, optimal }) => [maximum, optimal])).toEqual([[1, undefined]]);
  expect(notes.join()).toMatch(/could not go beyond α = 8\.9\d*, where Nu still rises/);
});
