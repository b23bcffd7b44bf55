/** The reference values are from a Fourier-Galerkin code in SciPy that shares nothing with this one. */
import { describe, expect, test } from 'vitest';
import { flowsOf } from '../../../src-solver/analysis/parts.ts';
import { sample } from '../../../src-solver/analysis/sampling.ts';
import { batchesOf, expectSameOnResuming, relativeError, run, seedFrom, solve } from '../support.ts';
import { eventsBetween, once, stopsAlong, switchAt, switchTask } from './support.ts';

const evolve = (solution, settings) =>
  batchesOf({ kind: 'evolve', tolerance: 1e-6, ...settings }, seedFrom(solution, true)).at(-1).evolution;

describe('tilted rolls at Pr = 1, α = 4', () => {
  const tilting = once(() => eventsBetween('ra', { pr: 1, alpha: 4 }, [1e4, 1.4e4])[0]);
  const tilted = once(() => switchAt(tilting(), 'ra', [12557, 1.6e4, 2e4], { stability: true }));

  test('meet the reference, from next to the branch point to beyond their own Hopf point', () => {
    const { origin, solutions, events, notes } = tilted();
    expect(relativeError(tilting().ra, 12556.66)).toBeLessThan(1e-6);
    expect(origin).toMatchObject({ type: 'branch-point', symmetry: 'half-turn', criticality: 'supercritical' });
    const [near, stable, unstable] = solutions;
    expect(near.meanFlow).toBeGreaterThan(0.04);
    expect(stable).toMatchObject({ symmetry: 'half-turn', drift: 0, lineage: { standard: false } });
    expect(stable.nu).toBeCloseTo(1.705583594, 8);
    expect(stable.meanFlow).toBeCloseTo(3.979976, 6);
    expect(stable.spectrum.eigenvalues[0].re).toBeLessThan(0);
    expect(unstable.nu).toBeCloseTo(1.576520388, 8);
    expect(unstable.spectrum.eigenvalues[0]).toMatchObject({
      re: expect.closeTo(0.07975, 5),
      im: expect.closeTo(0.32154, 5),
    });
    expect(events).toMatchObject([{ type: 'hopf', stateSymmetry: 'half-turn' }]);
    expect(notes).toEqual([]);
  });

  test('a bifurcation before the first stop is found too', () => {
    const { events } = switchAt(tilting(), 'ra', [2e4], { stability: true });
    expect(relativeError(events[0].ra, tilted().events[0].ra)).toBeLessThan(1e-5);
  });

  test('a roll that tilts in time settles on the stable one', () => {
    const stable = tilted().solutions[1];
    const start = { perturbations: 'planar', perturbation: { kind: 'mode', mode: 1 }, amplitude: 0.01 };
    const { samples } = evolve(solve({ ra: 1.6e4, pr: 1, alpha: 4 }), { ...start, duration: 900 });
    expect(relativeError(samples.nu.at(-1), stable.nu)).toBeLessThan(2e-6);
    expect(relativeError(samples.meanFlow.at(-1), stable.meanFlow)).toBeLessThan(2e-6);
  });

  test('the unstable one leaves in time as its eigenvalue says', () => {
    const { summary } = evolve(tilted().solutions[2], {
      perturbation: { kind: 'mode', mode: 1 },
      amplitude: 1e-4,
      duration: 100,
    });
    expect(summary.growthRate).toBeCloseTo(0.07975, 3);
    expect(summary.frequency).toBeCloseTo(0.32154, 3);
  });

  test('one is continued only when it is chosen, and then keeps its symmetry', () => {
    const [, stable, unstable] = tilted().solutions;
    const target = { ra: 2e4, pr: 1, alpha: 4 };
    expect(solve(target, {}, seedFrom(stable))).toMatchObject({ symmetry: 'mirror+half-turn', meanFlow: 0 });
    expect(relativeError(solve(target, {}, seedFrom(stable, true)).nu, unstable.nu)).toBeLessThan(1e-8);
    expect(() => solve({ ...target, ra: 1.1e4 }, {}, seedFrom(stable, true))).toThrow(
      /gives way to a more symmetric one/,
    );
  });

  test('a sweep back ends at the branch point, and does not slip on to the rolls', () => {
    const stops = stopsAlong('ra', tilting(), [1.6e4, 1.3e4, 1.1e4]);
    const { solutions, events } = run({ kind: 'branch', stops }, seedFrom(tilted().solutions[1], true));
    expect(solutions.map(({ ra }) => ra)).toEqual([1.6e4, 1.3e4]);
    expect(events).toMatchObject([{ type: 'branch-point', symmetry: 'keeps', mirror: 'breaks' }]);
    expect(relativeError(events[0].ra, 12556.66)).toBeLessThan(1e-6);
  });

  test('they end on two layers of rolls', () => {
    const { events, notes } = switchAt(tilting(), 'ra', [3e4]);
    expect(events).toMatchObject([{ type: 'branch-point', repeats: 1 }]);
    expect(notes).toEqual([
      expect.stringMatching(/two layers of rolls/),
      'The new branch was not found at Ra = 30000.',
    ]);
    const [below, above] = flowsOf(events[0].fields, events[0])
      .map((flow) => sample(flow, 'psi', { phase: [0.1], y: [-0.4, 0.4] }))
      .reduce((sum, part) => sum.map((value, k) => value + part[k]));
    expect(above / below).toBeCloseTo(-1, 5);
    expect(() => switchAt(events[0], 'ra', [3e4])).toThrow(/two layers/);
  });

  test('a target on the other side is told which way the branch goes', () => {
    expect(() => switchAt(tilting(), 'ra', [1e4])).toThrow(
      /not found at Ra = 10000: it leaves Ra = 12556.7 towards higher Ra/,
    );
  });

  test('the switch resumes from a checkpoint alone', () => {
    expectSameOnResuming(switchTask(tilting(), 'alpha', [3.7, 3.9, 4.2]), { event: tilting() });
  });
});

test('tilted rolls between free-slip plates meet the reference', () => {
  const settings = { walls: 'free-slip' };
  const [event] = eventsBetween('ra', { pr: 1, alpha: 3 }, [3000, 4000], settings);
  expect(relativeError(event.ra, 3824.297)).toBeLessThan(1e-6);
  const [{ nu, meanFlow }] = switchAt(event, 'ra', [5000], settings).solutions;
  expect(nu).toBeCloseTo(1.596610979, 8);
  expect(meanFlow).toBeCloseTo(4.19812, 5);
});

test('a mixed mode meets the reference, and is unstable on the side where the roll is stable', () => {
  const [event] = eventsBetween('ra', { pr: 1, alpha: Math.PI / 3.5 }, [3000, 3300], { perturbations: undefined });
  expect(relativeError(event.ra, 3140.236)).toBeLessThan(1e-6);
  const { origin, solutions, notes } = switchAt(event, 'ra', [3000, 3300], { stability: true });
  expect(origin).toMatchObject({ symmetry: 'mirror', criticality: 'subcritical' });
  expect(solutions).toMatchObject([{ stop: 1, nu: expect.closeTo(1.354670339, 8), meanFlow: 0 }]);
  expect(solutions[0].spectrum.eigenvalues[0].re).toBeGreaterThan(0);
  expect(notes).toEqual([expect.stringMatching(/not found at Ra = 3000: it leaves/)]);
});

test.each([
  ['no-slip', { ra: 2400, pr: 0.1 }, [1.03, 1.08], 1.14, 1.12],
  ['free-slip', { ra: 900, pr: 0.3 }, [0.68, 0.7], 0.71, 0.7037],
])('a travelling wave between %s plates moves in time at its drift', (walls, base, bracket, beyond, alpha) => {
  const settings = { walls, tolerance: 1e-6 };
  const [mixing] = eventsBetween('alpha', base, bracket, { ...settings, perturbations: undefined });
  const planar = { ...settings, stability: true, perturbations: 'planar' };
  const drifting = switchAt(mixing, 'alpha', [(bracket[1] + mixing.alpha) / 2, beyond], planar).events.at(-1);
  const {
    origin,
    solutions: [wave],
  } = switchAt(drifting, 'alpha', [alpha], settings);
  expect(origin.symmetry).toBe('none');
  expect(Math.abs(wave.drift)).toBeGreaterThan(5e-4);

  const duration = 20;
  const { snapshot } = evolve(wave, { walls, perturbation: { kind: 'noise', seed: 1 }, amplitude: 1e-12, duration });
  // The sine and cosine of αx in T at mid-height, which are in the parts that both symmetries keep or negate.
  const [cosine, sine] = [
    [snapshot.keeps, { symmetry: 'keeps' }, Math.cos],
    [snapshot.oddBreaks, { symmetry: 'breaks', mirror: 'breaks' }, Math.sin],
  ].map(([fields, modes, form]) => harmonicOf(flowsOf(fields, wave, modes), form));
  const before = flowsOf(wave.fields, wave);
  const turned = Math.atan2(sine, cosine) - Math.atan2(harmonicOf(before, Math.sin), harmonicOf(before, Math.cos));
  const speed = ((turned / (alpha * duration)) * Math.sqrt(wave.ra * wave.pr)) / 2;
  expect(relativeError(speed, wave.drift)).toBeLessThan(1e-3);
});

function harmonicOf(flows, wave) {
  const phase = Array.from({ length: 32 }, (_, k) => (k + 0.5) / 32);
  const rows = flows.map((flow) => sample(flow, 'temperature', { phase, y: [0] }));
  return rows.flatMap((row) => phase.map((at, k) => row[k] * wave(2 * Math.PI * at))).reduce((a, b) => a + b);
}

describe('the junction with three rolls at Pr = 7, Ra = 3000', () => {
  const events = once(
    () => run({ kind: 'branch', stops: stopsAlong('alpha', { ra: 3000, pr: 7 }, [0.9, 0.7]) }).events,
  );

  test('has the Nu of a plain roll of three times the α, whose branch a switch follows', () => {
    const [, junction] = events();
    expect(junction).toMatchObject({ type: 'branch-point', repeats: 3 });
    const narrow = { ra: 3000, pr: 7, alpha: 3 * junction.alpha };
    expect(relativeError(junction.nu, solve(narrow).nu)).toBeLessThan(1e-7);
    const [roll] = switchAt(junction, 'ra', [4000]).solutions;
    expect(roll.alpha).toBe(narrow.alpha);
    expect(relativeError(roll.nu, solve({ ...narrow, ra: 4000 }).nu)).toBeLessThan(1e-8);
  });

  test('is where a wave of a third of that α is neutral', () => {
    const { alpha } = events()[1];
    const seed = seedFrom(solve({ ra: 3000, pr: 7, alpha: 3 * alpha }), true);
    const [{ stability }] = batchesOf({ kind: 'stability', count: 2, waves: { bloch: alpha, spanwise: 0 } }, seed);
    expect(Math.min(...stability.eigenvalues.map(({ re, im }) => Math.hypot(re, im)))).toBeLessThan(1e-6);
  });

  test('a fold is no place to switch', () => {
    expect(() => switchAt(events()[0], 'ra', [4000])).toThrow(/only from a Hopf point or a branch point/);
  });
});
