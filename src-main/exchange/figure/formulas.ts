/** Typesets the TeX in a figure. MathJax is loaded only if there is any. */
import type { Figure, Plot } from '../../../src-shared/figures/figure.ts';
import { spansOf, type Text } from '../../../src-shared/figures/text.ts';

function textsOf({ x, y, title, subtitle, colorBar, series, keys = [], annotations = [] }: Plot): (Text | undefined)[] {
  return [
    ...[x, y].flatMap(({ label, tickLabels = [] }) => [label, ...tickLabels]),
    ...[title, subtitle, colorBar?.label],
    ...[...series, ...keys].map(({ name }) => name),
    ...annotations.map((annotation) => (annotation.type === 'text' ? annotation.text : undefined)),
  ];
}

/** Fills in the spans where they are, and gives the figure back. */
export async function withFormulas(figure: Figure): Promise<Figure> {
  const plots = figure.panels.flatMap((panel) => [panel, ...(panel.insets ?? [])]);
  const spans = plots.flatMap(textsOf).flatMap((text = '') => spansOf(text));
  for (const span of spans.filter(({ tex, formula }) => tex && !formula)) {
    span.formula = await (await import('./tex.ts')).typesetTex(span.text);
  }
  return figure;
}
