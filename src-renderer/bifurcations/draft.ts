/** Going on from an event, as the user has typed it, and the request that it stands for. */
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { formatNumber, formatRayleigh, parseNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl, toPrandtl } from '../../src-shared/notation/prandtl.ts';
import { parseWidth } from '../../src-shared/notation/wavenumber.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import type { FollowRequest, RequestInput, SwitchRequest } from '../../src-shared/requests/schemas.ts';
import { mapSpan, parseRayleighs, parseSpan } from '../../src-shared/requests/spans.ts';
import { formatSpan } from '../../src-shared/requests/study.ts';
import type { Branch, BranchEvent } from '../../src-shared/results/records.ts';

export type Parameter = Branch['along'];

export interface EventDraft {
  kind: 'switch' | 'follow';
  event: BranchEvent;
  /** The parameter along which the event was found, and which a follow solves for. */
  free: Parameter;
  along: Parameter;
  values: string;
  /** Of a range. */
  points: string;
  stability: boolean;
  /** What a repeated request asked for besides. */
  rest?: Partial<Pick<SwitchRequest, 'tolerance' | 'orbitTolerance' | 'perturbations' | 'stopAt'>>;
}

/**
 * The factors by which a first range reaches below and above the event, and its points. Nothing tells on which side a
 * new branch lies, so it covers both. An orbit costs far more than a steady state.
 */
const USUAL: Record<'steady' | 'orbits' | 'curve', Record<Parameter, [number, number]> & { points: number }> = {
  steady: { ra: [0.8, 1.5], pr: [1 / 1.5, 1.5], alpha: [0.85, 1.15], points: 13 },
  orbits: { ra: [0.9, 1.2], pr: [1 / 1.2, 1.2], alpha: [0.92, 1.08], points: 6 },
  curve: { ra: [1 / 2, 2], pr: [1 / 3, 3], alpha: [0.8, 1.2], points: 9 },
};

const usualFor = (kind: EventDraft['kind'], { type }: BranchEvent): (typeof USUAL)['curve'] =>
  USUAL[kind === 'follow' ? 'curve' : type === 'hopf' ? 'orbits' : 'steady'];

const isOfOrbit = ({ period }: BranchEvent): boolean => period !== undefined;

export const canSwitch = (event: BranchEvent): boolean =>
  event.hasState &&
  !isOfOrbit(event) &&
  (event.type === 'branch-point' || (event.type === 'hopf' && event.pr !== 'inf'));

export const canFollow = (event: BranchEvent): boolean => event.hasState && !isOfOrbit(event);

/** What an event can be traced in. Maxima choose their own α. */
export function othersOf({ maximum }: BranchEvent, free: Parameter): Parameter[] {
  return (['alpha', 'pr', 'ra'] as const).filter((name) => name !== free && !(name === 'alpha' && maximum));
}

export const namesOfOthers = (event: BranchEvent, free: Parameter): string =>
  othersOf(event, free)
    .map((name) => QUANTITIES[name].symbol)
    .join(' or ');

export function usualRange(kind: EventDraft['kind'], event: BranchEvent, along: Parameter): string {
  const here = fromPrandtl(event[along]);
  if (here === Infinity) return '1000:10';
  const [low, high] = usualFor(kind, event)[along].map((factor) => factor * here);
  const least = { ra: 0, pr: LIMITS.minPrandtl, alpha: LIMITS.minAlpha }[along];
  return [Math.max(low, least), high].map((end) => (along === 'ra' ? formatRayleigh : formatNumber)(end, 2)).join(':');
}

export function firstDraft(kind: EventDraft['kind'], event: BranchEvent, free: Parameter): EventDraft {
  const along = kind === 'switch' ? free : othersOf(event, free)[0];
  const { points } = usualFor(kind, event);
  return { kind, event, free, along, values: usualRange(kind, event, along), points: `${points}`, stability: true };
}

export function draftOfRepeat(
  request: SwitchRequest | FollowRequest,
  event: BranchEvent,
  found: Parameter,
): EventDraft {
  const { kind, tolerance } = request;
  const along = request.ra ? 'ra' : request.pr ? 'pr' : 'alpha';
  const axis = request[along] ?? [];
  const points = Array.isArray(axis) || axis.points === undefined ? '' : `${axis.points}`;
  const typed = { kind, event, along, values: formatSpan(mapSpan(axis, fromPrandtl)), points } as const;
  if (kind === 'follow') return { ...typed, free: request.free ?? found, stability: false, rest: { tolerance } };
  const { stability = false, orbitTolerance, perturbations, stopAt } = request;
  return { ...typed, free: found, stability, rest: { tolerance, orbitTolerance, perturbations, stopAt } };
}

/** Throws at a mistyped field. Whether the numbers make sense is for the service to say. */
export function requestOf({ kind, event, free, along, values, points, stability, rest }: EventDraft): RequestInput {
  const span =
    along === 'ra'
      ? parseRayleighs(values)
      : parseSpan(values, (text) => (along === 'pr' ? parseNumber(text, { allowInfinity: true }) : parseWidth(text)));
  if (!span) throw new Error(`${QUANTITIES[along].symbol} must be a number, a list A, B or a range FROM:TO.`);
  const count = parseNumber(points);
  if (!Array.isArray(span) && points.trim() && count === undefined)
    throw new Error('The number of points must be a number.');
  const axis = along === 'pr' ? mapSpan(span, toPrandtl) : span;
  const asked = { event: event.id, [along]: Array.isArray(axis) ? axis : { ...axis, points: count } };
  if (kind === 'follow') return { kind, ...asked, free, ...rest };
  if (event.type === 'hopf') return { kind, ...asked, ...rest };
  return {
    kind,
    ...asked,
    ...rest,
    stability,
    perturbations: stability ? (rest?.perturbations ?? 'planar') : undefined,
  };
}
