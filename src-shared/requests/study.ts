/** Studies: sweeps in a TOML file, whose keys are the flags of `nusselt sweep`. docs/command-line.md has the format. */
import { stringify } from 'smol-toml';
import * as z from 'zod';
import { badRequest } from '../api/errors.ts';
import { parseGrid } from '../notation/grid.ts';
import { formatNumber, parseNumber } from '../notation/numbers.ts';
import { fromPrandtl, toPrandtl } from '../notation/prandtl.ts';
import { parseWalls, WALLS_EXPECTED } from '../notation/walls.ts';
import { parseWidth } from '../notation/wavenumber.ts';
import { ONSET } from './limits.ts';
import { methodSchema, nameSchema, planeSchema, trackSchema } from './schemas.ts';
import { type Span, mapSpan, parseRayleighs, parseSpan } from './spans.ts';
import type { Sweep } from './sweep.ts';
import { parseToml } from './toml.ts';

const NOTATIONS = ['alpha', 'k', 'gamma'] as const;

/** Any value is read from its text, as on the command line, so 1e8, "10^8" and [1, "inf"] all work. */
function typed<T>(read: (text: string) => T | undefined, expected: string): z.ZodOptional<z.ZodType<T>> {
  return z
    .unknown()
    .transform((value, context) => {
      const text = [value].flat().map(String).join(',');
      const result = read(text);
      if (result === undefined) context.addIssue(`must be ${expected}, not ${JSON.stringify(text.slice(0, 40))}`);
      return result as T;
    })
    .optional();
}

const number = typed(parseNumber, 'a number');
const SPAN = 'a number, a list, or a range such as "1e4:1e9"';
const widths = typed((text) => parseSpan(text, parseWidth), SPAN);

const tableSchema = z.strictObject({
  name: nameSchema.optional(),
  ra: typed(parseRayleighs, SPAN),
  pr: typed((text) => parseSpan(text, (part) => parseNumber(part, { allowInfinity: true })), SPAN),
  alpha: widths,
  k: widths,
  gamma: widths,
  track: trackSchema.optional(),
  'per-decade': number,
  points: number,
  walls: typed(parseWalls, WALLS_EXPECTED),
  tol: number,
  stability: z.boolean('must be true or false').optional(),
  perturbations: planeSchema.optional(),
  method: methodSchema.optional(),
  grid: typed(parseGrid, 'the points in x and in y, such as "64x61"'),
  stencil: number,
  'map-time': number,
});

function sweepIn(table: object, place: string): Sweep {
  const { data, error } = tableSchema.safeParse(table);
  if (error) {
    const [issue] = error.issues;
    const keys = Object.keys(tableSchema.shape).join(', ');
    if (issue.code === 'unrecognized_keys')
      throw badRequest(`${place}: there is no key "${issue.keys[0]}"; the keys are ${keys}.`);
    throw badRequest(`${place}, key "${String(issue.path[0])}": ${issue.message}.`);
  }
  const { ra, pr, alpha, k, gamma, 'per-decade': perDecade, tol: tolerance, 'map-time': mapTime, ...rest } = data;
  const given = NOTATIONS.flatMap((notation) => (data[notation] ? [{ notation, value: data[notation] }] : []));
  if (!ra || !pr) throw badRequest(`${place}: "${ra ? 'pr' : 'ra'}" is missing.`);
  if (given.length > 1) throw badRequest(`${place}: alpha, k and gamma each set the width of the cell; give only one.`);
  return { ...rest, ra, pr: mapSpan(pr, toPrandtl), width: given.at(0), perDecade, tolerance, mapTime };
}

/** Keys at the top are one sweep, or the defaults of every [[sweep]] table. `file` is for messages. */
export function parseStudy(bytes: Uint8Array, file: string): Sweep[] {
  const advice = 'Text and ranges need straight quotes, as in ra = "1e4:1e9".';
  const { sweep: tables, ...defaults } = parseToml(bytes, file, 'study', advice);
  if (tables === undefined) return [sweepIn(defaults, file)];
  return [tables].flat().map((table, index) => {
    const place = `${file}, sweep ${index + 1}`;
    if (typeof table !== 'object') throw badRequest(`${place} must be a table, headed [[sweep]].`);
    return sweepIn({ ...defaults, ...table }, place);
  });
}

/** With every digit, so that it reads back as the same numbers. */
export function formatSpan(values: Span<number>): string {
  const exact = (value: number): string => (value === Infinity ? 'inf' : formatNumber(value, 17));
  return Array.isArray(values)
    ? values.map(exact).join(', ')
    : `${values.from === ONSET ? 'onset' : exact(values.from)}:${exact(values.to)}`;
}

/** A solution to start from belongs to one library, so `from` is left out. */
export function formatStudy(sweep: Sweep): string {
  const { name, ra, pr, width, track, perDecade, points, walls, tolerance, stability, method, grid, stencil } = sweep;
  const table = {
    ...{ name, ra: formatSpan(ra), pr: formatSpan(mapSpan(pr, fromPrandtl)) },
    ...(width && { [width.notation]: formatSpan(width.value) }),
    ...{
      track,
      'per-decade': perDecade,
      points,
      walls,
      tol: tolerance,
      stability,
      perturbations: sweep.perturbations,
      method,
    },
    ...{ grid: grid && `${grid.nx}x${grid.ny}`, stencil, 'map-time': sweep.mapTime },
  };
  return `# A Nusselt study. Run it with: nusselt sweep --study FILE\n${stringify(table)}`;
}
