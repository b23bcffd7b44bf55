/** The options by which a command takes values of Ra, Pr and the width. */
import type { Option } from 'commander';
import type { Prandtl } from '../../../src-shared/notation/prandtl.ts';
import { DEFAULTS } from '../../../src-shared/requests/limits.ts';
import type { Span } from '../../../src-shared/requests/spans.ts';
import type { Spans } from '../../../src-shared/requests/sweep.ts';
import { points, positiveNumber, prandtl, rayleighs, spanOf } from './quantities.ts';
import { ValueOption } from './value-option.ts';
import { type WidthFlags, givenWidth, widthOptions } from './width.ts';

export interface SpanFlags extends WidthFlags<Span<number>> {
  ra?: Span<number>;
  pr?: Span<Prandtl>;
  points?: number;
  perDecade?: number;
}

export function spanOptions(perDecade: number = DEFAULTS.perDecade): Option[] {
  return [
    new ValueOption('--ra <value>', 'Rayleigh number', rayleighs),
    new ValueOption('--pr <value>', 'Prandtl number', spanOf(prandtl)),
    ...widthOptions(spanOf),
    new ValueOption('--per-decade <n>', 'points per decade of the range', positiveNumber, `${perDecade} for Ra and Pr`),
    new ValueOption('--points <n>', 'or points in all', points, `${DEFAULTS.points} for a width`),
  ];
}

export function spansOf(flags: SpanFlags): Spans {
  const { ra, pr, points, perDecade } = flags;
  return { ra, pr, width: givenWidth(flags), points, perDecade };
}
