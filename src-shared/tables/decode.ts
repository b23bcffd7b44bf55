/** From bytes to text. */
import { kindOf, tooLarge, type FileKind } from './files.ts';
import { quoted, TableProblem } from './problem.ts';
import { MAX_TABLE_BYTES } from './table.ts';

export interface Decoded {
  text: string;
  encoding: string;
  /** The file is not Unicode, and nothing in it tells one code page from another. */
  isGuess: boolean;
}

const NOT_TEXT: Record<Exclude<FileKind, 'table'>, string> = {
  zip: 'an OpenDocument workbook or some other archive. Save the sheet as CSV',
  xls: 'an old or locked Excel workbook. Save the sheet as CSV or .xlsx',
  gzip: 'compressed. Unpack it',
  pdf: 'a PDF document. Paste its table into a text file',
  png: 'an image. Write its points into a text file',
  matlab: 'a MATLAB file. Write it out with writetable',
  numpy: 'a NumPy array. Write it out with savetxt',
  hdf5: 'an HDF5 file. Write its columns out as CSV',
  library: 'a database. Write its table out as CSV',
};

/** Control characters other than white space. */
const BINARY = /[^\P{Cc}\s\u0080-\u009f]/u;
/** Byte-order marks, which joining files leaves anywhere, and what web pages hide in copied text. */
const INVISIBLE = /[\ufeff\u200b\u2060\u00ad\p{Bidi_Control}]/gu;
/** DOS ended a file with Ctrl-Z. */
const END_OF_FILE = '\x1a';
const ESCAPE = '\x1b';
/** What colours a program's output in a terminal, and stays in its log. */
const COLOR_CODE = new RegExp(String.raw`${ESCAPE}\[[\d;]*m`, 'g');

export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  if (bytes.length > MAX_TABLE_BYTES) throw new TableProblem(tooLarge());
  const kind = kindOf(bytes);
  if (kind !== 'table')
    throw new TableProblem(`The file is not a text table: it is ${NOT_TEXT[kind]}, and import that`);
  if (chosen !== undefined && !isEncoding(chosen)) throw new TableProblem(`There is no encoding ${quoted(chosen)}`);

  const declared = chosen ?? wideEncodingOf(bytes);
  const exact = tryDecoding(bytes, declared ?? 'utf-8');
  if (exact === undefined && chosen)
    throw new TableProblem(`The file is not valid ${chosen}`, 'Give another --encoding');
  const decoded = exact ?? new TextDecoder('windows-1252').decode(bytes);
  const text = decoded.replace(INVISIBLE, '').replace(COLOR_CODE, '').replaceAll(END_OF_FILE, '');
  if (BINARY.test(text)) {
    const line = text.slice(0, text.search(BINARY)).split(/\r\n?|\n/).length;
    throw new TableProblem(`The file is not a text table: line ${line} holds binary data`);
  }
  const isGuess = exact === undefined;
  return { text, encoding: isGuess ? 'windows-1252' : (declared ?? 'utf-8'), isGuess };
}

export function isEncoding(label: string): boolean {
  return tryDecoding(new Uint8Array(), label) !== undefined;
}

/** By the byte-order mark, or else by the zero bytes that pad digits and Latin letters. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096);
  const isPadded = (offset: number, width: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % width === offset).length > start.length / width / 2;
  if (isPadded(1, 4) && isPadded(2, 4)) return isPadded(0, 4) ? 'utf-32be' : 'utf-32le';
  if ((start[0] === 0xff && start[1] === 0xfe) || isPadded(1, 2)) return 'utf-16le';
  if ((start[0] === 0xfe && start[1] === 0xff) || isPadded(0, 2)) return 'utf-16be';
  return undefined;
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (/^utf-32[lb]e$/.test(encoding)) return decodeUtf32(bytes, encoding === 'utf-32le');
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** TextDecoder has no UTF-32. */
function decodeUtf32({ buffer, byteOffset, length }: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(buffer, byteOffset, length);
  const character = (index: number): string => String.fromCodePoint(view.getUint32(4 * index, isLittleEndian));
  return Array.from({ length: Math.ceil(length / 4) }, (_, index) => character(index)).join('');
}
