// The reference values come from an independent Fourier-Legendre code in SciPy, with no symmetry imposed.
import { expect, test } from 'vitest';
import { neutralRayleigh } from '../../../src-solver/analysis/onset.ts';
import { findRoot } from '../../../src-solver/analysis/roots.ts';
import { DirectEngine } from '../../../src-solver/elements/engine.ts';
import { reach } from '../../../src-solver/rolls/routes.ts';
import { finer } from '../../../src-solver/waves/fourier-roll.ts';
import { followed } from '../../../src-solver/waves/peaks.ts';
import { Expansions } from '../../../src-solver/waves/rolls.ts';
import { searchFor } from '../../../src-solver/waves/search.ts';
import { FULL_EFFORT, annuliBetween, rightmost } from '../../../src-solver/stability/search.ts';
import { batchesOf, run, seedFrom, solve } from '../support.ts';

function spectrumOf(parameters, asked, walls = 'no-slip') {
  const start = seedFrom(solve(parameters, { walls, tolerance: 1e-6 }));
  return batchesOf({ kind: 'stability', count: 1, walls, ...asked }, start)[0].stability;
}

function expanded(parameters) {
  const engine = new DirectEngine('no-slip', () => undefined);
  const expansions = new Expansions(engine, reach(engine, parameters).point, 'close');
  return expansions.at(finer(finer(expansions.usual)));
}

test.each([
  ['no-slip', 1, 3e4, 4, 0, 0, 0.177119, 0],
  ['no-slip', 7, 2e4, 1.5585, 0, 2.5, -0.030674, 0],
  ['no-slip', 7, 2e4, 1.5585, 0.4, 0, -0.002773, 0],
  ['no-slip', 7, 2e4, 1.5585, 0.3, 0.45, -0.009905, 0],
  ['no-slip', 0.71, 6000, 1.2, 0, 1.1, -0.011102, 0.334367],
  ['no-slip', 0.71, 6000, 1.2, 0.6, 0, -0.057176, 0],
  ['no-slip', 0.71, 6000, 1.2, 0.2, 0.2, -0.004589, 0],
  ['no-slip', Infinity, 3e4, 1.5585, 0, 2.5, 0.8794, 0],
  ['free-slip', 1, 8000, 3, 0, 0, 0.184191, 0],
  ['free-slip', 1, 8000, 3, 1.5, 0, -0.153193, 0.270991],
  ['free-slip', 1, 8000, 3, 0.5, 1, 0.127804, 0],
])(
  '%s, Pr = %d, Ra = %d, α = %d: the wave (%d, %d) has the reference eigenvalue',
  (walls, pr, ra, alpha, bloch, spanwise, re, im) => {
    const { eigenvalues, notes } = spectrumOf({ ra, pr, alpha }, { waves: { bloch, spanwise } }, walls);
    expect(Math.hypot(eigenvalues[0].re - re, eigenvalues[0].im - im)).toBeLessThan(pr === Infinity ? 1e-4 : 2e-6);
    expect(notes).toEqual([]);
  },
);

test.each([
  ['no-slip', { ra: 2e4, pr: 0.7, alpha: 2.5 }],
  ['free-slip', { ra: 6000, pr: 3, alpha: 1.5 }],
  ['no-slip', { ra: 2e4, pr: Infinity, alpha: 2 }],
])('at zero wavevector the Fourier series and the elements give one spectrum: %s, %o', (walls, parameters) => {
  const [planar, wave] = [{ perturbations: 'planar' }, { waves: { bloch: 0, spanwise: 0 } }].map(
    (asked) => spectrumOf(parameters, { count: 2, ...asked }, walls).eigenvalues,
  );
  expect(new Set(planar.map(({ symmetry, mirror }) => symmetry + mirror)).size).toBe(4);
  expect(wave).toHaveLength(planar.length);
  planar.forEach(({ re, im, symmetry, mirror, error }, k) => {
    expect(wave[k]).toMatchObject({ symmetry, mirror });
    expect(Math.hypot(wave[k].re - re, wave[k].im - im)).toBeLessThan(error + wave[k].error + 1e-8);
  });
});

test('the equations themselves are periodic in bloch, with the two classes swapped', () => {
  const roll = expanded({ ra: 5000, pr: 1, alpha: 1.6 });
  const annuli = annuliBetween(roll.rates.diffusion, roll.rates.turning);
  const leading = (bloch, glide) =>
    rightmost(searchFor(roll, { bloch, spanwise: 0.7, glide }, FULL_EFFORT), annuli, 1).pairs[0].re;
  for (const glide of [1, -1]) expect(leading(0.3 - 1.6, -glide)).toBeCloseTo(leading(0.3, glide), 6);
  expect(Math.abs(leading(0.3, 1) - leading(0.3, -1))).toBeGreaterThan(1e-3);
});

test("at onset it is conduction's, in closed form between free-slip plates", () => {
  const [pr, alpha, bloch, spanwise] = [2, 1.1, 0.2, 1.3];
  const ra = neutralRayleigh(alpha, 'free-slip') * (1 + 1e-6);
  const k2 = bloch ** 2 + spanwise ** 2;
  const K2 = k2 + Math.PI ** 2 / 4;
  const [nu, kappa] = [4 * Math.sqrt(pr / ra) * K2, (4 / Math.sqrt(ra * pr)) * K2];
  const rate = Math.sqrt((nu - kappa) ** 2 / 4 + k2 / K2) - (nu + kappa) / 2;
  const { eigenvalues } = spectrumOf({ ra, pr, alpha }, { waves: { bloch, spanwise } }, 'free-slip');
  expect(eigenvalues[0].re).toBeCloseTo(rate, 5);
});

test('the oscillatory mode of air is neutral where the reference has it', () => {
  const peak = { bloch: 0, spanwise: 1.176, glide: 1, mirror: -1, re: 0, im: 0.3 };
  const ra = findRoot((at) => followed(expanded({ ra: at, pr: 0.71, alpha: 1.2 }), peak).re, 6500, 7200, 1);
  expect(ra / 6846).toBeCloseTo(1, 3);
});

test.each([
  [7, 1e4, 1.3, null],
  [7, 1e4, 1.73, 'skewed-varicose'],
  [7, 1e4, 0.84, 'cross-roll'],
  [Infinity, 5000, 1.35, 'zigzag'],
  [0.71, 7500, 1.0, 'oscillatory'],
  [0.71, 2000, 1.22, 'eckhaus'],
])('Pr = %d, Ra = %d, α = %d: the fastest of all waves is %s', (pr, ra, alpha, kind) => {
  const { survey, eigenvalues } = spectrumOf({ ra, pr, alpha }, { waves: 'all' });
  expect(survey.fastest?.kind ?? null).toBe(kind);
  expect(eigenvalues[0].re > 0).toBe(kind !== null);
  expect(Math.max(...survey.map.growth.flat())).toBeLessThan(Math.max(0, eigenvalues[0].re) + 2e-3);
});

test('a roll that is too fine for waves is refused, with the limit', () => {
  expect(() => spectrumOf({ ra: 1e9, pr: 1, alpha: 3 }, { waves: { bloch: 0, spanwise: 1 } })).toThrow(
    /too fine.*limit is 6,000/,
  );
});

test.each([
  ['no-slip', 4, [1e4, 1.4e4], 12556.66],
  ['free-slip', 3, [3500, 4200], 3824.297],
])('a planar sweep locates where the %s roll tilts', (walls, alpha, rayleighs, ra) => {
  const stops = rayleighs.map((each) => ({ ra: each, pr: 1, alpha }));
  const { events } = run({ kind: 'branch', walls, stops, stability: true, perturbations: 'planar' });
  expect(events).toMatchObject([{ type: 'branch-point', mirror: 'breaks', symmetry: 'keeps' }]);
  expect(events[0].ra / ra).toBeCloseTo(1, 5);
});

function evolved(parameters, walls, settings) {
  const task = { kind: 'evolve', method: 'flowmap', tolerance: 1e-6, walls, perturbations: 'planar', amplitude: 1e-5 };
  return batchesOf({ ...task, ...settings }, seedFrom(solve(parameters, { walls }))).at(-1).evolution;
}

test.each([1, 2])(
  'an evolution sees the growth rate of mirror-breaking mode %d; the second carries a net flux',
  (mode) => {
    const { summary } = evolved({ ra: 3e4, pr: 1, alpha: 4 }, 'no-slip', {
      duration: 10,
      perturbation: { kind: 'mode', mode },
    });
    expect(summary.eigenvalue.mirror).toBe('breaks');
    expect(summary.growthRate / summary.eigenvalue.re).toBeCloseTo(1, 4);
  },
);

test('a free-slip roll tilts into the reference state', () => {
  const { samples } = evolved({ ra: 5000, pr: 1, alpha: 3 }, 'free-slip', {
    duration: 600,
    perturbation: { kind: 'noise', seed: 1 },
  });
  expect([samples.nu.at(-1), samples.meanFlow.at(-1)]).toEqual([
    expect.closeTo(1.596610979, 6),
    expect.closeTo(4.19812, 5),
  ]);
});
