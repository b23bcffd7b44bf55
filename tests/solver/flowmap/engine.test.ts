import { describe, expect, it } from 'vitest';
import { decodeFlowMap } from '../../../src-solver/fields.ts';
import { batchesOf, relativeError, seedFrom, solve } from '../support.ts';
import { FLOW_MAP, PAPER, onGrid, runByFlowMap, solveByFlowMap } from './support.ts';

const CONVERGED = 4.4123182417;

describe("the paper's grid", () => {
  it('gives the printed Nu from onset, with an honest error', () => {
    const roll = solveByFlowMap(PAPER, onGrid(64, 61, 3));
    expect(Math.abs(roll.nu - 4.429)).toBeLessThan(0.001);
    expect(roll.nuError / relativeError(roll.nu, CONVERGED)).toBeGreaterThan(1);
    expect(roll.nuError / relativeError(roll.nu, CONVERGED)).toBeLessThan(1.5);
    expect(roll.gridChecks).toMatchObject({ nx: 64, ny: 61, stencil: 3, boundaryLayerPoints: 13 });
    expect(roll.gridChecks.spectralTail).toBeLessThan(1e-5);
    expect(decodeFlowMap(roll.fields).grid).toEqual({ walls: 'no-slip', nx: 64, ny: 61, stencil: 3 });
  });

  it('converges at second order', () => {
    const errors = [61, 121, 241].map((ny) => solveByFlowMap(PAPER, onGrid(64, ny, 3)).nu - CONVERGED);
    for (const k of [0, 1]) expect(Math.log2(errors[k] / errors[k + 1])).toBeCloseTo(2, 1);
  });

  it('finds its own weak roll, though it moves onset', () => {
    const parameters = { ra: 1710, pr: 7, alpha: 1.5585 };
    const roll = solveByFlowMap(parameters, onGrid(16, 17, 3));
    expect(roll.nu).toBeGreaterThan(1.001);
    expect(relativeError(roll.nu, solve(parameters).nu)).toBeLessThan(roll.nuError);
  });

  it('has the same roll for any T, also with an even number of points', () => {
    const [short, long] = [0.3, 6].map((time) => solveByFlowMap(PAPER, onGrid(34, 40, 3, time)).nu);
    expect(relativeError(short, long)).toBeLessThan(1e-9);
  });
});

describe('the two engines', () => {
  it.each([
    ['a stable roll', { ra: 3e5, pr: 1, alpha: 3.7 }, 'no-slip'],
    ['an unstable roll', { ra: 1e5, pr: 7, alpha: 1.5585 }, 'no-slip'],
    ['Ra = 1e7', { ra: 1e7, pr: 10, alpha: 14 }, 'no-slip'],
    ['a low Pr', { ra: 2e4, pr: 0.1, alpha: 2.5 }, 'no-slip'],
    ['a weak roll', { ra: 1708, pr: 7, alpha: 1.5585 }, 'no-slip'],
    ['free-slip plates', { ra: 1e4, pr: 1, alpha: 1.5 }, 'free-slip'],
  ])('agree on %s', (_, parameters, walls) => {
    const [direct, roll] = [solve(parameters, { walls }), solveByFlowMap(parameters, { walls })];
    expect(roll.nuError).toBeLessThan(1e-6);
    expect(relativeError(roll.nu, direct.nu)).toBeLessThan(roll.nuError + direct.nuError);
    for (const key of ['pe', 'nuThermal', 'nuViscous', 'dNuDRa']) {
      expect(relativeError(roll[key], direct[key]), key).toBeLessThan(1e-3);
    }
    expect(Math.abs(roll.dNuDAlpha - direct.dNuDAlpha)).toBeLessThan(1e-4);
  });

  it("start from each other's solutions, on any grid", () => {
    const coarse = solveByFlowMap(PAPER, onGrid(32, 31, 3), seedFrom(solve(PAPER), true));
    expect(relativeError(coarse.nu, solveByFlowMap(PAPER, onGrid(32, 31, 3)).nu)).toBeLessThan(1e-9);
    expect(relativeError(solve(PAPER, {}, seedFrom(coarse, true)).nu, CONVERGED)).toBeLessThan(1e-8);
    expect(relativeError(solveByFlowMap(PAPER, {}, seedFrom(coarse, true)).nu, CONVERGED)).toBeLessThan(1e-6);
  });
});

describe('jobs', () => {
  it('sweep on the grid that is given, and resume to the same bytes', () => {
    const stops = [1e4, 2e4, 4e4].map((ra) => ({ ra, pr: 7, alpha: 1.5585 }));
    const task = { ...FLOW_MAP, ...onGrid(48, 49, 9), kind: 'branch', stops };
    const batches = batchesOf(task);
    expect(batches.map(({ solutions }) => solutions[0].gridChecks.ny)).toEqual([49, 49, 49]);
    expect(relativeError(batches[0].solutions[0].nu, 2.6078955137)).toBeLessThan(1e-6);
    expect(batchesOf(task, { checkpoint: batches[0].checkpoint })).toEqual(batches.slice(1));
  });

  it('find both maxima of Nu over α', () => {
    const { solutions } = runByFlowMap({ kind: 'maxima', pr: 100, rayleighs: [1e5], track: 'all' });
    expect(solutions.map(({ maximum, optimal }) => [maximum, optimal])).toEqual([
      [1, true],
      [2, false],
    ]);
    expect(relativeError(solutions[0].alpha, 2.956841)).toBeLessThan(5e-4);
    expect(relativeError(solutions[0].nu, 4.7887248059)).toBeLessThan(1e-6);
    expect(relativeError(solutions[1].nu, 4.7854251075)).toBeLessThan(1e-6);
  });

  it('refuse Pr = ∞', () => {
    expect(() => solveByFlowMap({ ...PAPER, pr: Infinity })).toThrow(/finite Pr/);
  });

  it('refuse a grid that is too small for its stencil', () => {
    expect(() => solveByFlowMap(PAPER, onGrid(16, 9, 9))).toThrow(/too small for a stencil of 9/);
  });
});
