/** Rectilinear grids in VTK's legacy and XML formats, in binary float64. */
import type { Gridded } from './gridded.ts';

interface DataArray {
  name: string;
  components: number;
  values: Float64Array;
}

function arraysOf({ x, y, fields, attributes }: Gridded): Record<'axes' | 'points' | 'numbers', DataArray[]> {
  const scalar = (name: string, values: Iterable<number>): DataArray => ({
    name,
    components: 1,
    values: new Float64Array(values),
  });
  const { u, v, ...scalars } = fields;
  const velocity = new Float64Array(3 * u.length);
  for (let n = 0; n < u.length; n++) [velocity[3 * n], velocity[3 * n + 1]] = [u[n], v[n]];
  return {
    axes: [scalar('X', x), scalar('Y', y), scalar('Z', [0])],
    points: [
      ...Object.entries(scalars).map(([name, values]) => scalar(name, values)),
      { name: 'velocity', components: 3, values: velocity },
    ],
    numbers: Object.entries(attributes).flatMap(([name, value]) =>
      typeof value === 'number' ? scalar(name, [value]) : [],
    ),
  };
}

/** The legacy format has no other place for words, and allows 256 characters here. */
function titleOf({ attributes }: Gridded): string {
  const { Ra, Pr, alpha, walls, units } = attributes;
  const isRoll = attributes.symmetry === 'mirror+half-turn';
  const others = [...(isRoll ? [] : ['symmetry', 'mean_flow', 'drift']), 'orbit_period', 'time'].flatMap((name) => {
    const value = attributes[name];
    return name in attributes ? `, ${name} = ${typeof value === 'number' ? Number(value.toPrecision(7)) : value}` : [];
  });
  return `Nusselt: Ra = ${Ra}, Pr = ${Pr}, alpha = ${alpha}, ${walls} walls, ${units} units${others.join('')}`;
}

const bytesOf = (values: Float64Array): Buffer => Buffer.from(values.slice().buffer);

export function writeLegacyVtk(gridded: Gridded): Uint8Array {
  const { axes, points } = arraysOf(gridded);
  const { x, y } = gridded;
  const line = (text: string): Buffer => Buffer.from(`${text}\n`);
  // The legacy format is big-endian.
  const block = (header: string, values: Float64Array): Buffer[] => [line(header), bytesOf(values).swap64(), line('')];
  return Buffer.concat([
    line(`# vtk DataFile Version 3.0\n${titleOf(gridded)}\nBINARY`),
    line(`DATASET RECTILINEAR_GRID\nDIMENSIONS ${x.length} ${y.length} 1`),
    ...axes.flatMap(({ name, values }) => block(`${name}_COORDINATES ${values.length} double`, values)),
    line(`POINT_DATA ${x.length * y.length}\nFIELD fields ${points.length}`),
    ...points.flatMap(({ name, components, values }) =>
      block(`${name} ${components} ${values.length / components} double`, values),
    ),
  ]);
}

function xmlArray({ name, components, values }: DataArray): string {
  const size = Buffer.alloc(4);
  size.writeUInt32LE(values.byteLength);
  const shape = `NumberOfComponents="${components}" NumberOfTuples="${values.length / components}"`;
  const data = Buffer.concat([size, bytesOf(values)]).toString('base64');
  return `<DataArray type="Float64" Name="${name}" ${shape} format="binary">${data}</DataArray>`;
}

export function writeXmlVtk(gridded: Gridded): Uint8Array {
  const { axes, points, numbers } = arraysOf(gridded);
  const extent = `0 ${gridded.x.length - 1} 0 ${gridded.y.length - 1} 0 0`;
  return Buffer.from(`<?xml version="1.0"?>
<!-- ${titleOf(gridded)} -->
<VTKFile type="RectilinearGrid" version="0.1" byte_order="LittleEndian">
<RectilinearGrid WholeExtent="${extent}">
<FieldData>${numbers.map(xmlArray).join('\n')}</FieldData>
<Piece Extent="${extent}">
<PointData Scalars="T" Vectors="velocity">${points.map(xmlArray).join('\n')}</PointData>
<Coordinates>${axes.map(xmlArray).join('\n')}</Coordinates>
</Piece>
</RectilinearGrid>
</VTKFile>
`);
}
