/**
 * The arrays of an .npz or .npy file as columns; the format is that of numpy.lib.format. It is read here because the
 * packages for it take neither record arrays nor big-endian ones. Pickled objects are never loaded.
 */
import { TableProblem } from './problem.ts';
import { cellOf, checkRowCount, columnLines, type Line } from './rows.ts';

type Column = [name: string, cells: string[]];
type Reader = (view: DataView, at: number, isLittleEndian: boolean) => number;

const MOST_COLUMNS = 200;
const TYPE = /^([<>|=])([fiubUS])(\d+)$/;
const READERS: Partial<Record<string, Reader>> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => shortest(view.getFloat32(at, little)),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

/** The decimal that a float32 stands for: 3.2, not 3.200000047683716. */
function shortest(value: number): number {
  const decimals = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return decimals.find((decimal) => Math.fround(decimal) === value) ?? value;
}

/** Arrays of the commonest length are the columns, and a single value holds for every row. */
export function numpyLines(files: [name: string, bytes: Uint8Array][], notes: string[]): Line[] {
  const all = files.slice(0, MOST_COLUMNS).flatMap(([file, bytes]) => {
    const name = file.replace(/\.npy$/, '');
    const columns = columnsOf(/^arr_\d+$/.test(name) ? '' : name, bytes);
    if (!columns) notes.push(`The array "${name}" was left out: it is no list or table of plain numbers or text.`);
    return columns ?? [];
  });
  const lengths = all.map(([, cells]) => cells.length).filter((length) => length > 1);
  const countOf = (length: number): number => lengths.filter((each) => each === length).length;
  const rows =
    all.find(([name, cells]) => /^nu/i.test(name) && cells.length > 1)?.[1].length ??
    lengths.toSorted((a, b) => countOf(b) - countOf(a)).at(0) ??
    1;
  checkRowCount(rows);
  const columns = all.flatMap(([name, cells]): Column[] => {
    if (cells.length === rows) return [[name, cells]];
    if (cells.length === 1) return [[name, Array<string>(rows).fill(cells[0])]];
    notes.push(`The array "${name}" was left out: it has ${cells.length} values, not ${rows}.`);
    return [];
  });
  return columnLines(columns.slice(0, MOST_COLUMNS));
}

function columnsOf(name: string, bytes: Uint8Array): Column[] | undefined {
  const damaged = new TableProblem(`The array "${name}" is damaged or cut short`);
  if (bytes.length < 12 || new TextDecoder().decode(bytes.subarray(1, 6)) !== 'NUMPY') throw damaged;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder(bytes[6] < 3 ? 'latin1' : 'utf-8').decode(bytes.subarray(10, start));
  const [plain, record, sizes] = [/'descr': *'([^']*)'/, /'descr': *\[(.*)\]/, /'shape': *\(([^)]*)\)/].map(
    (form) => form.exec(header)?.[1],
  );
  if (sizes === undefined || (plain ?? record) === undefined) throw damaged;
  const shape = (sizes.match(/\d+/g) ?? []).map(Number).filter((size) => size !== 1);
  const fields = plain
    ? [[name, plain]]
    : [...(record ?? '').matchAll(/\('([^']*)', *'([^']*)'\)/g)].map((match) => match.slice(1));
  const types = fields.flatMap(([, type]) => typeOf(type) ?? []);
  const isFlat = fields.length === (record?.match(/\('/g)?.length ?? 1);
  if (!isFlat || types.length === 0 || types.length < fields.length || shape.length > (plain ? 2 : 1)) return undefined;

  const stride = types.reduce((sum, { size }) => sum + size, 0);
  const count = shape.reduce((product, size) => product * size, 1);
  if (start + count * stride > bytes.length) throw damaged;
  const [rows = 1, width = 1] = shape;
  if (Math.min(rows, width) > MOST_COLUMNS) return undefined;
  let offset = start;
  return types.flatMap(({ size, read }, field) => {
    const first = offset;
    offset += size;
    const cell = (row: number, column: number): string =>
      read(view, first + stride * (/'fortran_order': *True/.test(header) ? column * rows + row : row * width + column));
    // The longer side of a matrix runs over the points.
    const isWide = width > rows;
    return Array.from({ length: isWide ? rows : width }, (_, column): Column => [
      width > 1 ? '' : fields[field][0],
      Array.from({ length: isWide ? width : rows }, (_, row) => (isWide ? cell(column, row) : cell(row, column))),
    ]);
  });
}

function typeOf(descr: string): { size: number; read: (view: DataView, at: number) => string } | undefined {
  const [, order, kind, count] = TYPE.exec(descr) ?? [];
  const [length, isLittleEndian, number] = [Number(count), order !== '>', READERS[kind + count]];
  if (number) return { size: length, read: (view, at) => cellOf(number(view, at, isLittleEndian)) };
  if ((kind !== 'U' && kind !== 'S') || length === 0) return undefined;
  const letter = (view: DataView, at: number, index: number): number =>
    kind === 'U' ? Math.min(view.getUint32(at + 4 * index, isLittleEndian), 0x10ffff) : view.getUint8(at + index);
  return {
    size: kind === 'U' ? 4 * length : length,
    read: (view, at) =>
      cellOf(
        Array.from({ length }, (_, index) => String.fromCodePoint(letter(view, at, index)))
          .join('')
          .replaceAll('\0', ''),
      ),
  };
}
