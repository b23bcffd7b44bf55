import { describe, expect, test } from 'vitest';
import { sample } from '../../../src-solver/analysis/sampling.ts';
import { shifted, withSines } from '../../../src-solver/flowmap/symmetries.ts';
import { combine, noise, norm } from '../../../src-solver/linalg/vector.ts';
import { newton } from '../../../src-solver/continuation/newton.ts';
import { OrbitEngine } from '../../../src-solver/orbits/engine.ts';
import { OrbitFrames } from '../../../src-solver/orbits/frames.ts';
import { measure } from '../../../src-solver/orbits/measure.ts';
import { ReturnMap } from '../../../src-solver/orbits/return-map.ts';
import { decodeOrbit, extended, flowOf } from '../../../src-solver/orbits/state.ts';
import { batchesOf, expectSameOnResuming, relativeError, seedFrom, solve } from '../support.ts';
import { eventsBetween, hopfOfTiltedRolls, once, switchAt, switchTask } from './support.ts';

describe('from the Hopf point at Pr = 7, α = 1.5585', () => {
  const hopf = once(() => eventsBetween('ra', { pr: 7, alpha: 1.5585 }, [5e4, 6e4], { perturbations: undefined })[0]);
  const found = once(() => switchAt(hopf(), 'ra', [6e4]));

  test('the orbit meets the reference, which is from time stepping in SciPy', () => {
    const {
      origin,
      orbits: [orbit],
      notes,
    } = found();
    expect(origin).toMatchObject({ type: 'hopf', symmetry: 'mirror', criticality: 'supercritical' });
    expect(orbit.period).toBeCloseTo(10.8863, 4);
    expect(orbit.meanNu).toBeCloseTo(4.03371, 5);
    expect(Math.max(...orbit.multipliers.map(({ re, im, error }) => Math.hypot(re, im) + error))).toBeLessThan(0.8);
    expect(notes).toEqual([]);
  });

  test('its errors cover the change to a hundred times finer tolerance', () => {
    const [rough] = switchAt(hopf(), 'ra', [6e4], { orbitTolerance: 1e-4 }).orbits;
    const [fine] = found().orbits;
    expect(relativeError(rough.meanNu, fine.meanNu)).toBeLessThan(rough.nuError);
    expect(relativeError(rough.period, fine.period)).toBeLessThan(rough.periodError);
  });

  test('evolve settles on it', () => {
    const [orbit] = found().orbits;
    const task = {
      kind: 'evolve',
      tolerance: 1e-5,
      perturbation: { kind: 'mode', mode: 1 },
      amplitude: 0.1,
      duration: 500,
    };
    const batches = batchesOf(task, seedFrom(solve({ ra: 6e4, pr: 7, alpha: 1.5585 }), true));
    const [time, nu] = ['time', 'nu'].map((key) => batches.flatMap(({ evolution }) => evolution.samples[key]));
    /** The mean of Nu times a function of time, in a Gaussian window that holds several periods. */
    const meanOf = (form, centre) => {
      const window = time.map((t) => Math.exp(-(((t - centre) / 10) ** 2)));
      return (
        window.reduce((sum, weight, k) => sum + weight * nu[k] * form(time[k]), 0) / window.reduce((a, b) => a + b)
      );
    };
    expect(
      relativeError(
        meanOf(() => 1, 460),
        orbit.meanNu,
      ),
    ).toBeLessThan(1e-5);
    // Nu repeats every half period, so its phase against that stays put.
    const frequency = (4 * Math.PI) / orbit.period;
    const [early, late] = [380, 460].map((centre) =>
      Math.atan2(...[Math.sin, Math.cos].map((form) => meanOf((t) => form(frequency * t), centre))),
    );
    expect(Math.abs(late - early) / (80 * frequency)).toBeLessThan(2e-5);
    expect(relativeError(Math.max(...nu.slice(-100)), orbit.maxNu)).toBeLessThan(3e-5);
    expect(relativeError(Math.min(...nu.slice(-100)), orbit.minNu)).toBeLessThan(3e-5);
  });

  test("next to the Hopf point the multipliers are the roll's eigenvalues, and twice its growth rate as a decay", () => {
    const parameters = { ra: 5.2e4, pr: 7, alpha: 1.5585 };
    const [{ period, multipliers }] = switchAt(hopf(), 'ra', [parameters.ra], { orbitTolerance: 1e-4 }).orbits;
    const [{ stability }] = batchesOf({ kind: 'stability', count: 3 }, seedFrom(solve(parameters), true));
    const [growing, ...others] = stability.eigenvalues.map(({ re }) => re);
    const rates = multipliers.map(({ re, im }) => Math.log(Math.hypot(re, im)) / period);
    expect(relativeError(rates[0], -2 * growing)).toBeLessThan(0.03);
    rates.slice(1).forEach((rate, k) => expect(relativeError(rate, others[k])).toBeLessThan(0.03));
  });

  test('its frames close, and have its range of Nu', () => {
    const [orbit] = found().orbits;
    const frames = new OrbitFrames(orbit.fields, orbit);
    const heat = (fraction) =>
      frames
        .at(fraction)
        .flows.reduce((sum, flow) => sum + sample(flow, 'temperature', { phase: [0.1], y: [0.3] })[0], 0);
    expect(heat(1 - 1e-7)).toBeCloseTo(heat(0), 5);
    expect(heat(0.5 - 1e-7)).toBeCloseTo(heat(0.5), 5);
    expect(Math.abs(heat(0.25) - heat(0.75))).toBeGreaterThan(0.01);
    const nu = Array.from({ length: 200 }, (_, k) => frames.at(k / 200).nu);
    expect(Math.max(...nu)).toBeCloseTo(orbit.maxNu, 4);
  });

  test('with no symmetry imposed and free to drift, a moved guess gives the same orbit at rest', () => {
    const [orbit] = switchAt(hopf(), 'ra', [6e4], { orbitTolerance: 1e-3 }).orbits;
    const saved = decodeOrbit(orbit.fields);
    const grid = { ...saved.grid, steps: 2 * saved.grid.steps, symmetry: 'none', halfway: 0, drifts: true };
    const engine = new OrbitEngine(() => undefined);
    const { map } = engine.on(grid);
    const state = extended(shifted(map.space, withSines(map.space, flowOf(saved.state)), 0.3), [Math.log(10.9), 0.003]);
    const solved = newton(
      engine,
      { grid, state, resolution: 1e-6, parameters: { ra: 6e4, pr: 7, alpha: 1.5585 } },
      1e-7,
    );
    const { period, meanNu, drift } = measure(map, solved);
    expect(relativeError(period, orbit.period)).toBeLessThan(1e-5);
    expect(relativeError(meanNu, orbit.meanNu)).toBeLessThan(1e-5);
    expect(Math.abs(drift)).toBeLessThan(1e-3);
  });

  test('a target below it is told which way the orbits go', () => {
    expect(() => switchAt(hopf(), 'ra', [4.5e4])).toThrow(
      /not found at Ra = 45000: it leaves Ra = 51676.3 towards higher Ra/,
    );
  });

  test('the switch resumes from a checkpoint alone', () => {
    expectSameOnResuming(switchTask(hopf(), 'ra', [5.8e4, 6e4], { orbitTolerance: 1e-3 }), { event: hopf() });
  });
});

describe('from the Hopf point of tilted rolls at Pr = 1, α = 4', () => {
  const found = once(() => switchAt(hopfOfTiltedRolls(), 'ra', [1.75e4, 1.8e4], { orbitTolerance: 1e-5 }));

  /** The factor by which time stepping multiplies a small kick in each period, once the other modes have died. */
  function growthOfKick({ fields, ...parameters }) {
    const { grid, state } = decodeOrbit(fields);
    const map = new ReturnMap(grid);
    const weights = flowOf(map.weights(state));
    const flows = [combine(flowOf(state), [1e-4, map.space.cleared(noise(weights.length))])];
    for (let k = 0; k < 12; k++) flows.push(map.of(extended(flows[k], state.subarray(-2)), parameters));
    // Second differences drop the neutral shifts.
    const [before, after] = [10, 11].map((k) => combine(flows[k + 1], [-2, flows[k]], [1, flows[k - 1]]));
    return [
      norm(after, weights) / norm(before, weights),
      norm(combine(after, [1, before]), weights) / norm(after, weights),
    ];
  }

  test('an unstable orbit is found, and a kick grows by its multiplier', () => {
    const [stable, unstable] = found().orbits;
    expect(stable).toMatchObject({ symmetry: 'half-turn', perturbations: 'planar' });
    expect(Math.abs(stable.multipliers[0].re)).toBeLessThan(1);
    expect(unstable.multipliers[0]).toMatchObject({ re: expect.closeTo(-growthOfKick(unstable)[0], 2), im: 0 });
    expect(unstable.multipliers[0].re).toBeLessThan(-1.5);
  });

  test('at the period doubling a kick only changes its sign', () => {
    const { events } = found();
    expect(events).toMatchObject([{ type: 'period-doubling', stateSymmetry: 'half-turn' }]);
    const [factor, sum] = growthOfKick(events[0]);
    expect(factor).toBeCloseTo(1, 3);
    expect(sum).toBeLessThan(2e-3);
    expect(() => switchAt(events[0], 'ra', [1.8e4])).toThrow(/steady state/);
  });
});
