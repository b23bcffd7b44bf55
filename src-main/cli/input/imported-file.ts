import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { kindOf, SIGNATURE_BYTES, tooLarge } from '../../../src-shared/tables/files.ts';
import { MAX_TABLE_BYTES } from '../../../src-shared/tables/table.ts';

const MAX_FIELDS_BYTES = 250_000_000;

/** Stops at the first block of a file that is too large, and at the limit of a pipe. "-" is standard input. */
export async function readImportedFile(path: string): Promise<Buffer> {
  const name = path === '-' ? 'Standard input' : path;
  const blocks: Buffer[] = [];
  let length = 0;
  try {
    const size = path === '-' ? 0 : (await stat(path)).size;
    for await (const block of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      blocks.push(block);
      length += block.length;
      const kind = kindOf(Buffer.concat(blocks.slice(0, SIGNATURE_BYTES), SIGNATURE_BYTES));
      if (kind === 'library')
        throw new ServiceError('library', `${name} is a database. Use "nusselt merge" for a library.`);
      const limit = kind === 'hdf5' ? MAX_FIELDS_BYTES : MAX_TABLE_BYTES;
      if (Math.max(size, length) > limit) throw new ServiceError('library', `${name}: ${tooLarge(limit)}.`);
    }
  } catch (error) {
    const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw reason ? new ServiceError('library', `${name} cannot be read: ${reason}.`, { cause: error }) : error;
  }
  return Buffer.concat(blocks);
}
