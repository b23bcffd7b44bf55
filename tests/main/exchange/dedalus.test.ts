// The fixtures named dedalus-* were written by Dedalus itself.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { json, nusselt, ROOT, useFolders } from '../cli/harness.ts';
import { has, python } from '../support/python.ts';

const newFolder = useFolders();
const fixture = (name) => join(ROOT, 'tests/fixtures/fields', name);
const CHECKPOINT = fixture('dedalus-checkpoint.h5');
/** Of the run that wrote the checkpoint. */
const NU = 2.993464275;
const imported = (path, flags = '--ra 2e4 --pr 1') => json(newFolder(), `import ${path} ${flags}`);

test.each([
  ['dedalus-checkpoint.h5', '--ra 2e4 --pr 1', true],
  ['start-state-dedalus-layout.h5', '--ra 2e4 --pr 1', false],
  ['start-state-gauss-points-no-plates.h5', '--tol 1e-8', false],
  ['start-state-without-psi.h5', '--tol 1e-8', false],
  ['start-state-two-roll-pairs.h5', '--tol 1e-8', true],
])('%s gives the rolls of its run', async (name, flags, isWide) => {
  const { solutions, notes = [] } = await imported(fixture(name), flags);
  expect(solutions).toMatchObject([{ ra: 2e4, alpha: Math.PI, walls: 'no-slip', nu: expect.closeTo(NU, 8) }]);
  expect(notes.join().includes('2 pairs of rolls')).toBe(isWide);
});

test.each([
  ['dedalus-2-snapshots.h5', 'no-slip', 'a departure from conduction'],
  ['dedalus-free-slip.h5', 'free-slip', 'the total'],
])('%s has %s plates and %s', async (name, walls, buoyancy) => {
  const { solutions, notes } = await imported(fixture(name), '--ra 1e4 --pr 1');
  const [standard] = (await json(newFolder(), `solve --ra 1e4 --pr 1 --gamma 2 --walls ${walls}`)).solutions;
  expect(solutions).toMatchObject([{ walls, alpha: standard.alpha, nu: expect.closeTo(standard.nu, 7) }]);
  expect(notes[0]).toContain(buoyancy);
});

test('fields of another Ra are followed to the one that is given, with a note', async () => {
  const { solutions, notes } = await imported(CHECKPOINT, '--ra 2e5 --pr 1');
  const [standard] = (await json(newFolder(), 'solve --ra 2e5 --pr 1 --gamma 1')).solutions;
  expect(solutions[0].nu).toBeCloseTo(standard.nu, 7);
  expect(notes.join()).toContain('about Ra = 2e4');
});

test.each([
  ['--pr 1', '--ra and --pr'],
  ['--ra 2e4 --pr 1 --write 1', 'at rest'],
  ['--ra 2e4 --pr 1 --write 3', 'no write 3, only 1 to 2'],
])('%s is refused', async (flags, words) => {
  const result = await nusselt(newFolder(), `import ${CHECKPOINT} ${flags}`);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});

describe.skipIf(!has('h5py'))('with h5py', () => {
  /** Runs `change` on the tasks `d` and the coordinates `x` and `z`. */
  function rewritten(change) {
    const path = join(newFolder(), 'changed.h5');
    const script = `import sys, h5py, numpy as np
f = h5py.File(sys.argv[1]); d = {k: f["tasks"][k][:] for k in "bu"}
x, z = (f["tasks/b"].dims[n][0][:] for n in (1, 2)); up = "z"
${change}
with h5py.File(sys.argv[2], "w") as g:
    g["scales/x_hash_0"], g[f"scales/{up}_hash_0"] = x, z
    for k in d: g["tasks/" + k] = d[k]`;
    python(script, CHECKPOINT, path);
    return path;
  }

  test.each([
    'd["b"] -= 1 - z',
    'd["b"] = 2e4 * (d["b"] - 1 + z); d["u"] *= 2e4 ** 0.5',
    'd["T"] = 2 * d.pop("b") - 1; x, z, up = 2 * x, 2 * z - 1, "y"',
    'u = d.pop("u"); d["u"], d["w"] = u[:, 0], -u[:, 1]; d["u"] = -d["u"]',
    'd = {k: np.roll(q, 3, -2).astype("f4") for k, q in d.items()}; x, z = x.astype("f4"), z.astype("f4")',
  ])('%s gives the same rolls', async (change) => {
    expect((await imported(rewritten(change))).solutions).toMatchObject([
      { alpha: Math.PI, nu: expect.closeTo(NU, 8) },
    ]);
  });

  test.each([
    [
      'd["b"] += 0.3 * np.random.default_rng(1).normal(size=d["b"].shape) * np.sin(np.pi * z)',
      'far from a steady roll',
    ],
    ['d["heat"] = d.pop("b")', 'The tasks are: heat, u'],
    ['del d["u"]', 'a velocity or a vorticity'],
    ['d["b"] = d["b"][:, :, None, :].repeat(8, 2)', 'two-dimensional'],
  ])('%s is refused', async (change, words) => {
    const result = await nusselt(newFolder(), `import ${rewritten(change)} --ra 2e4 --pr 1`);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
  });

  test("an export is shaped as Dedalus's own checkpoint, and takes a mode", async () => {
    const folder = newFolder();
    await json(folder, 'solve --ra 2e4 --pr 1 --gamma 1');
    await json(folder, 'stability 1 --count 1');
    const flags = '--solution 1 --layout dedalus --nx 16 --ny 24 --pairs 2';
    const { file, notes } = await json(folder, `export ${flags} --out roll.h5`);
    const perturbed = await json(folder, `export ${flags} --mode 1 --amplitude 0.01 --out mode.h5`);
    expect(notes).toEqual([expect.stringContaining('Lx = 2, Lz = 1, Rayleigh = 20000, Prandtl = 1')]);
    const script = `import sys, h5py, numpy as np
ours, theirs, mode = (h5py.File(name)["tasks"] for name in sys.argv[1:])
for k in theirs: assert ours[k].shape[1:] == theirs[k].shape[1:] and np.all(ours[k].attrs["grid_space"]), k
for k in "timestep", "iteration", "sim_time", "write_number": assert ours.file["scales"][k].shape == (1,)
for n in 1, 2: assert np.allclose(ours["b"].dims[n][0], theirs["b"].dims[n][0], atol=1e-14)
moments = lambda t: [t["b"][-1].mean(0), (t["u"][-1] ** 2).mean(1), (t["b"][-1] * t["u"][-1, 1]).mean(0)]
print(max(abs(p - q).max() for p, q in zip(moments(ours), moments(theirs))), abs(mode["b"][0] - ours["b"][0]).max())`;
    const [misfit, added] = python(script, file, CHECKPOINT, perturbed.file).split(' ').map(Number);
    expect(misfit).toBeLessThan(1e-3);
    expect(added).toBeCloseTo(0.005, 3);
    expect((await imported(file, '--tol 1e-8')).solutions[0].nu).toBeCloseTo(NU, 8);
  });
});
