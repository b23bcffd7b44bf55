/** What a canvas shows, for those who cannot see it. */
import { fieldLabel } from '../../src-shared/figures/field/look.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import { plainText } from '../../src-shared/figures/text.ts';

export function describeAxes({ panels }: Figure): string {
  return panels
    .map(({ x, y, field }) =>
      field ? fieldLabel(field) : `${plainText(y.label ?? 'y')} against ${plainText(x.label ?? 'x')}`,
    )
    .join('; ');
}

export function describeHeadings({ panels }: Figure): string {
  return panels
    .flatMap(({ title, subtitle, field }) => [title, subtitle, field && fieldLabel(field)])
    .flatMap((text) => (text ? plainText(text) : []))
    .join('; ');
}
