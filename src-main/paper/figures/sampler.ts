import type { FieldView } from '../../../src-shared/api/fields.ts';
import type { FieldSamples, Interval } from '../../../src-shared/figures/field/samples.ts';

/** As `fields.sample`, with nothing left to default. */
export type Sampler = (solution: number, view: FieldView) => FieldSamples;

/** One period, between two heights. */
export function temperatureView(y: Interval, columns: number, rows: number): FieldView {
  const window: FieldView['window'] = { phase: [0, 1], y };
  return { quantity: 'temperature', window, columns, rows, streamlines: false, units: 'free-fall' };
}
