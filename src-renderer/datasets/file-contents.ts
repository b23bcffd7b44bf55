import { toBase64 } from '../../src-shared/transport/base64.ts';
import { kindOf, SIGNATURE_BYTES, tooLarge, type FileKind } from '../../src-shared/tables/files.ts';
import { MAX_TABLE_BYTES } from '../../src-shared/tables/table.ts';

/** In base64 these just fit into the server's requests. */
const MAX_SENT_BYTES = { library: 11_000_000, hdf5: 100_000_000 };

export interface FileContents {
  name: string;
  kind: FileKind;
  /** In base64. */
  contents: string;
}

/** Refuses a large file by its size, before reading it. */
export async function contentsOf(file: File): Promise<FileContents> {
  const kind = kindOf(new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer()));
  const isTable = kind !== 'hdf5' && kind !== 'library';
  const limit = isTable ? MAX_TABLE_BYTES : MAX_SENT_BYTES[kind];
  const advice = isTable ? '' : ' The command line takes larger ones.';
  if (file.size > limit) throw new Error(`${file.name}: ${tooLarge(limit)}.${advice}`);
  return { name: file.name, kind, contents: toBase64(new Uint8Array(await file.arrayBuffer())) };
}
