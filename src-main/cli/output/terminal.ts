/** All output passes through here: results to stdout, everything else to stderr. */

/** Control characters, line separators and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Keeps names and file contents from driving the terminal. The escapes are JSON's, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Leaves a blank line between those blocks that are not empty. */
export function printBlocks(...blocks: string[][]): void {
  print(blocks.flatMap((block) => (block.length > 0 ? ['', ...block] : [])).slice(1));
}

export function printJson(value: object): void {
  print(JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0).split('\n'));
}

export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** A reader that leaves early, such as `head`, is no failure. A full disk is. */
export function tolerateClosedStreams(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    tell(`nusselt: The output could not be written (${error.message})`);
    process.exitCode = 1;
  });
}
