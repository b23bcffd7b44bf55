/** The values of a parameter as people type them: one value, a list `a,b,c` or a range `from:to`. */
import { parseNumber } from '../notation/numbers.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import { ONSET } from './limits.ts';
import type { Range, RunRequest } from './schemas.ts';
import { toAlpha } from '../notation/wavenumber.ts';

export type Span<T> = T[] | { from: T; to: T };

/** Undefined if any part is not a value. */
export function parseSpan<T>(text: string, read: (part: string) => T | undefined): Span<T> | undefined {
  const isRange = text.includes(':');
  const values = text.split(isRange ? ':' : ',').map((part) => read(part));
  if (!values.every((value) => value !== undefined)) return undefined;
  if (!isRange) return values;
  return values.length === 2 ? { from: values[0], to: values[1] } : undefined;
}

/** A range of Ra may begin with the word `onset`. */
export function parseRayleighs(text: string): Span<number> | undefined {
  return parseSpan(text.replace(/^\s*onset(?=\s*:)/i, String(ONSET)), parseNumber);
}

export function mapSpan<T, U>(span: Span<T>, convert: (value: T) => U): Span<U> {
  return Array.isArray(span) ? span.map(convert) : { from: convert(span.from), to: convert(span.to) };
}

/** The service steps evenly in α, but whoever asks for five values of Γ from 1 to 3 means 1, 1.5, 2, 2.5 and 3. */
export function alphasEvenInGamma({ from, to }: Range, points: number): number[] {
  const step = (to - from) / (points - 1);
  // Rounding makes a step the same double as the Γ that a user would type, so that saved solutions are found.
  return Array.from({ length: points }, (_, i) => toAlpha(Number((from + i * step).toPrecision(12)), 'gamma'));
}

export interface Extent {
  name: 'ra' | 'pr' | 'alpha' | 'time';
  range: Range;
}

/** What can be extended: an evolution's time, or the one axis of a sweep that is a range. */
export function extentOf(request: RunRequest): Extent | undefined {
  if (request.kind === 'evolve') return { name: 'time', range: { from: 0, to: request.duration } };
  if (request.kind !== 'sweep') return undefined;
  for (const name of ['ra', 'pr', 'alpha'] as const) {
    const axis = request[name];
    if (!axis || Array.isArray(axis)) continue;
    return { name, range: { ...axis, from: fromPrandtl(axis.from), to: fromPrandtl(axis.to) } };
  }
  return undefined;
}
