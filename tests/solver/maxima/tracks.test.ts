import { expect, test } from 'vitest';
import { maxima, relativeError, solve } from '../support.ts';

const story = ({ events }) => events.map(({ type, maximum }) => `${type} ${maximum}`);
const labels = ({ solutions }) => solutions.map(({ ra, maximum, optimal }) => [ra, maximum, optimal]);

test('at Pr = 10 the second maximum appears, takes the lead and loses it again', () => {
  const result = maxima(10, [1e4, 1e6, 1e9], 'all');
  expect(story(result)).toEqual(['maximum-appears 2', 'crossover 2', 'crossover 1']);
  expect(relativeError(result.events[1].ra, 2.01256e5)).toBeLessThan(1e-5);
  expect(relativeError(result.events[2].ra, 7.0197e8)).toBeLessThan(1e-5);
  expect(labels(result)).toEqual([
    [1e4, 1, true],
    [1e6, 1, false],
    [1e6, 2, true],
    [1e9, 1, true],
    [1e9, 2, false],
  ]);
});

test('at Pr = 100 the first maximum vanishes, and exists just before that but not just after', () => {
  const result = maxima(100, [5e4, 1.5e5], 'all');
  expect(story(result)).toEqual(['maximum-appears 2', 'crossover 2', 'maximum-vanishes 1']);
  const { ra, alpha } = result.events[2];
  const slopeAt = (factor) => solve({ ra: ra * factor, pr: 100, alpha }).dNuDAlpha;
  expect(slopeAt(0.9999)).toBeLessThan(0);
  expect(slopeAt(1.0001)).toBeGreaterThan(0);
});

test('one track alone still knows whether it is the global maximum', () => {
  expect(labels(maxima(10, [1e5, 1e6], 'first'))).toEqual([
    [1e5, 1, true],
    [1e6, 1, false],
  ]);
  expect(labels(maxima(10, [1e4, 1e5, 1e6], 'second'))).toEqual([
    [1e5, 2, false],
    [1e6, 2, true],
  ]);
});

test('a maximum that does not exist gives a note and no solution', () => {
  expect(maxima(100, [1e6], 'first')).toMatchObject({
    solutions: [],
    notes: [expect.stringMatching(/no first maximum/)],
  });
});

test('at Pr = 1.3 a third maximum appears beside the first and replaces it', () => {
  const result = maxima(1.3, [1e9, 2e9], 'all', { tolerance: 1e-6 });
  expect(story(result)).toEqual(['maximum-appears 3', 'crossover 3', 'maximum-vanishes 1']);
});

test('just above onset the one maximum is at the critical wavenumber', () => {
  const { solutions } = maxima(1, [1708], 'all');
  expect(solutions).toHaveLength(1);
  expect(solutions[0].alpha).toBeCloseTo(1.55816, 4);
});
