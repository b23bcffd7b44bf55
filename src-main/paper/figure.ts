import type { FigureDocument } from '../../src-shared/figures/document/document.ts';

export interface PaperFigure {
  /** As in the paper. */
  number: number;
  /** For the files, such as "nu-alpha". */
  name: string;
  /** Plain text, in our own words. */
  caption: string;
  document: FigureDocument;
  /** For its PNG, where the usual would be slow. */
  dpi?: number;
}
