/** What a user may ask to have computed. Checks that need physics, such as onset, are the planner's. */
import * as z from 'zod';
import { DEFAULTS, LIMITS } from './limits.ts';

/** Words every failure of a schema as "<rule>, not <what was given>". */
function rule(text: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => (input === undefined ? `${text}, and is missing` : `${text}, not ${quote(input)}`) };
}

function quote(input: unknown): string {
  if (typeof input !== 'number') return JSON.stringify(input).slice(0, 40);
  return Math.abs(input) >= 1e6 ? input.toExponential().replace('+', '') : String(input);
}

function oneOf<const T extends readonly string[]>(name: string, values: T): z.ZodEnum<{ [K in T[number]]: K }> {
  return z.enum(values, rule(`${name} must be ${values.join(' or ')}`));
}

const { maxRayleigh, minPrandtl, minAlpha, maxAlpha, minTolerance, maxTolerance, maxPoints, maxNameLength } = LIMITS;

export const idSchema = z.int(rule('An id must be a whole number from 1 up')).positive();
export const nameSchema = z
  .string({ error: `A name must be text of 1 to ${maxNameLength} characters` })
  .min(1)
  .max(maxNameLength);
export const wallsSchema = oneOf('The walls', ['no-slip', 'free-slip']);
export const methodSchema = oneOf('The method', ['direct']);
export const trackSchema = oneOf('The track', ['first', 'second', 'all']);

export const rayleighSchema = z
  .number(rule(`Ra must be above onset (1707.76 for no-slip, 657.511 for free-slip) and at most ${quote(maxRayleigh)}`))
  .positive()
  .max(maxRayleigh);
export const alphaSchema = z
  .number(rule(`α must be from ${minAlpha} to ${maxAlpha}`))
  .min(minAlpha)
  .max(maxAlpha);

const prandtlRule = rule(`Pr must be at least ${minPrandtl}, or inf`);
export const prandtlSchema = z.union([z.number(prandtlRule).min(minPrandtl), z.literal('inf')], prandtlRule);

const toleranceSchema = z
  .number(rule(`The tolerance must be from ${minTolerance.toExponential()} to ${maxTolerance.toExponential()}`))
  .min(minTolerance)
  .max(maxTolerance);

/** Both ends are included, and `to` may be the smaller. Spacing is logarithmic, except for `points` of α. */
export interface Range<T = number> {
  from: T;
  to: T;
  points?: number | undefined;
  perDecade?: number | undefined;
}

/** The values that a sweep gives one parameter: a list of one or more, or a range. */
export type Axis<T = number> = T[] | Range<T>;

function axisSchema<T>(name: string, value: z.ZodType<T, T>): z.ZodType<Axis<T>, Axis<T>> {
  const list = z
    .array(value, { error: `A list of ${name} must have 1 to ${maxPoints} values` })
    .min(1)
    .max(maxPoints);
  const range = z.strictObject({
    from: value,
    to: value,
    points: z
      .int(rule(`A range must have 2 to ${maxPoints} points`))
      .min(2)
      .max(maxPoints)
      .optional(),
    perDecade: z.number(rule('Points per decade must be a positive number')).positive().optional(),
  });
  return z.union([list, range], { error: `A sweep needs a list or a range of ${name}` });
}

const settings = {
  walls: wallsSchema.default(DEFAULTS.walls),
  method: methodSchema.default(DEFAULTS.method),
  tolerance: toleranceSchema.default(DEFAULTS.tolerance),
  name: nameSchema.optional(),
};

const solveSchema = z.strictObject({
  kind: z.literal('solve'),
  ra: rayleighSchema,
  pr: prandtlSchema,
  alpha: alphaSchema,
  /** The id of the solution to start from. */
  from: idSchema.optional(),
  ...settings,
});

const optimizeSchema = z.strictObject({
  kind: z.literal('optimize'),
  ra: rayleighSchema,
  pr: prandtlSchema,
  ...settings,
});

/**
 * At most one axis is a range. Branches run along it, one for each combination of the other axes' values.
 * With no range they run along a list of Ra, or else along a list of α.
 */
const sweepSchema = z.strictObject({
  kind: z.literal('sweep'),
  ra: axisSchema('Ra', rayleighSchema),
  pr: axisSchema('Pr', prandtlSchema),
  /** Without it, the sweep follows the maxima of Nu over α that `track` names. */
  alpha: axisSchema('α', alphaSchema).optional(),
  track: trackSchema.optional(),
  from: idSchema.optional(),
  ...settings,
});

export const requestSchema = z.discriminatedUnion('kind', [solveSchema, optimizeSchema, sweepSchema], {
  error: 'A request must be a solve, an optimize or a sweep',
});

export type Walls = z.output<typeof wallsSchema>;
export type Method = z.output<typeof methodSchema>;
export type Track = z.output<typeof trackSchema>;
export type SweepRequest = z.output<typeof sweepSchema>;
/** A request as a host sends it. */
export type RequestInput = z.input<typeof requestSchema>;
/** A request with its defaults filled in. */
export type RunRequest = z.output<typeof requestSchema>;
