import type { Figure } from '../../src-shared/figures/figure.ts';
import type { Page } from '../../src-shared/figures/page.ts';

export interface PaperFigure {
  /** As in the paper. */
  number: number;
  /** For the files, such as "nu-alpha". */
  name: string;
  /** Plain text, in our own words. */
  caption: string;
  figure: Figure;
  page: Page;
}
