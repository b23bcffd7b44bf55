/** From the few flags of `nusselt fit` to the data that they mean. */
import type { FitRequest, FitSource } from '../../../src-shared/fitting/request.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { findMixture } from '../../../src-shared/fitting/checks.ts';
import { isPicked, sortOut } from '../../../src-shared/fitting/samples.ts';
import type { XVariable } from '../../../src-shared/fitting/variables.ts';
import { fromPrandtl, type Prandtl } from '../../../src-shared/notation/prandtl.ts';
import type { Branch, Solution } from '../../../src-shared/results/records.ts';
import type { Method, Walls } from '../../../src-shared/requests/schemas.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { Span } from '../../../src-shared/requests/spans.ts';

export interface DataFlags {
  branch?: number;
  run?: number;
  ra?: Span<number>;
  pr?: Span<Prandtl>;
  alpha?: number;
  walls?: Walls;
  method?: Method;
  track?: 'first' | 'second' | 'optimal';
  x?: XVariable;
}

type Data = Pick<FitRequest, 'source' | 'x' | 'from' | 'to'>;
type Selection = Extract<FitSource, { kind: 'solutions' }>;

const TRACKS = { first: 1, second: 2, optimal: 'optimal' } as const;
const MOST_BRANCHES_NAMED = 12;

/** Solutions that form one curve are fitted together. If they do not, the flags must leave one branch. */
export async function chooseData(service: Service, flags: DataFlags): Promise<Data> {
  const selection = selectionOf(flags);
  const { solutions } = await service.solutions.list({ run: flags.run, branch: flags.branch });
  const picked = solutions.filter((solution) => isPicked(solution, selection));
  if (picked.length === 0) {
    const advice = solutions.length > 0 ? '"nusselt list --branches" shows what there is' : 'Run a sweep first';
    throw badRequest(`There are no such solutions to fit. ${advice}.`);
  }
  const branches = await branchesWithin(service, picked, flags);
  const x = flags.x ?? chooseX(flags, picked, branches);
  const range = rangeOf(flags, x);
  const along = branches.filter((branch) => branch.along === x);
  const ofBranch = (branch: number): Data => ({ source: { kind: 'branch', branch }, x, ...range });
  if (flags.branch !== undefined) return ofBranch(flags.branch);

  const mixture = findMixture(sortOut(picked, { x, ...range }).inside, { source: selection, x });
  const isOnlyBranch = along.length === 1 && selection.track !== 'optimal';
  if (isOnlyBranch && (mixture !== undefined || along[0].solutions === picked.length)) return ofBranch(along[0].id);
  if (mixture !== undefined && along.length > 0) throw badRequest(`${mixture} ${nameBranches(along)}`);
  return { source: selection, x, ...range };
}

function selectionOf({ run, ra, pr, alpha, walls, method, track }: DataFlags): Selection {
  const held = { ra: single(ra, '--ra'), pr: single(pr, '--pr'), alpha };
  return { kind: 'solutions', run, ...held, walls, method, track: track && TRACKS[track] };
}

export function single<T>(span: Span<T> | undefined, flag: string): T | undefined {
  if (!Array.isArray(span)) return undefined;
  if (span.length > 1) throw badRequest(`${flag} takes one value or a range FROM:TO here, not a list`);
  return span[0];
}

export function isRange<T>(span: Span<T> | undefined): span is { from: T; to: T } {
  return span !== undefined && !Array.isArray(span);
}

function chooseX({ ra, pr }: DataFlags, picked: Solution[], branches: Branch[]): XVariable {
  if (isRange(ra)) return 'ra';
  if (isRange(pr)) return 'pr';
  if (branches.length > 0) return branches.every(({ along }) => along === 'pr') ? 'pr' : 'ra';
  return picked.every(({ ra }) => ra === picked[0].ra) && picked.some(({ pr }) => pr !== picked[0].pr) ? 'pr' : 'ra';
}

export function rangeOf(flags: DataFlags, x: XVariable): Pick<Data, 'from' | 'to'> {
  const other = x === 'ra' ? 'pr' : 'ra';
  if (isRange<Prandtl>(flags[other])) throw badRequest(`--${other} must be one value in a fit against --${x}`);
  const span: Span<Prandtl> | undefined = flags[x];
  if (!isRange(span)) return {};
  const [from, to] = [span.from, span.to].map(fromPrandtl).sort((a, b) => a - b);
  return { ...(from > 0 && { from }), ...(to < Infinity && { to }) };
}

/** The branches that lie wholly among the picked solutions. */
async function branchesWithin(service: Service, picked: Solution[], flags: DataFlags): Promise<Branch[]> {
  const ids = new Set(picked.map(({ id }) => id));
  const within: Branch[] = [];
  for (const branch of await service.branches.list({ run: flags.run })) {
    if (flags.branch !== undefined && branch.id !== flags.branch) continue;
    const { solutions } = await service.solutions.list({ branch: branch.id });
    if (solutions.length > 0 && solutions.every(({ id }) => ids.has(id))) within.push(branch);
  }
  if (flags.branch !== undefined && within.length === 0) {
    throw badRequest(`Only a part of branch ${flags.branch} matches the other flags. Give a range to fit a part.`);
  }
  return within;
}

function nameBranches(branches: Branch[]): string {
  const named = branches.slice(0, MOST_BRANCHES_NAMED).map(({ id, name }) => `--branch ${id} (${name})`);
  const rest = branches.length > named.length ? '; "nusselt list --branches" shows them all' : '';
  return `There are: ${named.join(', ')}${rest}.`;
}
