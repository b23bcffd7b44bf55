import type { LibraryPart } from '../../src-shared/api/service-events.ts';
import { host } from '../host/index.ts';

/** Reads again whenever one of these parts of the library has changed. Returns the function that stops it. */
export function onLibraryChange(parts: LibraryPart[], read: () => unknown): () => void {
  return host.subscribe((event) => {
    if (event.type !== 'library-changed' || !event.parts.some((part) => parts.includes(part))) return;
    // A lost connection is reported elsewhere, and everything is read again when it returns.
    Promise.resolve(read()).catch(() => undefined);
  });
}
