/** A checkpoint of Dedalus 3 with one write, and with the variables of its example rayleigh_benard.py. */
import type { Gridded } from './gridded.ts';
import { FLOAT64, makeHdf5 } from './hdf5.ts';

/** The example's longest step, which its CFL condition shortens at once. */
const TIMESTEP = 0.125;
/** The attributes that still hold in this layout. */
const FACTS = ['Ra', 'Pr', 'walls', 'Nu', 'program', 'symmetry', 'mean_flow', 'drift', 'Nu_mean', 'phase'];

/** `gridded` is in full-height units, on Gauss points. Its period is repeated `pairs` times. */
export function writeDedalus({ x, y, fields, attributes }: Gridded, pairs: number): Promise<Uint8Array> {
  const [nx, nz] = [pairs * x.length, y.length];
  const box = Float64Array.from({ length: nx }, (_, i) => i * x[1]);
  const columnByColumn = (...parts: Float64Array[]): Float64Array =>
    Float64Array.from({ length: parts.length * nx * nz }, (_, n) => {
      const column = Math.floor(n / nz);
      return parts[Math.floor(column / nx)][(n % nz) * x.length + (column % x.length)];
    });
  const facts = Object.fromEntries(Object.entries(attributes).filter(([name]) => FACTS.includes(name)));

  return makeHdf5({ ...facts, Lx: nx * x[1], Lz: 1, handler_name: 'checkpoints' }, (file) => {
    const [scales, tasks] = [file.create_group('scales'), file.create_group('tasks')];
    const times = { sim_time: [0], wall_time: [0], timestep: [TIMESTEP], iteration: [0n], write_number: [1n] };
    for (const [name, [value]] of Object.entries(times)) {
      const data = typeof value === 'bigint' ? BigInt64Array.of(value) : Float64Array.of(value);
      scales.create_dataset({ name, data }).make_scale(name);
    }
    const axes = { x: box, z: y, constant: Float64Array.of(0) };
    for (const [name, data] of Object.entries(axes))
      scales.create_dataset({ name, data, dtype: FLOAT64 }).make_scale(name);

    const add = (name: string, labels: (keyof typeof axes | '')[], values?: Float64Array): void => {
      const shape = [1, ...labels.map((label) => (label ? axes[label].length : 2))];
      const data = values ?? new Float64Array(shape.reduce((count, side) => count * side));
      const task = tasks.create_dataset({ name, data, shape, dtype: FLOAT64 });
      task.create_attribute('grid_space', Uint8Array.of(1, 1));
      ['t', ...labels].forEach((label, axis) => task.set_dimension_label(axis, label));
      for (const time of Object.keys(times)) task.attach_scale(0, `/scales/${time}`);
      labels.forEach((label, axis) => label && task.attach_scale(axis + 1, `/scales/${label}`));
    };
    add('b', ['x', 'z'], columnByColumn(fields.T));
    add('u', ['', 'x', 'z'], columnByColumn(fields.u, fields.v));
    // The pressure and the tau terms only enforce constraints, and each step finds them anew.
    add('p', ['x', 'z']);
    add('tau_p', ['constant', 'constant']);
    for (const name of ['tau_b1', 'tau_b2']) add(name, ['x', 'constant']);
    for (const name of ['tau_u1', 'tau_u2']) add(name, ['', 'x', 'constant']);
  });
}
