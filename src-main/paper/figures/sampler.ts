import type { FieldView } from '../../../src-shared/api/fields.ts';
import type { FieldSamples } from '../../../src-shared/figures/field/samples.ts';

/** As `fields.sample`, with nothing left to default. */
export type Sampler = (solution: number, view: FieldView) => FieldSamples;
