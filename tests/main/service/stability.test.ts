import { expect, test } from 'vitest';
import { unpackSolutions } from '../../../src-shared/api/catalog.ts';
import { unpackValues } from '../../../src-shared/figures/field/samples.ts';
import { openRig, REAL_SOLVER } from '../support/rig.ts';

const sweep = { kind: 'sweep', ra: [2e4], pr: [1], alpha: [1.5] };
const largest = (values) => Math.max(...values.map(Math.abs));

async function withSpectrum() {
  const rig = openRig({ solver: REAL_SOLVER });
  await rig.compute(sweep);
  const before = await rig.catalog.read({});
  expect(await rig.stability.get({ solution: 1 })).toBeNull();
  const { run } = await rig.compute({ kind: 'stability', solution: 1, count: 2 });
  expect(run).toMatchObject({ state: 'done', error: null });
  return { rig, before, spectrum: await rig.stability.get({ solution: 1 }) };
}

test('a spectrum is announced, reaches the catalog, and is not computed twice', async () => {
  const { rig, before, spectrum } = await withSpectrum();
  expect(rig.events).toContainEqual({ type: 'spectrum-added', run: 2, spectrum });
  expect(unpackSolutions(before.solutions)[0]).not.toHaveProperty('stability');

  const { solutions, singles } = await rig.catalog.read({ since: before.revision });
  const [{ re, im }] = spectrum.eigenvalues;
  expect(unpackSolutions(solutions)).toMatchObject([
    { id: 1, stability: { growthRate: re, frequency: im, unstable: 0 } },
  ]);
  expect(singles).toEqual([]);
  expect((await rig.compute({ kind: 'stability', solution: 1, count: 2 })).outcome).toBe('library');
});

test('modes have their symmetry, and turn with the phase', async () => {
  const { rig, spectrum } = await withSpectrum();
  const view = { solution: 1, columns: 21, rows: 20, window: { phase: [0, 0.5], y: [-1, 1] } };
  const sample = async (mode, more = {}) => [
    ...unpackValues((await rig.fields.sampleMode({ ...view, mode, ...more })).values),
  ];
  for (const [index, { im, symmetry }] of spectrum.eigenvalues.entries()) {
    const [start, quarter, half] = await Promise.all(
      [0, 0.5, 1].map((turn) => sample(index + 1, { phase: turn * Math.PI })),
    );
    const noise = 1e-6 * largest(start);
    expect(largest(start.map((value, n) => value + half[n]))).toBeLessThan(noise);
    expect(largest(quarter) > noise).toBe(im > 0);
    // The half-turn keeps a roll's vorticity.
    const corner = async (phase, y) => {
      const request = { solution: 1, mode: index + 1, quantity: 'omega', columns: 2, rows: 2, window: { phase, y } };
      return unpackValues((await rig.fields.sampleMode(request)).values);
    };
    const [here, turned] = [await corner([0.1, 0.2], [-0.7, -0.3]), await corner([0.3, 0.4], [0.3, 0.7])];
    expect(turned[3] / here[0]).toBeCloseTo(symmetry === 'keeps' ? 1 : -1, 4);
  }
  await expect(sample(9)).rejects.toThrow('Solution 1 has modes 1 to 3, not 9.');
});

test('a sweep gives spectra, without modes, to the solutions that it shares', async () => {
  const rig = openRig({ solver: REAL_SOLVER });
  await rig.compute(sweep);
  const { results } = await rig.compute({ ...sweep, stability: true });
  expect(results.solutions).toMatchObject([{ id: 1, stability: { unstable: 0 } }]);
  expect(await rig.stability.get({ solution: 1 })).toMatchObject({ hasModes: false });
  await expect(rig.fields.sampleMode({ solution: 1, mode: 1 })).rejects.toThrow(/no modes yet/);
});

test('at Pr = ∞ there is a spectrum but no evolution', async () => {
  const rig = openRig({ solver: REAL_SOLVER });
  await rig.compute({ kind: 'solve', ra: 5e3, pr: 'inf', alpha: 1.5 });
  await rig.compute({ kind: 'stability', solution: 1, count: 1 });
  expect(await rig.stability.get({ solution: 1 })).toMatchObject({ timeUnit: 'diffusion' });
  await expect(rig.runs.submit({ request: { kind: 'evolve', solution: 1 } })).rejects.toThrow(/needs a finite Pr/);
  await expect(rig.solutions.crossCheck({ id: 1 })).rejects.toThrow(/needs a finite Pr/);
});
