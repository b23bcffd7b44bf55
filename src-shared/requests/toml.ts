/** TOML files as people save them. */
import { TomlError, parse } from 'smol-toml';
import { badRequest } from '../api/errors.ts';

const MAX_BYTES = 1_000_000;
/** Text copied from a page or a paper has spaces that TOML does not know. Within a string they are meant. */
const STRING_OR_SPACE = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[\p{Zs}\u200b\ufeff]/gu;

/** `kind` is what the file should be, as in "study". */
export function requireSmallToml(size: number, file: string, kind: string): void {
  if (size > MAX_BYTES) throw badRequest(`${file} is larger than a ${kind} can be (1 MB).`);
}

/** `advice` follows a complaint about the syntax. */
export function parseToml(bytes: Uint8Array, file: string, kind: string, advice: string): Record<string, unknown> {
  requireSmallToml(bytes.length, file, kind);
  // Windows editors and shells write UTF-16 unasked.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
    return parse(text.replace(STRING_OR_SPACE, (match) => (match.length > 1 ? match : ' ')));
  } catch (error) {
    if (!(error instanceof TomlError)) throw badRequest(`${file} is not Unicode text; save it as UTF-8.`);
    const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
    throw badRequest(`${file}, line ${error.line}: ${cause}. ${advice}`);
  }
}
