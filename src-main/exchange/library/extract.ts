import { readFileSync } from 'node:fs';
import type { Selection } from '../../../src-shared/api/transfer.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { Library } from '../../store/library.ts';
import { withScratchFile } from './scratch.ts';

/** The bytes of a new library that holds just the selection. */
export function extract(library: Library, selection: Selection): Buffer {
  if (selection.branches.length + selection.runs.length === 0) throw badRequest('Choose branches or runs to export.');
  return withScratchFile((path) => {
    const part = new Library(path);
    try {
      library.transaction(() => part.merge(library, selection));
    } finally {
      part.close();
    }
    return readFileSync(path);
  });
}
