/** What a plot can hold. A layer refers to the library by ids, so it follows a branch as that grows, and nothing else. */
import * as z from 'zod';
import { fitRequestSchema } from '../../fitting/request.ts';
import { numberFrom, oneOf, rule, wholeNumberFrom } from '../../requests/rules.ts';
import { wallsSchema } from '../../requests/schemas.ts';
import { EVENT_TYPES } from '../../results/records.ts';
import { flowShape } from '../field/flow.ts';
import { COLOUR_MAPS, MAX_LEVELS } from '../field/look.ts';
import { FIELD_QUANTITIES, MAX_SAMPLES_PER_AXIS, unitsSchema } from '../field/samples.ts';
import { SIDES } from '../figure.ts';
import { flagSchema, labelSchema, styleShape, type Style } from './styles.ts';

export const FIT_PLOTS = ['law', 'residuals', 'local-exponent', 'compensated'] as const;
export const FIT_PARTS = ['line', 'points', 'outside'] as const;
export const HISTORY_PARTS = ['nu', 'steady', 'average', 'distance', 'slope', 'mean-flow'] as const;
export const BALLOON_PARTS = ['edges', 'optimum'] as const;
export const CURVE_PARTS = ['line', 'turns'] as const;
export const PROFILE_QUANTITIES = ['temperature', 'u'] as const;
export const CONTOURS = ['filled', 'lines', 'both', 'none'] as const;
export const ASPECTS = ['auto', 'true', 'stretched'] as const;

export const numberSchema = z.number(rule('must be a number'));
export const listOf = <T extends z.ZodType>(item: T, what: string, most: number): z.ZodArray<T> =>
  z.array(item, rule(`must be a list of at most ${most} ${what}`)).max(most);

const id = z.int(rule('must be an id: a whole number from 1 up')).min(1);
const ids = listOf(id, 'ids', 100_000);
const pair = z.tuple([numberSchema, numberSchema], rule('must be two numbers, such as [0, 1]'));
/** The stretch of x over which a law is drawn. By default, that of the data. */
const reach = { from: numberSchema.optional(), to: numberSchema.optional() };
const sampled = { ...flowShape, quantity: oneOf('', FIELD_QUANTITIES).optional(), units: unitsSchema.optional() };

const SHAPES = {
  /** Of solutions, or of orbits with their range of Nu. `smooth` draws Nu(α) by the cubics that match each roll's Nu and dNu/dα. */
  branch: { branch: id, smooth: flagSchema.optional() },
  solutions: { solutions: ids },
  /** The highest Nu among the branches, at each Ra and Pr; or just its points that lie on one track of maxima. */
  envelope: { branches: ids, maximum: id.optional() },
  /** Each branch's point where the parameter that varies along it equals `at`. */
  slice: { branches: ids, at: numberSchema },
  /** The peaks of Nu(α), between the computed rolls. `peak` keeps the nth of each branch, by ascending α. */
  maxima: { branches: ids, peak: id.optional() },
  /** y on `branch` over y on `over`, wherever both have a point at one x. */
  ratio: { branch: id, over: id },
  events: { branches: ids, type: oneOf('', EVENT_TYPES).optional() },
  /** Draws the plot's branches solid where stable and dashed where not, and says so in the legend. */
  stability: {},
  /** The event that a run followed in two parameters; or the points where that curve turns back. */
  curve: { run: id, part: oneOf('', CURVE_PARTS).optional() },
  /** Shades where in Ra and Pr each maximum exists and which leads, by the curves that these runs followed. */
  regimes: { runs: ids },
  overlay: { overlay: z.string(rule('must be the id of an overlay, such as "dataset:1"')).max(100), ...reach },
  neutral: { walls: wallsSchema.optional() },
  /** A saved fit, or one made afresh. Without `plot`, it is drawn on whatever the axes show. */
  fit: {
    fit: z.union([id, fitRequestSchema], rule('must be the id of a saved fit')),
    plot: oneOf('', FIT_PLOTS).optional(),
    part: oneOf('', FIT_PARTS).optional(),
    ...reach,
  },
  /** y = offset + prefactor · x^exponent. With no prefactor it meets the last point of the data. */
  law: {
    exponent: numberFrom('', -100, 100),
    prefactor: numberSchema.optional(),
    offset: numberSchema.optional(),
    ...reach,
  },
  guide: { x: numberSchema.optional(), y: numberSchema.optional() },
  /** `at` is in fractions of the plot, from its lower left corner, unless `units` is "data". */
  note: {
    text: labelSchema,
    at: pair,
    units: oneOf('', ['panel', 'data']).optional(),
    side: oneOf('', SIDES).optional(),
  },
  /** An entry of the legend alone. */
  key: {},
  /** `color` and `weight` are those of the streamlines. */
  field: {
    ...sampled,
    contours: oneOf('', CONTOURS).optional(),
    levels: z
      .union(
        [wholeNumberFrom('', 1, MAX_LEVELS), z.array(z.number()).min(1).max(MAX_LEVELS)],
        rule(`must be a count up to ${MAX_LEVELS}, or a list of as many values`),
      )
      .optional(),
    range: z
      .union([z.enum(['auto', 'full', 'bulk']), pair], rule('must be auto, full, bulk or two numbers'))
      .optional(),
    colors: oneOf('', ['auto', ...COLOUR_MAPS]).optional(),
    aspect: oneOf('', ASPECTS).optional(),
    streamlines: flagSchema.optional(),
    mesh: flagSchema.optional(),
    bar: flagSchema.optional(),
    /** A second line of title, with Nu. A mode has its roll's parameters there by default. */
    facts: flagSchema.optional(),
    /** Points along each axis. By default, enough for print. */
    samples: wholeNumberFrom('', 2, MAX_SAMPLES_PER_AXIS).optional(),
  },
  /** The horizontal mean of T, or of u, against y. */
  profile: { ...sampled, quantity: oneOf('', PROFILE_QUANTITIES).optional() },
  /** A field along y at this `x`, or along x at this `y`. */
  cut: { ...sampled, x: numberSchema.optional(), y: numberFrom('', -1, 1).optional() },
  /** `rate` is the growth rate whose slope is drawn. By default, that of the mode which the run started from. */
  history: { run: id, part: oneOf('', HISTORY_PARTS).optional(), rate: numberSchema.optional() },
  /** Nu over one period of an orbit. */
  cycle: { orbit: id },
  spectrum: { solution: id, run: id.optional(), symmetry: oneOf('', ['keeps', 'breaks']).optional() },
  /** The leading growth rate over the Bloch and spanwise wavenumbers, from a run for all perturbations. */
  'growth-map': { solution: id, run: id },
  /** `edges` are coloured by their instabilities; `optimum` is the α of the greatest Nu. */
  balloon: { run: id, part: oneOf('', BALLOON_PARTS).optional() },
};

export type LayerKind = keyof typeof SHAPES;
export const LAYER_KINDS = Object.keys(SHAPES) as LayerKind[];

export type LayerOf<Kind extends LayerKind> = Kind extends LayerKind
  ? { kind: Kind } & Style &
      (keyof (typeof SHAPES)[Kind] extends never ? unknown : z.infer<z.ZodObject<(typeof SHAPES)[Kind]>>)
  : never;
export type Layer = LayerOf<LayerKind>;

const schemas = LAYER_KINDS.map((kind) => z.strictObject({ kind: z.literal(kind), ...SHAPES[kind], ...styleShape }));

export const layerSchema = z.discriminatedUnion(
  'kind',
  schemas as [(typeof schemas)[number]],
  `must be one of ${LAYER_KINDS.join(', ')}`,
) as z.ZodType as z.ZodType<Layer, Layer>;

export function keysOfLayer(kind: LayerKind): string[] {
  return ['kind', ...Object.keys(SHAPES[kind]), ...Object.keys(styleShape)];
}
