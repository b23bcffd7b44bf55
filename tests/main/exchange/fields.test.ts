import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { forkLauncher } from '../../../src-main/runs/fork-launcher.ts';
import { openService } from '../../../src-main/service.ts';
import { json, libraryIn, nusselt, ROOT, useFolders } from '../cli/harness.ts';
import { documented, has, python } from '../support/python.ts';

const newFolder = useFolders();
const home = newFolder();
const launcher = forkLauncher(join(ROOT, 'src-solver/process/entry.ts'));
const service = openService({ library: libraryIn(home), version: 'test', launcher });
afterAll(() => service.close());

const hasH5py = has('h5py');

const solve = async (flags) => (await json(home, `solve ${flags}`)).solutions[0];
const imported = async (flags) => (await json(newFolder(), `import ${flags}`)).solutions[0];
const expectNu = (nu, expected, tolerance) => expect(Math.abs(nu / expected - 1)).toBeLessThan(tolerance);

async function exported({ id }, options = {}) {
  const request = { solution: id, format: 'h5', ...options };
  const path = join(newFolder(), `roll.${request.format}`);
  writeFileSync(path, (await service.exchange.exportFields(request)).base64, 'base64');
  return path;
}

/** Runs `change` on the datasets `d` and attributes `a`, and writes them to a new file. */
async function rewritten(change) {
  const path = await exported(roll, { units: 'full-height' });
  const script = `import sys, h5py, numpy as np
with h5py.File(sys.argv[1]) as f: d, a = {k: f[k][:] for k in f}, dict(f.attrs)
${change}
with h5py.File(sys.argv[1], "w") as f:
    f.attrs.update(a)
    for k in d: f.create_dataset(k, data=d[k], compression="gzip", shuffle=True)`;
  python(script, path);
  return path;
}

let roll;
beforeAll(async () => void (roll = await solve('--ra 1e5 --pr 7 --alpha 2')));

describe.each([
  ['--ra 1e5 --pr 7 --alpha 2', { spacing: 'uniform' }],
  ['--ra 1e5 --pr inf --alpha 2 --walls free-slip', { units: 'full-height' }],
  ['--ra 1e9 --pr 1 --alpha 14', {}],
  ['--ra 1e9 --pr 7 --alpha 12', { units: 'full-height' }],
])('%s as %o', (flags, options) => {
  let solution, path;
  beforeAll(async () => void (path = await exported((solution = await solve(flags)), options)), 120_000);

  test.skipIf(!hasH5py)("gives Nu by the manual's script", () => {
    expectNu(Number(/Nu = (.*)/.exec(python(documented('file-formats.md', 'h5py'), path))[1]), solution.nu, 1e-6);
  });

  test('starts a solve in an empty library', async () => expectNu((await imported(path)).nu, solution.nu, 3e-8));
});

test.skipIf(!hasH5py).each(['half-height', 'full-height'])('%s fields obey the stated conventions', async (units) => {
  const script = `import sys, h5py, numpy as np
f = h5py.File(sys.argv[1]); a = f.attrs
assert all(f[k].dtype == "f8" for k in f) and a["Nu"].dtype == "f8"
x, y, T, u, v, psi, omega = (f[k][:] for k in "x y T u v psi omega".split())
dx, dy = lambda q: np.gradient(q, x, axis=1, edge_order=2), lambda q: np.gradient(q, y, axis=0, edge_order=2)
for p, q in (u, dy(psi)), (v, -dx(psi)), (omega, dx(v) - dy(u)), (a["Nu"], -dy(T)[0].mean()):
    assert np.abs(p - q).max() < 5e-3 * np.abs(p).max()
print(a["kappa"] * np.sqrt(a["Ra"] * a["Pr"]))`;
  const factor = Number(python(script, await exported(roll, { units, nx: 512, ny: 257 })));
  expect(factor).toBeCloseTo(units === 'half-height' ? 4 : 1, 12);
});

test.skipIf(!has('xarray, h5netcdf'))("the manual's script reads a field with xarray", async () => {
  const output = python(documented('file-formats.md', 'xarray'), await exported(roll));
  expect(output).toContain("('y', 'x')");
  expectNu(Number(/Nu = (.*)/.exec(output)[1]), roll.nu, 1e-6);
});

test.skipIf(!has('pandas'))("the manual's script reads the library with pandas", () => {
  expect(python(documented('library.md', 'pandas'), libraryIn(home))).toMatch(/^7.0 +1.0+e\+05 +4.7738/m);
});

describe('VTK', () => {
  const MESHIO = 'import meshio; m = meshio.read(sys.argv[1]); d = m.point_data';
  const vtk = (reader) => `from vtkmodules import vtkIOXML, vtkIOLegacy
from vtkmodules.util.numpy_support import vtk_to_numpy
r = ${reader}RectilinearGridReader(); r.SetFileName(sys.argv[1]); r.Update()
d = {k: vtk_to_numpy(r.GetOutput().GetPointData().GetArray(k)) for k in ("T", "velocity")}`;

  for (const [module, format, read] of [
    ['meshio', 'vtk', MESHIO],
    ['vtkmodules', 'vtk', vtk('vtkIOLegacy.vtk')],
    ['vtkmodules', 'vtr', vtk('vtkIOXML.vtkXML')],
  ]) {
    test.skipIf(!has(module))(`${module} reads .${format}`, async () => {
      const flux = 'print((d["T"].ravel() * d["velocity"][:, 1]).reshape(401, 129)[:-1, :-1].mean())';
      const path = await exported(roll, { format, spacing: 'uniform', nx: 128, ny: 401 });
      expectNu(1 + (Number(python(`import sys\n${read}\n${flux}`, path)) * Math.sqrt(7e5)) / 4, roll.nu, 1e-6);
    });
  }
});

test('a coarse file leads to other parameters, and only that result is stored', async () => {
  const [folder, path] = [newFolder(), await exported(roll, { nx: 24, ny: 25 })];
  await json(folder, `import ${path} --ra 2e5 --pr 1 --k 5`);
  const { solutions } = await json(folder, 'list');
  expect(solutions).toMatchObject([{ ra: 2e5, pr: 1, alpha: 2.5 }]);
  expectNu(solutions[0].nu, (await solve('--ra 2e5 --pr 1 --alpha 2.5')).nu, 3e-8);
});

test('a file that is cut short is refused in one line', async () => {
  const path = await exported(roll);
  writeFileSync(path, readFileSync(path).subarray(0, 5000));
  const { status, stderr } = await nusselt(newFolder(), `import ${path}`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*roll.h5: .*cut short.\n$/)]);
});

describe.skipIf(!hasH5py)('after h5py has rewritten the file', () => {
  test('a shifted roll in float32 converges', async () => {
    const path = await rewritten(`d = {k: (np.roll(q, 37, 1) if q.ndim == 2 else q).astype(">f4") for k, q in d.items()}
a.update(Ra=100000, walls=np.bytes_("no-slip"), Pr=[7.0])`);
    expectNu((await imported(path)).nu, roll.nu, 3e-8);
  });

  test.each(['del d["psi"]', 'del d["omega"]', 'del d["psi"], d["omega"]'])('%s converges', async (change) => {
    expectNu((await imported(await rewritten(change))).nu, roll.nu, 3e-8);
  });

  test.each([
    ['del d["T"]', 'no dataset "T"'],
    ['del d["psi"], d["omega"], d["u"]', 'no velocity, vorticity or stream function'],
    ['del a["Ra"]', 'no attribute "Ra"'],
    ['a["Pr"] = -1', 'Pr must be at least'],
    ['a["units"] = "half-height"', '"y" must run from -1 to 1'],
    ['a["alpha"] = 3', '"x" must cover one period'],
    ['d["T"] = d["T"].T', 'must be (ny, nx)'],
    ['d["T"][3, 3] = np.nan', 'NaN'],
    ['d["psi"] *= 0', 'no roll'],
    ['d["psi"] *= 1e-6; d["omega"] *= 1e-6; d["T"][:] = 1 - d["y"][:, None]', 'no steady roll'],
    ['d["T"][1:-1] = np.random.default_rng(1).random(d["T"][1:-1].shape)', 'far from a steady roll'],
  ])('%s is refused', async (change, message) => {
    const folder = newFolder();
    const { status, stderr } = await nusselt(folder, `import ${await rewritten(change)}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    if (message.endsWith('steady roll')) expect((await json(folder, 'list')).solutions).toEqual([]);
  });
});
