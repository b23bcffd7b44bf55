/** The run form as the user has typed it, and the request that it stands for. */
import { type Job, requestOf } from '../../src-shared/requests/bifurcations.ts';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import { formatNumber, formatRayleigh, parseNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl, toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import type { Method, RequestInput, SteadyRequestInput, Track, Walls } from '../../src-shared/requests/schemas.ts';
import { type Span, mapSpan, parseRayleighs, parseSpan } from '../../src-shared/requests/spans.ts';
import { type Sweep, sweepRequest } from '../../src-shared/requests/sweep.ts';
import { type Notation, parseWidth, toAlpha } from '../../src-shared/notation/wavenumber.ts';
import { GRID_MISTAKE, type GridDraft, readGrid } from './grid-draft.ts';

export interface Draft extends GridDraft {
  goal: 'maxima' | 'fixed' | 'diagram';
  ra: string;
  pr: string;
  width: string;
  notation: Notation;
  track: Track;
  /** Points per decade of a range of Ra or Pr; points in all of a range of widths. Empty for the default. */
  density: string;
  walls: Walls;
  method: Method;
  /** These two are empty for the default. */
  mapTime: string;
  tolerance: string;
  /** For a sweep. */
  stability: boolean;
  perturbations: 'mirror' | 'planar';
  /** Empty to go on to the end. */
  stopAt: NonNullable<Sweep['stopAt']> | '';
  /** For a diagram. */
  depth: number;
  name: string;
}

export type TextField = 'ra' | 'pr' | 'width' | 'density' | 'tolerance' | 'grid' | 'mapTime';
export type FormRequest = SteadyRequestInput | Extract<RequestInput, { kind: 'diagram' }>;
/** `job` is the same as a table of a study. */
export type Reading =
  { request: FormRequest; job: Job; mistake?: never } | { request?: never; job?: never; mistake: Mistake };

export interface Mistake {
  field: TextField;
  message: string;
}

export const FIRST_DRAFT: Draft = {
  goal: 'maxima',
  ra: '1e4:1e8',
  pr: '1',
  width: '2',
  notation: 'gamma',
  track: 'first',
  density: '',
  walls: DEFAULTS.walls,
  method: DEFAULTS.method,
  grid: '',
  stencil: null,
  mapTime: '',
  tolerance: '',
  stability: false,
  perturbations: 'planar',
  stopAt: '',
  depth: DEFAULTS.depth,
  name: '',
};

export const DIAGRAM_POINTS = 9;

/** A diagram over the first draft's four decades would take hours. This one has tilted rolls and orbits. */
export function withGoal(draft: Draft, goal: Draft['goal']): Draft {
  const isUntouched = (['ra', 'pr', 'width', 'notation'] as const).every(
    (field) => draft[field] === FIRST_DRAFT[field],
  );
  return {
    ...draft,
    goal,
    ...(goal === 'diagram' && isUntouched && { ra: '1e4:1.75e4', width: '4', notation: 'alpha' }),
  };
}

const SPAN_HINT = 'a number, a list such as 1, 7 or a range such as 1e4:1e9';

export function sweepsWidth(draft: Draft): boolean {
  return draft.goal !== 'maxima' && draft.width.includes(':');
}

export function hasRange(draft: Draft): boolean {
  return sweepsWidth(draft) || `${draft.ra}${draft.pr}`.includes(':');
}

/** A diagram seldom spans a decade, so its range is divided by points too. */
export function countsPoints(draft: Draft): boolean {
  return sweepsWidth(draft) || draft.goal === 'diagram';
}

/** Events are seen in the spectra of a branch of one width. */
export function canStop({ goal, stability }: Draft): boolean {
  return goal === 'fixed' && stability;
}

const only = <T>(span: Span<T>): T | undefined => (Array.isArray(span) && span.length === 1 ? span[0] : undefined);

/** Reads the numbers. Whether they make sense is for the service to say. */
export function readDraft(draft: Draft, from: number | undefined): Reading {
  const mistaken = (field: TextField, message: string): Reading => ({ mistake: { field, message } });
  const ra = parseRayleighs(draft.ra);
  const prandtls = parseSpan(draft.pr, (text) => parseNumber(text, { allowInfinity: true }));
  const width = draft.goal === 'maxima' ? [] : parseSpan(draft.width, parseWidth);
  const hasDensity = hasRange(draft) && draft.density.trim() !== '';
  const density = hasDensity ? parseNumber(draft.density) : undefined;
  const tolerance = parseNumber(draft.tolerance);
  const isFlowMap = draft.method === 'flowmap' && draft.goal !== 'diagram';
  const grid = isFlowMap ? readGrid(draft) : {};
  const mapTime = isFlowMap ? parseNumber(draft.mapTime) : undefined;
  if (!ra) return mistaken('ra', `Ra must be ${SPAN_HINT} or onset:1e6.`);
  if (!prandtls) return mistaken('pr', `Pr must be inf, ${SPAN_HINT}.`);
  if (!width) return mistaken('width', 'The width must be a number, a list such as 2, pi/2 or a range such as 1:10.');
  if (hasDensity && density === undefined) return mistaken('density', 'The number of points must be a number.');
  if (draft.tolerance.trim() && tolerance === undefined)
    return mistaken('tolerance', 'The tolerance must be a number such as 1e-8.');
  if (!grid) return mistaken('grid', GRID_MISTAKE);
  if (isFlowMap && draft.mapTime.trim() && mapTime === undefined)
    return mistaken('mapTime', "The flow map's time must be a number.");

  const pr = mapSpan(prandtls, toPrandtl);
  const { walls, method, notation } = draft;
  const settings = { walls, method, ...grid, mapTime, tolerance, name: draft.name.trim() || undefined };
  const spacing = countsPoints(draft) ? { points: density } : { perDecade: density };
  if (draft.goal === 'diagram') {
    const points = hasRange(draft) ? (density ?? DIAGRAM_POINTS) : undefined;
    const { depth, perturbations } = draft;
    const { name } = settings;
    const spans = { ra, pr, width: { notation, value: width }, points };
    const job: Job = { kind: 'diagram', ...spans, depth, perturbations, walls, tolerance, name };
    return { job, request: requestOf(job) as FormRequest };
  }
  const stopAt = canStop(draft) && draft.stopAt ? draft.stopAt : undefined;
  const goal = draft.goal === 'fixed' ? { width: { notation, value: width }, from, stopAt } : { track: draft.track };
  const sweep = {
    ra,
    pr,
    ...goal,
    ...spacing,
    ...settings,
    ...(draft.stability && { stability: true, perturbations: draft.perturbations }),
  };
  const [oneRa, onePr, oneWidth] = [only(ra), only(pr), only(width)];
  // Only a sweep finds stability, and it may have a single point.
  if (!draft.stability && oneRa !== undefined && onePr !== undefined) {
    const point = { ra: oneRa, pr: onePr, ...settings };
    if (oneWidth !== undefined)
      return { job: sweep, request: { kind: 'solve', ...point, alpha: toAlpha(oneWidth, notation), from } };
    if (draft.goal === 'maxima' && draft.track === 'all')
      return { job: sweep, request: { kind: 'optimize', ...point } };
  }
  return { job: sweep, request: sweepRequest(sweep) };
}

export type Continuation = 'ra' | 'alpha' | 'pr' | 'maximum';

/** A sweep that starts at a solution, with an end that the user will probably change. */
export function continuing(draft: Draft, start: Solution, along: Continuation): Draft {
  const { ra, alpha, walls } = start;
  const pr = fromPrandtl(start.pr);
  // Twelve digits are those of a sweep's own points, so that the first point is the solution itself.
  const here = { ra: formatRayleigh(ra, 12), pr: formatNumber(pr, 12), width: formatNumber(alpha, 12) };
  const upwards = { ra: `${here.ra}:${formatRayleigh(100 * ra, 12)}` };
  const changes: Record<Continuation, Partial<Draft>> = {
    ra: upwards,
    alpha: { width: `${here.width}:${formatNumber(alpha / 2, 2)}` },
    pr: { pr: Number.isFinite(pr) ? `${here.pr}:${formatNumber(10 * pr, 12)}` : '1000:10' },
    maximum: { ...upwards, goal: 'maxima', track: start.maximum === 2 ? 'second' : 'first' },
  };
  return { ...draft, ...here, goal: 'fixed', notation: 'alpha', density: '', name: '', walls, ...changes[along] };
}
