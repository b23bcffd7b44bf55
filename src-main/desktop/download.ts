/** The process that fetches Electron's binary into the user's cache, with the libraries of Electron's own installer. */
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Extractor from '@electron-internal/extract-zip';
import type * as Downloader from '@electron/get';
import { type DownloadNews, downloadFolder, electronPackage, electronVersion } from './binary.ts';

const fromElectron = createRequire(join(electronPackage(), 'package.json'));
const tell = (news: DownloadNews): void => void process.send?.(news);

async function download(folder: string): Promise<void> {
  const { downloadArtifact } = fromElectron('@electron/get') as typeof Downloader;
  const { extract } = fromElectron('@electron-internal/extract-zip') as typeof Extractor;
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    const trustsMirror = Boolean(process.env['electron_use_remote_checksums']);
    const zip = await downloadArtifact({
      version: electronVersion(),
      artifactName: 'electron',
      checksums: trustsMirror ? undefined : (fromElectron('./checksums.json') as Record<string, string>),
      cacheRoot: join(partial, 'zip'),
      downloadOptions: { quiet: true, getProgressCallback: tell },
    });
    await extract(zip, { dir: join(partial, 'dist') });
    // Another start may have got there first.
    if (!existsSync(folder)) renameSync(join(partial, 'dist'), folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}

/** A failed fetch says only "fetch failed", and keeps the reason in its cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  return [error.message, ...(cause === undefined ? [] : [reasonOf(cause)])].filter(Boolean).join(': ');
}

await download(downloadFolder()).catch((error: unknown) => tell({ failure: reasonOf(error) }));
