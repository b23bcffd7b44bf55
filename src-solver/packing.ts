/**
 * Plain data with Float64Arrays as bytes: "NUSS", a CRC-32 of all that follows, the length of a JSON header, the
 * header, and the arrays it points to as little-endian doubles. Both integers are little-endian u32.
 */
import { crc32 } from 'node:zlib';

const MAGIC = 0x5353554e;
const HEADER_START = 12;

interface Marker {
  $doubles?: [start: number, count: number];
  $number?: string;
}

export function pack(value: unknown): Uint8Array {
  const arrays: Float64Array[] = [];
  let count = 0;
  const json = JSON.stringify(value, (_key, item: unknown): unknown => {
    if (typeof item === 'number' && !Number.isFinite(item)) return { $number: String(item) } satisfies Marker;
    if (!(item instanceof Float64Array)) return item;
    arrays.push(item);
    count += item.length;
    return { $doubles: [count - item.length, item.length] } satisfies Marker;
  });
  const header = new TextEncoder().encode(json);
  let offset = HEADER_START + header.length;
  const bytes = new Uint8Array(offset + 8 * count);
  bytes.set(header, HEADER_START);
  for (const array of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += array.byteLength;
  }
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint32(8, header.length, true);
  view.setUint32(4, crc32(bytes.subarray(8)), true);
  return bytes;
}

/** Null if the bytes are damaged or were not written by `pack`. */
export function unpack(bytes: Uint8Array): unknown {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes.length < HEADER_START || view.getUint32(0, true) !== MAGIC) return null;
  if (view.getUint32(4, true) !== crc32(bytes.subarray(8))) return null;
  const payload = HEADER_START + view.getUint32(8, true);
  const json = new TextDecoder().decode(bytes.subarray(HEADER_START, payload));
  return JSON.parse(json, (_key, item: Marker | null): unknown => {
    if (item?.$number) return Number(item.$number);
    if (!item?.$doubles) return item;
    const [start, count] = item.$doubles;
    const array = new Float64Array(count);
    new Uint8Array(array.buffer).set(bytes.subarray(payload + 8 * start, payload + 8 * (start + count)));
    return array;
  });
}
