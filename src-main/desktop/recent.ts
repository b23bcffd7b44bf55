/** The libraries opened lately, newest first. The list is a convenience: trouble with its file stops nothing. */
import { existsSync, readFileSync } from 'node:fs';
import * as z from 'zod';
import { writeAtomically } from '../exchange/write-file.ts';

const MAX_RECENT = 10;

export async function rememberLibrary(file: string, library: string): Promise<string[]> {
  const recent = [...new Set([library, ...read(file)])].slice(0, MAX_RECENT);
  await writeAtomically(file, JSON.stringify(recent)).catch(() => undefined);
  // One that is missing may be on a disk that will come back, so it is hidden and not forgotten.
  return recent.filter((path) => existsSync(path));
}

function read(file: string): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return [];
  }
}
