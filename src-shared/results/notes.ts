/** What is said beside a solution: where it came from, and what else the library holds in its place. */
import { counted, formatNumber, formatRayleigh, formatScientific } from '../notation/numbers.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import type { RunRequest } from '../requests/schemas.ts';
import type { LogLine, Run, Solution } from './records.ts';

/** A sweep over another state would otherwise have a note for every point. */
const MOST_NAMED = 5;

const ORIGINS = { onset: 'onset', import: 'imported fields', bifurcation: 'a bifurcation', unknown: 'not recorded' };

export function describeOrigin({ lineage: { origin }, parent }: Solution): string {
  if (origin !== 'saved' && origin !== 'chosen' && (origin !== 'unknown' || parent === null)) return ORIGINS[origin];
  return parent === null ? 'a solution in another library' : `solution ${parent}`;
}

/** As in "another state at these parameters: Nu = 1.85173 (solution 4)". */
function describeOtherStates(others: readonly Pick<Solution, 'id' | 'nu'>[]): string {
  const list = others.map(({ id, nu }) => `Nu = ${formatNumber(nu)} (solution ${id})`).join(', ');
  return `${others.length > 1 ? 'other states' : 'another state'} at these parameters: ${list}`;
}

export function notesOnOtherStates(found: { solution: Solution; others: Solution[] }[]): string[] {
  const notes = found.slice(0, MOST_NAMED).map(({ solution: { id, ra, pr, alpha }, others }) => {
    const place = `Ra = ${formatRayleigh(ra)}, Pr = ${formatNumber(fromPrandtl(pr))}, α = ${formatNumber(alpha)}`;
    return `Beside solution ${id} (${place}), the library holds ${describeOtherStates(others)}.`;
  });
  const rest = found.length - MOST_NAMED;
  return rest > 0 ? [...notes, `It holds other states at ${counted(rest, 'more point')} too.`] : notes;
}

/** The flow map stops refining at its largest grid. A grid that was given makes no promise. */
export function notesOnTolerance(solutions: Solution[], request: RunRequest): string[] {
  const short = solutions.filter(({ nuError }) => nuError > request.tolerance);
  if (short.length === 0 || 'solution' in request || ('grid' in request && request.grid)) return [];
  const worst = formatScientific(Math.max(...short.map(({ nuError }) => nuError)), 1);
  const tolerance = formatScientific(request.tolerance, 1);
  return [
    `The tolerance of ${tolerance} is missed by ${counted(short.length, 'solution')}, with errors up to ${worst}.`,
  ];
}

/** Why a finished run has no points, unless its log says. */
export function notesOnEmptyRun({ state, solutions, request }: Run, log: LogLine[]): string[] {
  if (state !== 'done' || solutions > 0 || request.kind !== 'sweep' || log.some(({ level }) => level === 'note'))
    return [];
  if (request.track === 'second') return ['No points: at these Ra and Pr, Nu has no second maximum over α.'];
  return ['No points: no roll was found at these parameters.'];
}

export function notesOnState({ lineage }: Solution, others: readonly Pick<Solution, 'id' | 'nu'>[]): string[] {
  return [...lineage.notes, ...(others.length > 0 ? [`The library holds ${describeOtherStates(others)}.`] : [])];
}
