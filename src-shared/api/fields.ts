/** A solution's fields, evaluated on demand. */
import * as z from 'zod';
import {
  FIELD_QUANTITIES,
  type FieldSamples,
  MAX_SAMPLES_PER_AXIS,
  unitsSchema,
  WHOLE_PERIOD,
  windowSchema,
} from '../figures/field/samples.ts';
import { idSchema, modeSchema } from '../requests/schemas.ts';

/** An odd count puts a sample on the axis of the central plume. */
const count = z.int().min(2).max(MAX_SAMPLES_PER_AXIS).default(201);

const viewSchema = z.strictObject({
  quantity: z.enum(FIELD_QUANTITIES).default('temperature'),
  window: windowSchema.default(WHOLE_PERIOD),
  columns: count,
  rows: count,
  /** Whether to add ψ. */
  streamlines: z.boolean().default(false),
  /** Free-fall velocities vanish at Pr = ∞, so there the answer is always in thermal units. */
  units: unitsSchema.default('free-fall'),
});

export type FieldView = z.output<typeof viewSchema>;

export const fieldsParams = {
  sample: viewSchema.extend({ solution: idSchema }),
  sampleMode: viewSchema.extend({ solution: idSchema, mode: modeSchema, phase: z.number().default(0) }),
  sampleSnapshot: viewSchema.extend({ run: idSchema, stretch: idSchema.optional() }),
};

export interface FieldsReturns {
  /** On a grid graded like the mesh, so that thin layers are resolved in any window. */
  sample: FieldSamples;
  /** Re(mode · exp(i phase)), with the phase in radians, from the spectrum that `stability.get` gives. */
  sampleMode: FieldSamples;
  /** An evolution at the end of a stretch: by default, of its latest. */
  sampleSnapshot: FieldSamples;
}
