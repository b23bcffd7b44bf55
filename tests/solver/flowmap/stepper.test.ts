import { describe, expect, it } from 'vitest';
import { decodeFields } from '../../../src-solver/fields.ts';
import { changeFrom, fieldsFrom, stateFrom } from '../../../src-solver/flowmap/conversion.ts';
import { FlowMapEngine } from '../../../src-solver/flowmap/engine.ts';
import { gridFor } from '../../../src-solver/flowmap/resolution.ts';
import { PHI, Space, THETA } from '../../../src-solver/flowmap/space.ts';
import { Stepper } from '../../../src-solver/flowmap/stepper.ts';
import { Vertical } from '../../../src-solver/flowmap/vertical.ts';
import { combine, maxAbs } from '../../../src-solver/linalg/vector.ts';
import { SolveError } from '../../../src-solver/task.ts';
import { relativeError, solve } from '../support.ts';

const PARAMETERS = { ra: 1e5, pr: 1, alpha: 2 };
const gap = (a, b) => maxAbs(combine(a, [-1, b]));

/** A developing flow with no half-turn symmetry. */
function stirred(grid) {
  const stepper = new Stepper(new Space(grid));
  const { space } = stepper;
  const state = new Float64Array(space.size);
  space.vertical.y.forEach((y, j) => {
    space.field(state, THETA).set([0, 0.2 * (1 - y * y), 0.1 * (1 - y * y) * (1 + y)], j * space.modes);
  });
  return { space, stepper, state: stepper.march(state, PARAMETERS, 2, 1000) };
}

describe('finite differences', () => {
  it.each([3, 5, 9])('are exact for the polynomials that %i points determine', (stencil) => {
    const vertical = new Vertical(21, stencil);
    const values = vertical.y.map((y) => y ** (stencil - 1));
    const slopes = vertical.y.map((_, j) => vertical.slopeAt(values, 1, j, 0));
    const exact = vertical.y.map((y) => (stencil - 1) * y ** (stencil - 2));
    expect(gap(slopes, exact)).toBeLessThan(1e-12);
  });
});

describe('the time stepper', () => {
  it.each([
    ['no-slip', 3],
    ['no-slip', 9],
    ['free-slip', 9],
  ])('is of third order between %s plates with stencil %i', (walls, stencil) => {
    const { space, stepper, state } = stirred({ walls, nx: 24, ny: 25, stencil });
    const after = (steps) => stepper.march(state, PARAMETERS, 1, steps);
    const exact = after(2048);
    const results = [32, 64, 128].map(after);
    for (const field of [(x) => space.field(x, THETA), (x) => stepper.velocity(x, PARAMETERS)]) {
      const errors = results.map((result) => gap(field(result), field(exact)));
      for (const k of [0, 1]) expect(Math.abs(Math.log2(errors[k] / errors[k + 1]) - 3)).toBeLessThan(0.2);
    }
  });

  it.each([3, 9])('meets no-slip to round-off with stencil %i', (stencil) => {
    const { space, stepper, state } = stirred({ walls: 'no-slip', nx: 32, ny: 41, stencil });
    const v = stepper.velocity(stepper.march(state, PARAMETERS, 0.1, 1), PARAMETERS);
    expect(maxAbs(v)).toBeGreaterThan(0.05);
    for (const plate of [0, 40]) {
      for (let n = 0; n < space.modes; n++) {
        expect(Math.abs(v[plate * space.modes + n])).toBe(0);
        expect(Math.abs(space.vertical.slopeAt(v, space.modes, plate, n))).toBeLessThan(1e-13);
      }
    }
  });

  it('grows a weak free-slip mode at the exact rate', () => {
    const stepper = new Stepper(new Space({ walls: 'free-slip', nx: 8, ny: 33, stencil: 9 }));
    const { space } = stepper;
    const { ra, alpha } = PARAMETERS;
    const total = alpha ** 2 + Math.PI ** 2 / 4;
    const frequency = alpha / Math.sqrt(total);
    const state = new Float64Array(space.size);
    space.vertical.y.forEach((y, j) => {
      const theta = 1e-9 * Math.cos((Math.PI * y) / 2);
      space.field(state, THETA)[j * space.modes + 1] = theta;
      space.field(state, PHI)[j * space.modes + 1] = -total * frequency * theta;
    });
    const rate = Math.log(maxAbs(stepper.advance(state, PARAMETERS, 3)) / maxAbs(state)) / 3;
    expect(relativeError(rate, frequency - (4 / Math.sqrt(ra)) * total)).toBeLessThan(1e-4);
  });

  it('takes shorter steps for a tighter tolerance', () => {
    const { space, stepper, state } = stirred({ walls: 'no-slip', nx: 24, ny: 25, stencil: 9 });
    const exact = stepper.march(state, PARAMETERS, 2, 2048);
    for (const tolerance of [1e-5, 1e-8]) {
      expect(space.distance(stepper.advance(state, PARAMETERS, 2, tolerance), exact)).toBeLessThan(10 * tolerance);
    }
  });

  it('reports a blow-up', () => {
    const { stepper, state } = stirred({ walls: 'no-slip', nx: 12, ny: 13, stencil: 9 });
    expect(() => stepper.advance(state, { ...PARAMETERS, ra: 1e12 }, 500)).toThrow(/blows up.*12×13/);
    expect(() => stepper.advance(state.fill(NaN), PARAMETERS, 1)).toThrow(SolveError);
  });

  it('is not disturbed by another stepper, or by the direct engine', () => {
    const { stepper, state } = stirred({ walls: 'no-slip', nx: 24, ny: 25, stencil: 5 });
    const before = stepper.advance(state, PARAMETERS, 1);
    stirred({ walls: 'free-slip', nx: 36, ny: 30, stencil: 9 });
    solve(PARAMETERS);
    expect(stepper.advance(state, PARAMETERS, 1)).toEqual(before);
  });
});

describe('conversion', () => {
  it('splits a state into two sets of element fields, and joins them again', () => {
    const { space, stepper, state } = stirred({ walls: 'no-slip', nx: 48, ny: 65, stencil: 9 });
    const [keeps, breaks] = [1, -1].map((symmetry) => fieldsFrom(stepper, state, PARAMETERS, symmetry));
    const change = changeFrom(space, breaks, PARAMETERS, -1);
    expect(maxAbs(change)).toBeGreaterThan(0.1);
    expect(gap(combine(stateFrom(space, keeps, PARAMETERS), [1, change]), state)).toBeLessThan(1e-5 * maxAbs(state));
  });

  it('gives a steady state that stepping leaves alone, even from a poor guess', () => {
    const saved = solve(PARAMETERS);
    const fields = decodeFields(saved.fields);
    const grid = gridFor(fields, PARAMETERS);
    const space = new Space(grid);
    const guess = stateFrom(space, decodeFields(solve({ ...PARAMETERS, ra: 2e4 }).fields), PARAMETERS);
    const steady = new FlowMapEngine('no-slip', () => undefined).steadyState(grid, guess, PARAMETERS);
    expect(relativeError(space.nusselt(steady), saved.nu)).toBeLessThan(3e-6);
    expect(space.distance(new Stepper(space).advance(steady, PARAMETERS, 5), steady)).toBeLessThan(1e-9);
  });
});
