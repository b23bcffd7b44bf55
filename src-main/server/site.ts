import { basename } from 'node:path';
import type { Service } from '../../src-shared/api/service.ts';
import type { Assets } from '../hosting/page.ts';

/** What one server offers. */
export interface Site {
  service: Service;
  assets: Assets;
  /** The library's absolute path. */
  library: string;
  token: string;
}

/** JSON for a page. Errors and logs name the library by its path, and a page is told only its name. */
export function serialize(value: unknown, library: string): string {
  const mention = (name: string): string => JSON.stringify(`The file ${name}`).slice(1, -1);
  return JSON.stringify(value).replaceAll(mention(library), () => mention(basename(library)));
}
