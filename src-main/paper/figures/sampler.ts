/** The fields of a roll, as the figures need them. */
import type { FieldView } from '../../../src-shared/api/fields.ts';
import {
  type FieldSamples,
  type Interval,
  packValues,
  unpackValues,
} from '../../../src-shared/figures/field/samples.ts';

/** As `fields.sample`, with nothing left to default. */
export type Sampler = (solution: number, view: FieldView) => FieldSamples;

/** From the rising plume to the sinking one, between two heights. */
export function halfPeriod(y: Interval, columns: number, rows: number): FieldView {
  const window: FieldView['window'] = { phase: [0, 0.5], y };
  return { quantity: 'temperature', window, columns, rows, streamlines: false, units: 'free-fall' };
}

/** A half period and its mirror image in x = 0, where T is even and ψ is odd. */
export function mirrored(half: FieldSamples): FieldSamples {
  const { x, y, values, psi } = half;
  const unfold = (row: number[], parity: number): number[] => [
    ...row
      .slice(1)
      .reverse()
      .map((value) => parity * value),
    ...row,
  ];
  const unfoldField = (packed: string, parity: number): string => {
    const field = Array.from(unpackValues(packed));
    return packValues(y.flatMap((_, j) => unfold(field.slice(j * x.length, (j + 1) * x.length), parity)));
  };
  return { ...half, x: unfold(x, -1), values: unfoldField(values, 1), psi: psi && unfoldField(psi, -1) };
}
