import { describe, expect, test } from 'vitest';
import { gradedPositions, meanTemperature, sample, unfoldedEdges } from '../../../src-solver/analysis/sampling.ts';
import { basisOf } from '../../../src-solver/elements/basis.ts';
import { Mesh, PSI, TEMPERATURE, positionsIn } from '../../../src-solver/elements/mesh.ts';
import { decodeFields } from '../../../src-solver/fields.ts';
import { maxAbs } from '../../../src-solver/linalg/vector.ts';
import { randomGrid, relativeError, solve } from '../support.ts';

const at = (flow, quantity, phase, y) => sample(flow, quantity, { phase: [phase], y: [y] })[0];

describe.each([
  { ra: 1e6, pr: 7, alpha: 3 },
  { ra: 1e5, pr: Infinity, alpha: 2 },
])('a roll at Ra = $ra, Pr = $pr', (parameters) => {
  const roll = solve(parameters);
  const { grid, state } = decodeFields(roll.fields);
  const flow = { mesh: new Mesh(grid), state, parameters, symmetry: 1 as const };
  const edges = unfoldedEdges(flow.mesh);
  const [basis, ends] = [basisOf(20), edges.phase.slice(1)];
  const phase = ends.flatMap((end, k) => positionsIn(basis, edges.phase[k], end));
  const weights = ends.flatMap((end, k) => basis.weights.map((weight) => (weight * (end - edges.phase[k])) / 2));
  const meanOf = (quantity, y) =>
    sample(flow, quantity, { phase, y: [y] }).reduce((sum, value, i) => sum + value * weights[i], 0);

  test.each([
    ['temperature', 1, -1],
    ['psi', -1, 1],
    ['omega', -1, 1],
    ['u', -1, -1],
    ['v', 1, -1],
    ['flux', 1, 1],
  ])('%s has its signs under the mirror and the half-turn', (quantity, mirror, turn) => {
    const value = at(flow, quantity, 0.13, -0.71);
    expect(at(flow, quantity, 1 - 0.13, -0.71) / value).toBeCloseTo(mirror, 9);
    expect(at(flow, quantity, 0.5 - 0.13, 0.71) / value).toBeCloseTo(turn, 9);
  });

  test('the plates are isothermal and at rest', () => {
    const plates = { phase, y: [-1, 1] };
    const errors = sample(flow, 'temperature', plates).map((value, n) => value - (n < phase.length ? 1 : -1));
    expect(maxAbs(errors)).toBeLessThan(1e-13);
    expect(maxAbs(sample(flow, 'psi', plates))).toBeLessThan(1e-13);
    expect(maxAbs(sample(flow, 'v', plates))).toBeLessThan(1e-13);
    // No-slip is a natural condition, met only as well as the mesh resolves the flow.
    const speed = maxAbs(sample(flow, 'u', { phase, y: [-0.8] }));
    expect(maxAbs(sample(flow, 'u', plates))).toBeLessThan(1e-4 * speed);
  });

  test.each([0.13, 0.37, 0.62, 0.9])('ω = v_x − u_y, u = ψ_y and v = −ψ_x at phase %f', (p) => {
    const h = 1e-6;
    for (const y of [-0.83, 0.41]) {
      const dx = (f) => ((at(flow, f, p + h, y) - at(flow, f, p - h, y)) * parameters.alpha) / (4 * Math.PI * h);
      const dy = (f) => (at(flow, f, p, y + h) - at(flow, f, p, y - h)) / (2 * h);
      expect(relativeError(at(flow, 'u', p, y), dy('psi'))).toBeLessThan(1e-6);
      expect(relativeError(at(flow, 'v', p, y), -dx('psi'))).toBeLessThan(1e-6);
      expect(relativeError(at(flow, 'omega', p, y), dx('v') - dy('u'))).toBeLessThan(1e-3);
    }
  });

  test.each([-1, -0.93, -0.4, 0, 0.55, 1])('the mean heat flux at y = %f is Nu', (y) => {
    expect(relativeError(meanOf('flux', y), roll.nu)).toBeLessThan(1e-4);
  });

  test('the mean temperature is the stored profile', () => {
    const means = meanTemperature(flow, roll.profile.y);
    means.forEach((mean, j) => expect(mean).toBeCloseTo(roll.profile.temperature[j], 12));
  });
});

test('a state that is odd under the half-turn unfolds exactly', () => {
  const mesh = new Mesh(randomGrid('no-slip', 1, 15));
  const exact = {
    temperature: (X, y) => Math.cos(Math.PI * X) * y,
    psi: (X, y) => Math.sin(Math.PI * X) * y,
    u: (X) => Math.sin(Math.PI * X),
    v: (X, y) => -2 * Math.cos(Math.PI * X) * y,
  };
  const state = new Float64Array(mesh.size);
  mesh.field(state, TEMPERATURE).set(mesh.x.map((X, node) => exact.temperature(X, mesh.y[node])));
  mesh.field(state, PSI).set(mesh.x.map((X, node) => exact.psi(X, mesh.y[node])));
  const flow = { mesh, state, parameters: { ra: 1e4, pr: 1, alpha: 2 }, symmetry: -1 };
  for (const [quantity, formula] of Object.entries(exact)) {
    for (const phase of [0.1, 0.4, 0.7, 0.95]) {
      for (const y of [-0.6, 0.3]) expect(at(flow, quantity, phase, y)).toBeCloseTo(formula(2 * phase, y), 10);
    }
  }
});

test('graded positions span the window, ascend, and crowd into a thin element', () => {
  const edges = [-1, -0.9999, -0.99, 0];
  const positions = gradedPositions(edges, [-1, -0.2], 101);
  expect([positions[0], positions[100]]).toEqual([-1, -0.2]);
  expect(positions.every((y, j) => j === 0 || y > positions[j - 1])).toBe(true);
  expect(positions.filter((y) => y < -0.9999).length).toBeGreaterThan(15);
  expect(gradedPositions(edges, [-0.5, -0.3], 3)[1]).toBeCloseTo(-0.4, 14);
});
