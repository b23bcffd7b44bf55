import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requestOf, runsOf } from '../../src-shared/requests/bifurcations.ts';
import { formatStudy, parseJobs, parseStudy } from '../../src-shared/requests/study.ts';
import { curvesOf, sweepRequest } from '../../src-shared/requests/sweep.ts';

const read = (text, encoding = 'utf8') => parseStudy(Buffer.from(text, encoding), 'a.toml');

const STUDY = `tol = 1e-6
[[sweep]]
pr = [1, inf]
ra = "10^4:10^6"
[[sweep]]
name = "Γ scan"
pr = 7
ra = [1e4, "2x10^4"]
gamma = "1:3"
points = 3
`;

test('a study has defaults, splits into curves, and reads the same as Windows saves it', () => {
  const sweeps = read(STUDY);
  expect(sweeps.flatMap(curvesOf).map(sweepRequest)).toMatchObject([
    { pr: [1], ra: { from: 1e4, to: 1e6 }, tolerance: 1e-6 },
    { pr: ['inf'] },
    { ra: [1e4], alpha: [Math.PI, Math.PI / 2, Math.PI / 3], tolerance: 1e-6 },
    { ra: [2e4], name: 'Γ scan' },
  ]);
  for (const encoding of ['utf8', 'utf16le'])
    expect(read(`\ufeff${STUDY.replaceAll('\n', '\r\n')}`, encoding)).toEqual(sweeps);
});

test('a study may switch, follow and draw diagrams, and an event takes no default parameters', () => {
  const jobsIn = (text) => parseJobs(Buffer.from(text), 'a.toml').map(({ job }) => job);
  const jobs = jobsIn(`pr = [1, 7]\nra = "1e4:2e4"\nk = 8\ntol = 1e-6\nstop-at = "hopf"
    [[sweep]]\n[[switch]]\nevent = 3\nra = 2e4\n[[follow]]\nevent = 3\nalpha = 5\nfree = "pr"\n[[diagram]]\ndepth = 1`);
  const [rolls, tolerance] = [{ ra: { from: 1e4, to: 2e4 }, alpha: [4], tolerance: 1e-6 }, 1e-6];
  expect(jobs.flatMap(runsOf).map(requestOf)).toEqual([
    ...[1, 7].map((pr) => ({ kind: 'sweep', ...rolls, pr: [pr], stopAt: 'hopf' })),
    { kind: 'switch', event: 3, ra: [2e4], tolerance, stopAt: 'hopf' },
    { kind: 'follow', event: 3, alpha: [5], tolerance, free: 'pr' },
    ...[1, 7].map((pr) => ({ kind: 'diagram', ...rolls, pr: [pr], depth: 1 })),
  ]);
  for (const job of jobs) expect(jobsIn(formatStudy(job))).toEqual([job]);
});

test.each([
  ['[[switch]]\nra = 1e4', /switch 1: "event" is missing/],
  ['[[diagram]]\nra = 1e4\npr = 1', /diagram 1: "alpha" is missing/],
  ['depth = 1\n[[sweep]]\nra = 1e4\npr = 1', /no key "depth"/],
  ['pr = 1\nra = 1e4:1e9', /a.toml, line 2: .*quotes/],
  ['pr = 1\nra = 1e4\nper_decade = 2', /no key "per_decade"; the keys are .*per-decade/],
  ['pr = 1', /"ra" is missing/],
  ['[[sweep]]\npr = "water"\nra = 1e4', /sweep 1, key "pr": must be a number.*"water"/],
  ['pr = 1\nra = 1e4\nk = 2\ngamma = 2', /give only one/],
])('%j is refused with its cause', (text, message) => expect(() => read(text)).toThrow(message));

test('any sweep is written and read back exactly', () => {
  const value = fc.double({ min: 1e-3, max: 1e16, noNaN: true });
  const span = fc.oneof(fc.array(value, { minLength: 1 }), fc.record({ from: value, to: value }));
  const name = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(name, span, span, value, (name, ra, k, tolerance) => {
      const sweep = {
        name,
        ra,
        pr: ['inf', 7],
        width: { notation: 'k', value: k },
        tolerance,
        grid: { nx: 64, ny: 61 },
      };
      expect(read(formatStudy(sweep))).toEqual([sweep]);
    }),
  );
});
