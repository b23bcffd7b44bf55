/** The one fitter behind `nusselt fit` and the view. It is pure, and quick enough to run on every move of a drag. */
import type { FitRequest } from './request.ts';
import { badRequest } from '../api/errors.ts';
import type { Prandtl } from '../notation/prandtl.ts';
import type { Solution } from '../results/records.ts';
import { findMixture, findProblem, listValues, notesOnJumps } from './checks.ts';
import { slopesByDifferences } from './local-exponent.ts';
import { evaluate, fitBy, type Pair, type PowerLaw } from './power-law.ts';
import { leastStep } from './repeats.ts';
import { hasLogarithms, isPicked, sortOut, toSample, type Omission, type Sample } from './samples.ts';
import { measureSensitivity, type Sensitivity } from './sensitivity.ts';
import { isWithin, valueOf } from './variables.ts';

export interface FitPoint extends Pair {
  /** For an imported table, the number of the point in it, from 1. */
  solution: number;
  /** False for a point outside the range, which is shown beside the fit and has no part in it. */
  fitted: boolean;
  /** ln y less that of the law. */
  residual: number;
  /** y / x^γ. */
  compensated: number;
  /** d ln y / d ln x. */
  localExponent: number;
}

export interface Fit extends PowerLaw {
  request: FitRequest;
  /** What the points have in common, as in "Pr = 7, maximum 1". */
  data: string;
  /** Their Pr, or in a fit against Pr their Ra, if that is known. For a table, the median. */
  held?: Prandtl;
  /** The x of the first and the last fitted point, and how many there are. */
  from: number;
  to: number;
  count: number;
  localExponents: 'exact' | 'differences';
  sensitivity: Sensitivity | null;
  /** By ascending x. */
  points: FitPoint[];
  /** Every solution of the source that was not fitted. */
  omitted: Omission[];
  /** Doubts about the data, if there are any. */
  notes?: string[];
}

/** It keeps its points, and so stays as it was when its branch grows or is deleted. */
export interface SavedFit extends Fit {
  id: number;
  name: string;
  createdAt: string;
}

/** `candidates` are the solutions of the source's branch or run, or else of the library. Throws a bad request. */
export function fitSolutions(candidates: readonly Solution[], request: FitRequest): Fit {
  checkRange(request);
  if (request.weighted) throw badRequest('Only an imported table has errors to weight a fit by.');
  const picked = candidates.filter((solution) => isPicked(solution, request.source));
  const { inside, outside, omitted } = sortOut(picked, request);
  const problem = findProblem(picked, inside, request);
  if (problem !== undefined) throw badRequest(problem);

  const sameSide = outside.filter(({ folds }) => folds === inside[0].folds);
  const widened = [...inside, ...sameSide].sort((a, b) => valueOf(request.x, a) - valueOf(request.x, b));
  const curve = findMixture(widened, request) === undefined ? widened : inside;
  const samples = curve.map((solution) => toSample(solution, request)).filter(hasLogarithms);
  const held = inside[0][request.x === 'ra' ? 'pr' : 'ra'];
  const notes = notesOnJumps(inside, request);
  const data = describeData(inside, request);
  return { request, data, held, ...fitSamples(samples, request), omitted, ...(notes.length > 0 && { notes }) };
}

export function checkRange({ from = 0, to = Infinity }: FitRequest): void {
  if (from > to) throw badRequest('The lower end of the range is above its upper end.');
}

/** The part that does not care where the points come from. */
export function fitSamples(unsorted: Sample[], request: FitRequest): Omit<Fit, 'request' | 'data' | 'omitted'> {
  const samples = unsorted.toSorted((a, b) => a.x - b.x);
  const isFitted = ({ x }: Sample): boolean => isWithin(x, request.from, request.to);
  const fitted = samples.filter(isFitted);
  const law = fitBy(fitted, request);
  const areMeasured = request.source.kind === 'dataset';
  const exact = samples.flatMap(({ slope }) => slope ?? []);
  const slopes =
    exact.length === samples.length ? exact : slopesByDifferences(samples, leastStep(samples, areMeasured));
  return {
    ...law,
    from: fitted[0].x,
    to: fitted[fitted.length - 1].x,
    count: fitted.length,
    localExponents: slopes === exact ? 'exact' : 'differences',
    sensitivity: measureSensitivity(fitted, request.exponent, {
      step: leastStep(fitted, areMeasured),
      weighted: request.weighted,
    }),
    points: samples.map((sample, index) => ({
      solution: sample.solution,
      x: sample.x,
      y: sample.y,
      ...(sample.error && { error: sample.error }),
      fitted: isFitted(sample),
      residual: Math.log(sample.y / evaluate(law, sample.x)),
      compensated: sample.y / sample.x ** law.exponent,
      localExponent: slopes[index],
    })),
  };
}

function describeData(solutions: Solution[], { x, source, folds = 0 }: FitRequest): string {
  const [{ maximum, walls }] = solutions;
  const isTrack = maximum !== undefined && solutions.every((solution) => solution.maximum === maximum);
  const width = isTrack ? `maximum ${maximum}` : listValues('alpha', solutions);
  return [
    listValues(x === 'ra' ? 'pr' : 'ra', solutions),
    source.kind === 'solutions' && source.track === 'optimal' ? 'optimal envelope' : width,
    ...(walls === 'free-slip' ? [walls] : []),
    ...(folds > 0 ? [`beyond fold ${folds}`] : []),
  ].join(', ');
}
