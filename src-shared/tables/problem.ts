/** Stops the reading of a table. `flags` words the remedy for the command line; the dialog has controls instead. */
export class TableProblem extends Error {
  override name = 'TableProblem';
  readonly flags: string | undefined;

  constructor(message: string, flags?: string) {
    super(message);
    this.flags = flags;
  }
}

export function excerpt(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}
