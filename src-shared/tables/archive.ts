/** Unpacks the zip archive that an .xlsx or .npz file is. */
import { unzipSync, type Unzipped } from 'fflate';
import { tooLarge } from './files.ts';
import { TableProblem } from './problem.ts';
import { MAX_TABLE_BYTES } from './table.ts';

/** Pictures and charts are left packed. */
const NEEDED = /\.npy$|^xl\/(?:worksheets\/)?[^/]+\.xml$|^xl\/_rels\/workbook\.xml\.rels$/;

/** An entry is unpacked into the size that it declares, so one that understates its size cannot pass the limit. */
export function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  try {
    return unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!NEEDED.test(name)) return false;
        total += originalSize;
        if (total > MAX_TABLE_BYTES) throw new TableProblem(`${tooLarge()} once it is unpacked`);
        return true;
      },
    });
  } catch (error) {
    if (error instanceof TableProblem) throw error;
    throw new TableProblem('The file is a workbook or an archive, but is damaged or cut short');
  }
}
