import { expect, onTestFinished, test, vi } from 'vitest';
import { describeVerdict, summariseStability } from '../../../src-shared/results/stability.ts';
import { Arnoldi } from '../../../src-solver/linalg/arnoldi.ts';
import { eigenvaluesOf } from '../../../src-solver/linalg/hessenberg.ts';
import { analyseSaved } from '../../../src-solver/stability/jobs.ts';
import { seedFrom, solve } from '../support.ts';

const { seed } = seedFrom(solve({ ra: 6e4, pr: 7, alpha: 1.5585 }));
const spectrumFor = (goal) =>
  analyseSaved({ walls: 'no-slip' }, seed, { count: 3, tolerance: 1e-8, ...goal }, () => undefined).spectrum;
const usual = spectrumFor({});

test("a mode's number does not depend on how many were asked for", () => {
  const { eigenvalues, notes } = spectrumFor({ count: 1 });
  expect(new Set(eigenvalues.map(({ symmetry }) => symmetry)).size).toBe(2);
  expect(eigenvalues.map(({ re }) => re)).toEqual(
    usual.eigenvalues.slice(0, eigenvalues.length).map(({ re }) => expect.closeTo(re, 6)),
  );
  expect([notes, usual.notes]).toEqual([[], []]);
});

test('the tolerance sets the errors, which bound the true ones', () => {
  const worst = ({ eigenvalues }) => Math.max(...eigenvalues.map(({ error }) => error));
  const loose = spectrumFor({ tolerance: 1e-4 });
  expect(worst(loose)).toBeGreaterThan(10 * worst(usual));
  const [[rough], [exact]] = [loose.eigenvalues, usual.eigenvalues];
  expect(Math.hypot(rough.re - exact.re, rough.im - exact.im)).toBeLessThan(rough.error);
});

test('values that do not converge in too short a basis are told of, and so are errors above the tolerance', () => {
  const notes = spectrumFor({ capacity: 20 }).notes.join();
  expect(notes).toMatch(/did not converge for \d+ of its values, so eigenvalues may be missing/);
  expect(notes).toMatch(/finest resolution leaves errors/);
});

test('a QR iteration that does not converge gives no eigenvalues, and fails the analysis', () => {
  expect(
    eigenvaluesOf([
      [1, NaN],
      [2, 3, 0],
    ]),
  ).toBeNull();
  const spy = vi.spyOn(Arnoldi.prototype, 'ritzValues').mockReturnValue(null);
  onTestFinished(() => spy.mockRestore());
  expect(() => spectrumFor({ capacity: 60 })).toThrow('the QR iteration does not converge');
});

test.each([
  [1e-3, false, 'unstable', /unstable to at least 1 mode among mirror-symmetric/],
  [1e-7, false, 'undecided', /undecided: a growth rate is smaller than its error/],
  [-1e-7, false, 'undecided', /undecided: a growth rate is smaller than its error/],
  [-1e-3, true, 'undecided', /undecided: a mode that did not converge may grow/],
  [-1e-3, false, 'stable', /stable to mirror-symmetric 2D perturbations of its own period; others were not tested/],
])('a growth rate of %d ± 1e-6, with a mode in doubt: %s, is %s', (re, mayHideGrowth, verdict, sentence) => {
  const spectrum = { eigenvalues: [{ re, im: 0, error: 1e-6, symmetry: 'keeps' }], mayHideGrowth };
  expect(summariseStability(spectrum).verdict).toBe(verdict);
  expect(describeVerdict(spectrum)).toMatch(sentence);
});
