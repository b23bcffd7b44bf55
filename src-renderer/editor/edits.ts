/** Changes to a document. Each gives a new one, so that the old one can be gone back to. */
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';

export type Path = readonly (string | number)[];

type Table = Record<string | number, unknown>;

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((outer, step) => (outer as Table | undefined)?.[step], root);
}

/** Undefined removes a key, and with it a table that is left empty. */
export function withValue(root: unknown, [step, ...rest]: Path, value: unknown): unknown {
  const inner = rest.length > 0 ? withValue((root as Table | undefined)?.[step], rest, value) : value;
  if (Array.isArray(root)) return root.with(Number(step), inner);
  const entries = Object.entries({ ...(root as Table | undefined), [step]: inner }).filter(
    ([, each]) => each !== undefined,
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function moved<T>(items: readonly T[], from: number, to: number): T[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

/** Two single plots go side by side, with letters. More plots bring their own sharing along. */
export function withPanels(document: FigureDocument, added: FigureDocument): FigureDocument {
  const isSingle = document.panels.length === 1;
  const columns = isSingle ? Math.max(added.columns ?? 1, 2) : document.columns;
  return { ...document, columns, ...(isSingle && { letters: true }), panels: [...document.panels, ...added.panels] };
}

/** The chief plot of `added`, which is its field if it has one, becomes an inset of the last panel. */
export function withInset(document: FigureDocument, added: FigureDocument): FigureDocument {
  const { x, y, compensate, layers } =
    added.panels.find((panel) => panel.layers.some(({ kind }) => kind === 'field')) ?? added.panels[0];
  const last = document.panels[document.panels.length - 1];
  return {
    ...document,
    panels: document.panels.with(-1, { ...last, insets: [...(last.insets ?? []), { x, y, compensate, layers }] }),
  };
}
