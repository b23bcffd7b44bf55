/** What can be told about a file without reading it all. */
import { MAX_TABLE_BYTES } from './table.ts';

/** Enough of a file's beginning for `kindOf`. */
export const SIGNATURE_BYTES = 16;

const SIGNATURES = {
  hdf5: '\x89HDF\r\n\x1a\n',
  library: 'SQLite format 3\0',
  zip: 'PK\x03\x04',
  xls: '\xd0\xcf\x11\xe0',
  gzip: '\x1f\x8b',
  pdf: '%PDF-',
  png: '\x89PNG',
  matlab: 'MATLAB 5.0 MAT',
  numpy: '\x93NUMPY',
};

export type FileKind = keyof typeof SIGNATURES | 'table';

export function kindOf(bytes: Uint8Array): FileKind {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const match = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature));
  return (match?.[0] ?? 'table') as FileKind;
}

export function tooLarge(limit = MAX_TABLE_BYTES): string {
  return `The file is larger than the limit of ${limit / 1e6} MB`;
}

/** A dataset's name, if the user gives none. */
export function nameAfter(file: string): string {
  const stem = file.replace(/(?<=.)\.[a-z]{1,4}$/i, '');
  return stem.trim().slice(0, 100) || 'Imported data';
}
