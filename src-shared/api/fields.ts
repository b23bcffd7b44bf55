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
import { flowSchema } from '../figures/field/flow.ts';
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

const limit = z.number().nullable().default(null);
const limits = z.tuple([limit, limit]).default([null, null]);

/** x is a length, and may run over several periods. An end that is null is that of the cell. */
const anyFlowSchema = viewSchema.extend({
  flow: flowSchema,
  window: z.strictObject({ x: limits, y: limits }).prefault({}),
});

/** Along y at this `x`, along x at this `y`, or with neither, the horizontal mean of u if that is asked for, or else of T. */
const cutSchema = anyFlowSchema
  .pick({ flow: true, window: true, quantity: true, units: true })
  .extend({ x: z.number().optional(), y: z.number().min(-1).max(1).optional() });

export type FlowView = z.output<typeof anyFlowSchema>;
export type CutView = z.output<typeof cutSchema>;

/** Titles travel with their values, so that a frame is never shown under another's name. */
interface Titled {
  /** As in "Ra = 10⁶, Pr = 7, α = 2". */
  title: string;
  /** As in "Nu = 8.14826, maximum 1". */
  facts?: string;
  notes: string[];
}

export type FlowSamples = Titled & { samples: FieldSamples };
export type LineCut = Titled &
  Pick<FieldSamples, 'quantity' | 'units' | 'isDifference'> &
  Record<'along' | 'values', number[]> & {
    /** For the mean flow of an orbit: about its greatest size over the period, by which an axis can hold still. */
    peak?: number;
  };

/** The instants of a period that a movie shows, and the viewer. */
export const ORBIT_FRAMES = 48;

/** One period of an orbit at even steps, with both its ends. Nu is the mean of the two plates'. */
export type Cycle = Record<'time' | 'nu', number[]>;

export const fieldsParams = {
  sample: viewSchema.extend({ solution: idSchema }),
  sampleMode: viewSchema.extend({ solution: idSchema, mode: modeSchema, phase: z.number().default(0) }),
  sampleSnapshot: viewSchema.extend({ run: idSchema, stretch: idSchema.optional() }),
  sampleFlow: anyFlowSchema,
  cut: cutSchema,
  cycle: z.strictObject({ orbit: idSchema }),
};

export interface FieldsReturns {
  /** On a grid graded like the mesh, so that thin layers are resolved in any window. */
  sample: FieldSamples;
  /** Re(mode · exp(i phase)), with the phase in radians, from the spectrum that `stability.get` gives. */
  sampleMode: FieldSamples;
  /** An evolution at the end of a stretch: by default, of its latest. */
  sampleSnapshot: FieldSamples;
  /** Any of those, or a difference, as a figure asks for it. */
  sampleFlow: FlowSamples;
  cut: LineCut;
  cycle: Cycle;
}
