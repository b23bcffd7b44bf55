/** Studies: runs in a TOML file, whose keys are the flags of their commands. docs/command-line.md has the format. */
import { stringify } from 'smol-toml';
import * as z from 'zod';
import { badRequest } from '../api/errors.ts';
import { parseGrid } from '../notation/grid.ts';
import { formatNumber, parseNumber } from '../notation/numbers.ts';
import { fromPrandtl, toPrandtl } from '../notation/prandtl.ts';
import { parseWalls, WALLS_EXPECTED } from '../notation/walls.ts';
import { parseWidth } from '../notation/wavenumber.ts';
import { BIFURCATION_KINDS, type Job } from './bifurcations.ts';
import { ONSET } from './limits.ts';
import {
  freeSchema,
  methodSchema,
  nameSchema,
  planeSchema,
  stopAtSchema,
  switchStopSchema,
  trackSchema,
} from './schemas.ts';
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

const common = {
  name: nameSchema.optional(),
  ra: typed(parseRayleighs, SPAN),
  pr: typed((text) => parseSpan(text, (part) => parseNumber(part, { allowInfinity: true })), SPAN),
  alpha: widths,
  k: widths,
  gamma: widths,
  'per-decade': number,
  points: number,
  tol: number,
};
const walls = typed(parseWalls, WALLS_EXPECTED);
const perturbations = planeSchema.optional();
const watching = {
  stability: z.boolean('must be true or false').optional(),
  perturbations,
};

const TABLES = {
  sweep: z.strictObject({
    ...common,
    track: trackSchema.optional(),
    walls,
    ...watching,
    'stop-at': stopAtSchema.optional(),
    method: methodSchema.optional(),
    grid: typed(parseGrid, 'the points in x and in y, such as "64x61"'),
    stencil: number,
    'map-time': number,
  }),
  switch: z.strictObject({
    event: number,
    ...common,
    ...watching,
    'stop-at': switchStopSchema.optional(),
    'orbit-tol': number,
  }),
  follow: z.strictObject({ event: number, ...common, free: freeSchema.optional() }),
  diagram: z.strictObject({ ...common, depth: number, walls, perturbations, 'orbit-tol': number }),
};

type Kind = keyof typeof TABLES;

const KINDS = ['sweep', ...BIFURCATION_KINDS] as const;

/** The keys that a request spells otherwise. */
const SETTING_NAMES: Partial<Record<string, string>> = {
  'per-decade': 'perDecade',
  tol: 'tolerance',
  'stop-at': 'stopAt',
  'map-time': 'mapTime',
  'orbit-tol': 'orbitTolerance',
};

function jobIn(kind: Kind, table: object, place: string): Job {
  const { data, error } = TABLES[kind].safeParse(table);
  if (error) {
    const [issue] = error.issues;
    const keys = Object.keys(TABLES[kind].shape).join(', ');
    if (issue.code === 'unrecognized_keys')
      throw badRequest(`${place}: there is no key "${issue.keys[0]}"; the keys are ${keys}.`);
    throw badRequest(`${place}, key "${String(issue.path[0])}": ${issue.message}.`);
  }
  const { ra, pr, alpha, k, gamma, ...rest } = data;
  const given = NOTATIONS.flatMap((notation) => (data[notation] ? [{ notation, value: data[notation] }] : []));
  const needed = 'event' in TABLES[kind].shape ? ['event'] : ['ra', 'pr'];
  const missing = needed.find((key) => !(key in data)) ?? (kind === 'diagram' && given.length === 0 && 'alpha');
  if (missing) throw badRequest(`${place}: "${missing}" is missing.`);
  if (given.length > 1) throw badRequest(`${place}: alpha, k and gamma each set the width of the cell; give only one.`);
  const settings = Object.fromEntries(Object.entries(rest).map(([key, value]) => [SETTING_NAMES[key] ?? key, value]));
  const spans = { ra, pr: pr && mapSpan(pr, toPrandtl), width: given.at(0) };
  return { ...(kind !== 'sweep' && { kind }), ...settings, ...spans } as Job;
}

/** A table takes the defaults that it has keys for, but an event brings its own parameters. A key of no table is kept, to be refused. */
function defaultsFor(kind: Kind, present: Kind[], defaults: object): object {
  const { shape } = TABLES[kind];
  const isParameter = (key: string): boolean => ['ra', 'pr', ...NOTATIONS].includes(key);
  const applies = (key: string): boolean =>
    key in shape ? !('event' in shape && isParameter(key)) : !present.some((other) => key in TABLES[other].shape);
  return Object.fromEntries(Object.entries(defaults).filter(([key]) => applies(key)));
}

/** Keys at the top are one sweep, or the defaults of the tables. `file` is for messages, as is each job's `place`. */
export function parseJobs(bytes: Uint8Array, file: string): { job: Job; place: string }[] {
  const advice = 'Text and ranges need straight quotes, as in ra = "1e4:1e9".';
  const study = parseToml(bytes, file, 'study', advice);
  const kinds = KINDS.filter((kind) => kind in study);
  if (kinds.length === 0) return [{ job: jobIn('sweep', study, file), place: `${file}, sweep 1` }];
  const defaults = Object.fromEntries(Object.entries(study).filter(([key]) => !Object.hasOwn(TABLES, key)));
  return kinds.flatMap((kind) =>
    [study[kind]].flat().map((table, index) => {
      const place = `${file}, ${kind} ${index + 1}`;
      if (typeof table !== 'object') throw badRequest(`${place} must be a table, headed [[${kind}]].`);
      return { job: jobIn(kind, { ...defaultsFor(kind, kinds, defaults), ...table }, place), place };
    }),
  );
}

/** For a study of sweeps alone. */
export function parseStudy(bytes: Uint8Array, file: string): Sweep[] {
  return parseJobs(bytes, file).map(({ job, place }) => {
    if ('kind' in job) throw badRequest(`${place} is not a sweep. Run this study with: nusselt sweep --study FILE`);
    return job;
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
export function formatStudy(job: Job): string {
  const { ra, pr, width, ...settings } = job;
  const { kind, name, grid, from, ...others } = settings as typeof settings &
    Pick<Sweep, 'grid' | 'from'> & { kind?: Kind };
  const keyOf = (setting: string): string =>
    Object.keys(SETTING_NAMES).find((key) => SETTING_NAMES[key] === setting) ?? setting;
  const table = {
    ...{ name, ra: ra && formatSpan(ra), pr: pr && formatSpan(mapSpan(pr, fromPrandtl)) },
    ...(width && { [width.notation]: formatSpan(width.value) }),
    ...Object.fromEntries(Object.entries(others).map(([setting, value]) => [keyOf(setting), value])),
    grid: grid && `${grid.nx}x${grid.ny}`,
  };
  return `# A Nusselt study. Run it with: nusselt sweep --study FILE\n${stringify(kind ? { [kind]: [table] } : table)}`;
}
