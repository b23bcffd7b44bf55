import { expect, test } from 'vitest';
import { barLine } from '../../../src-main/cli/output/progress.ts';

const progress = {
  run: 3,
  points: 21,
  pointsDone: 12,
  fraction: 0.25,
  secondsLeft: 200,
  newton: { ra: 3.1623e7, pr: 1, alpha: 7.4012, iteration: 2, residual: 1e-5, unknowns: 6000 },
};

test('the bar tells how far, how long and where', () => {
  expect(barLine(progress, 80)).toBe('Run 3 █████░░░░░░░░░░░░░░░  12/21 points  3 min 20 s left  Ra = 3.16e7  α = 7.4');
});

test('the bar never wraps', () => {
  for (let columns = 1; columns < 120; columns++) expect(barLine(progress, columns).length).toBeLessThan(columns);
});
