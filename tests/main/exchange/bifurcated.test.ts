/** The fields of what bifurcates from a roll: in figures, in files and in movies. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readHdf5 } from '../../../src-main/exchange/fields/hdf5.ts';
import { forkLauncher } from '../../../src-main/runs/fork-launcher.ts';
import { openService } from '../../../src-main/service.ts';
import { json, libraryIn, nusselt, ROOT, useFolders } from '../cli/harness.ts';

const newFolder = useFolders();
const home = newFolder();
const launcher = forkLauncher(join(ROOT, 'src-solver/process/entry.ts'));
const service = openService({ library: libraryIn(home), version: 'test', launcher });
afterAll(() => service.close());

/** The trapezoidal mean of a cut. */
const meanOf = (along, values) =>
  along.slice(1).reduce((sum, at, k) => sum + ((at - along[k]) * (values[k] + values[k + 1])) / 2, 0) /
  (along.at(-1) - along[0]);

async function exported(flags) {
  await json(home, `export ${flags} --out fields.h5`);
  const names = ['Nu', 'Nu_on_grid', 'Nu_plates', 'symmetry', 'mean_flow', 'drift', 'time'];
  return readHdf5(readFileSync(join(home, 'fields.h5')), (file) =>
    Object.fromEntries(names.map((name) => [name, file.attribute(name)])),
  );
}

describe('a tilted roll', () => {
  let tilted;
  beforeAll(async () => {
    const { events } = await json(home, 'sweep --pr 1 --alpha 4 --ra 1e4,1.4e4 --stability --perturbations planar');
    [tilted] = (await json(home, `switch ${events[0].id} --ra 1.6e4`)).solutions;
  });

  test('has its mean flow in its profile, and carries its Nu through every height', async () => {
    const flow = { solution: tilted.id };
    const { along, values } = await service.fields.cut({ flow, quantity: 'u', units: 'thermal' });
    // The profile is in κ over the half-height.
    expect(
      2 *
        Math.sqrt(
          meanOf(
            along,
            values.map((u) => u * u),
          ),
        ),
    ).toBeCloseTo(3.979976, 3);
    for (const y of [-1, 0.3]) {
      const flux = await service.fields.cut({ flow, quantity: 'flux', y });
      expect(meanOf(flux.along, flux.values)).toBeCloseTo(1.705583594, 4);
    }
    expect((await service.fields.sampleFlow({ flow, columns: 9, rows: 9 })).facts).toContain(
      'tilted roll, mean flow 3.98',
    );
  });

  test.each(['nusselt', 'dedalus'])(
    'is whole in the layout %s, and is not imported as a plain roll',
    async (layout) => {
      const file = await exported(`--solution ${tilted.id} --layout ${layout}`);
      expect(file).toMatchObject({ symmetry: 'half-turn', mean_flow: tilted.meanFlow, drift: 0 });
      if (layout === 'nusselt') expect(file.Nu_on_grid).toBeCloseTo(1.705583594, 6);
      const { status, stderr } = await nusselt(home, 'import fields.h5');
      expect([status, stderr]).toEqual([1, expect.stringContaining("lacks a roll's symmetries")]);
    },
  );

  test('in a file that does not name its symmetry, is imported with a note', async () => {
    const { base64 } = await service.exchange.exportFields({ solution: tilted.id, format: 'h5', nx: 32, ny: 33 });
    const text = Buffer.from(base64, 'base64').toString('latin1');
    // Strings lie in a heap that has no checksum.
    writeFileSync(join(home, 'unnamed.h5'), text.replace('half-turn', 'not known'), 'latin1');
    const { start } = await json(home, 'import unnamed.h5 --dry-run');
    expect(start.notes).toEqual([expect.stringMatching(/symmetries: \d+% of ψ breaks the mirror\. /)]);
  });
});

describe('an orbit', () => {
  let orbit;
  beforeAll(async () => {
    const { events } = await json(home, 'switch 1 --ra 1.6e4,1.7e4 --stability');
    [orbit] = (await json(home, `switch ${events[0].id} --ra 1.66e4 --tol 1e-3`)).orbits;
  });

  test('has its mean, its range and its period in the CSV of Nu', async () => {
    await json(home, `export --orbit ${orbit.id} --out nu.csv`);
    const [heading, ...rows] = readFileSync(join(home, 'nu.csv'), 'utf8').trim().split('\r\n');
    const [time, nu] = [0, 1].map((column) => rows.map((row) => Number(row.split(',')[column])));
    expect([heading, time.at(-1)]).toEqual(['"time","nu"', orbit.period]);
    expect(meanOf(time, nu)).toBeCloseTo(orbit.meanNu, 3);
    expect(Math.max(...nu)).toBeCloseTo(orbit.maxNu, 2);
  });

  test('closes on itself, and its file is of the instant asked for', async () => {
    const cutAt = async (phase) => (await service.fields.cut({ flow: { orbit: orbit.id, phase }, y: 0.4 })).values;
    const [start, half, end] = [await cutAt(0), await cutAt(180), await cutAt(359.99)];
    const distance = (other) => Math.max(...start.map((value, k) => Math.abs(value - other[k])));
    expect(distance(end)).toBeLessThan(0.01 * distance(half));

    const { nu } = await service.fields.cycle({ orbit: orbit.id });
    const file = await exported(`--orbit ${orbit.id} --phase 90`);
    expect([file.time, file.Nu_plates]).toEqual([orbit.period / 4, nu[(nu.length - 1) / 4]]);
  });

  test('is filmed over one period', async () => {
    const movie = await json(home, `export --orbit ${orbit.id} --no-profile --dpi 30 --out orbit.gif`);
    expect(movie.frames).toBe(48);
    expect(readFileSync(join(home, 'orbit.gif'), 'latin1')).toMatch(/^GIF89a.*NETSCAPE2/s);
  });

  test.each([
    ['--orbit 99 --out a.pdf', 'There is no orbit 99'],
    ['--solution 1 --phase 90 --out a.pdf', '--phase does not apply'],
    ['--orbit 1 --mode 1 --out a.h5', 'not to an orbit'],
    ['--run 4 --out a.gif', 'holds orbits; give --orbit'],
  ])('%s is refused', async (flags, reason) => {
    const { status, stderr } = await nusselt(home, `export ${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  });
});
