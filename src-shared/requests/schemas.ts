/** What a user may ask to have computed. Checks that need physics, such as onset, are the planner's. */
import * as z from 'zod';
import { gridSchema, mapTimeSchema, stencilSchema } from './flow-map.ts';
import { DEFAULTS, LIMITS, ONSET, SWEEP_STOPS, SWITCH_STOPS } from './limits.ts';
import { numberFrom, oneOf, quote, rule, wholeNumberFrom } from './rules.ts';

const { maxRayleigh, minPrandtl, minAlpha, maxAlpha, minTolerance, maxTolerance, maxPoints, maxNameLength } = LIMITS;

export const idSchema = z.int(rule('An id must be a whole number from 1 up')).positive();
export const nameSchema = z
  .string({ error: `A name must be text of 1 to ${maxNameLength} characters` })
  .min(1)
  .max(maxNameLength);
export const wallsSchema = oneOf('The walls', ['no-slip', 'free-slip']);
export const methodSchema = oneOf('The method', ['direct', 'flowmap']);
export const trackSchema = oneOf('The track', ['first', 'second', 'all']);

export const planeSchema = oneOf('The perturbations', ['mirror', 'planar']);

export const stopAtSchema = oneOf('The event to stop at', SWEEP_STOPS);
export const switchStopSchema = oneOf('The event to stop at', SWITCH_STOPS);

export const freeSchema = oneOf('The free parameter', ['ra', 'pr', 'alpha']);

const rayleighRule = rule(
  `Ra must be above onset (1707.76 for no-slip, 657.511 for free-slip) and at most ${quote(maxRayleigh)}`,
);
export const rayleighSchema = z.number(rayleighRule).positive().max(maxRayleigh);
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

function axisSchema<T>(name: string, value: z.ZodType<T, T>, first = value): z.ZodType<Axis<T>, Axis<T>> {
  const list = z
    .array(value, { error: `A list of ${name} must have 1 to ${maxPoints} values` })
    .min(1)
    .max(maxPoints);
  const range = z.strictObject({
    from: first,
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
  tolerance: toleranceSchema.optional(),
  /** These three are for the flow map. A grid that is given is never refined, whatever the tolerance. */
  grid: gridSchema.optional(),
  stencil: stencilSchema.optional(),
  mapTime: mapTimeSchema.optional(),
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
  ra: axisSchema('Ra', rayleighSchema, z.number(rayleighRule).min(ONSET).max(maxRayleigh)),
  pr: axisSchema('Pr', prandtlSchema),
  /** Without it, the sweep follows the maxima of Nu over α that `track` names. */
  alpha: axisSchema('α', alphaSchema).optional(),
  track: trackSchema.optional(),
  /** Gives each solution its spectrum, and locates Hopf and branch points. */
  stability: z.boolean('Stability must be true or false').optional(),
  /** Which they are for: by default, those that keep the mirror. */
  perturbations: planeSchema.optional(),
  /** Ends each branch at its first event of this kind. */
  stopAt: stopAtSchema.optional(),
  from: idSchema.optional(),
  ...settings,
});

const stabilitySchema = z.strictObject({
  kind: z.literal('stability'),
  solution: idSchema,
  /** For each symmetry, at least. A complex pair counts once. */
  count: wholeNumberFrom('The count of eigenvalues', 1, LIMITS.maxEigenvalues).default(DEFAULTS.eigenvalues),
  /** By default, those that keep the mirror. */
  perturbations: oneOf('The perturbations', ['mirror', 'planar', 'all']).optional(),
  /** Or else one wavevector. One that is left out is 0. */
  bloch: numberFrom('The Bloch wavenumber', -maxAlpha, maxAlpha).optional(),
  spanwise: numberFrom('The spanwise wavenumber', -LIMITS.maxSpanwise, LIMITS.maxSpanwise).optional(),
  tolerance: toleranceSchema.default(DEFAULTS.tolerance),
  name: nameSchema.optional(),
});

/** Counts from 1, in the order of the solution's eigenvalues. */
export const modeSchema = wholeNumberFrom('The mode', 1, 2 * LIMITS.maxEigenvalues);

const noiseSeedSchema = wholeNumberFrom("The noise's seed", 0, LIMITS.maxNoiseSeed).default(DEFAULTS.noiseSeed);

const perturbationSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('noise'), seed: noiseSeedSchema }),
    z.strictObject({ kind: z.literal('mode'), mode: modeSchema }),
  ],
  'The perturbation must be noise or a mode',
);

const evolveSchema = z.strictObject({
  kind: z.literal('evolve'),
  solution: idSchema,
  /** In free-fall units. */
  duration: numberFrom('The duration', LIMITS.minDuration, LIMITS.maxDuration).default(DEFAULTS.duration),
  perturbation: perturbationSchema.prefault({ kind: 'noise' }),
  /** `planar` lets the flow lose its mirror symmetry, and numbers the modes as that spectrum does. */
  perturbations: planeSchema.optional(),
  /** The perturbation's largest temperature. */
  amplitude: numberFrom('The amplitude', LIMITS.minAmplitude, LIMITS.maxAmplitude).default(DEFAULTS.amplitude),
  grid: gridSchema.optional(),
  stencil: stencilSchema.optional(),
  tolerance: toleranceSchema.default(DEFAULTS.flowMapTolerance),
  name: nameSchema.optional(),
});

const balloonSchema = z.strictObject({
  kind: z.literal('balloon'),
  pr: prandtlSchema,
  /** By default, from onset to where the band closes. */
  ra: sweepSchema.shape.ra.optional(),
  walls: settings.walls,
  /** A balloon has one accuracy, whatever this is. */
  tolerance: settings.tolerance,
  name: settings.name,
});

/** Exactly one axis is given. The other parameters are the event's. */
const fromEvent = {
  event: idSchema,
  ra: sweepSchema.shape.ra.optional(),
  pr: sweepSchema.shape.pr.optional(),
  alpha: sweepSchema.shape.alpha,
  tolerance: settings.tolerance,
  name: settings.name,
};

/** The largest relative error in an orbit's mean Nu: by default the tolerance if one is given, or else the flow map's. */
const orbitTolerance = toleranceSchema.optional();

const switchSchema = z.strictObject({
  kind: z.literal('switch'),
  ...fromEvent,
  /** For steady states, as in a sweep. Orbits always have their multipliers. */
  stability: sweepSchema.shape.stability,
  perturbations: planeSchema.optional(),
  stopAt: switchStopSchema.optional(),
  orbitTolerance,
});

const followSchema = z.strictObject({
  kind: z.literal('follow'),
  ...fromEvent,
  /** The parameter that is solved for. By default, the one along which the event was found. */
  free: freeSchema.optional(),
});

/** One axis has several values, and the others one each. */
const diagramSchema = z.strictObject({
  kind: z.literal('diagram'),
  ra: sweepSchema.shape.ra,
  pr: sweepSchema.shape.pr,
  alpha: axisSchema('α', alphaSchema),
  /** The most bifurcations between the rolls and a branch. */
  depth: wholeNumberFrom('The depth', 0, LIMITS.maxDepth).default(DEFAULTS.depth),
  /** By default, all those of the plane. */
  perturbations: planeSchema.optional(),
  walls: settings.walls,
  tolerance: settings.tolerance,
  orbitTolerance,
  name: settings.name,
});

const kindsSchema = z.discriminatedUnion(
  'kind',
  [
    solveSchema,
    optimizeSchema,
    sweepSchema,
    stabilitySchema,
    evolveSchema,
    balloonSchema,
    switchSchema,
    followSchema,
    diagramSchema,
  ],
  'A request must be a solve, an optimize, a sweep, a stability or an evolve, or a balloon, a switch, a follow or a diagram',
);

export const requestSchema = kindsSchema.transform((request): RunRequest => {
  const choosesGrid = 'method' in request && request.method === 'flowmap' && !request.grid;
  const tolerance = request.tolerance ?? (choosesGrid ? DEFAULTS.flowMapTolerance : DEFAULTS.tolerance);
  if (request.kind !== 'switch' && request.kind !== 'diagram') return { ...request, tolerance };
  return {
    ...request,
    tolerance,
    orbitTolerance: request.orbitTolerance ?? request.tolerance ?? DEFAULTS.flowMapTolerance,
  };
});

/** Whether its results lie on named branches. */
export const hasBranches = ({ kind }: RunRequest): boolean =>
  kind === 'sweep' || kind === 'switch' || kind === 'diagram';

export type Walls = z.output<typeof wallsSchema>;
export type Method = z.output<typeof methodSchema>;
export type Track = z.output<typeof trackSchema>;
/** A request as a host sends it. */
export type RequestInput = z.input<typeof kindsSchema>;
/** A request with its defaults filled in. */
export type RunRequest = z.output<typeof kindsSchema> & { tolerance: number };
export type SweepRequest = Extract<RunRequest, { kind: 'sweep' }>;
export type StabilityRequest = Extract<RunRequest, { kind: 'stability' }>;
export type EvolveRequest = Extract<RunRequest, { kind: 'evolve' }>;
export type BalloonRequest = Extract<RunRequest, { kind: 'balloon' }>;
export type SwitchRequest = Extract<RunRequest, { kind: 'switch' }>;
export type FollowRequest = Extract<RunRequest, { kind: 'follow' }>;
export type DiagramRequest = Extract<RunRequest, { kind: 'diagram' }>;
/** A request about one saved solution. */
export type DynamicsRequest = StabilityRequest | EvolveRequest;
/** A request for steady rolls. */
export type SteadyRequest = Extract<RunRequest, { kind: 'solve' | 'optimize' | 'sweep' }>;
export type SteadyRequestInput = Extract<RequestInput, { kind: SteadyRequest['kind'] }>;
