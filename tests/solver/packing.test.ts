import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFields, encodeFields } from '../../src-solver/fields.ts';
import { pack, unpack } from '../../src-solver/packing.ts';

const grid = { walls: 'no-slip', elements: [{ left: 0, right: 1, bottom: -1, top: 0, degreeX: 5, degreeY: 7 }] };

test('any doubles come back bit for bit, wherever the bytes lie in a buffer', () => {
  fc.assert(
    fc.property(fc.float64Array(), fc.float64Array(), fc.nat(7), (first, second, offset) => {
      const value = { first, nested: [{ second, pr: Infinity }], name: 'α' };
      const bytes = pack(value);
      const shifted = new Uint8Array(offset + bytes.length).subarray(offset);
      shifted.set(bytes);
      expect(unpack(shifted)).toEqual(value);
    }),
  );
});

test('any changed or missing byte of saved fields is noticed', () => {
  fc.assert(
    fc.property(fc.float64Array(), fc.nat(), fc.integer({ min: 1, max: 255 }), (state, position, flip) => {
      const bytes = encodeFields({ grid, state });
      expect(decodeFields(bytes)).toEqual({ grid, state });
      expect(() => decodeFields(bytes.slice(0, position % bytes.length))).toThrow(/damaged/);
      bytes[position % bytes.length] ^= flip;
      expect(() => decodeFields(bytes)).toThrow(/damaged/);
    }),
  );
});
