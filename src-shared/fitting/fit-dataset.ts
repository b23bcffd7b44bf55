/** Fits to imported tables. Measurements may repeat an x, and their Pr may drift along Ra. */
import type { FitRequest, FitSource } from './request.ts';
import { badRequest } from '../api/errors.ts';
import { knownError, knownValue, type KnownPoint, type Table } from '../literature/overlay.ts';
import { formatNumber } from '../notation/numbers.ts';
import { fromPrandtl, toPrandtl } from '../notation/prandtl.ts';
import { describeConditions, listed, splitsOf, testOf, whyNone } from '../tables/series.ts';
import { checkRange, fitSamples, type Fit } from './fit.ts';
import { fewestPoints, type PowerLaw } from './power-law.ts';
import { hasLogarithms, type Omission, type Sample } from './samples.ts';
import { isSame, isWithin, SYMBOLS } from './variables.ts';
import { formatRange, formatX } from './wording.ts';

type Dataset = Pick<Table, 'points'> & { name: string };

/** In a fit against Pr, a greater ratio of Ra would pass for a dependence on Pr. */
const WIDEST_RA_RATIO = 1.1;

/** Tells whether a row of the table belongs to the source. */
export function pickerOf(points: readonly KnownPoint[], source: FitSource): (point: KnownPoint) => boolean {
  if (source.kind !== 'dataset') return () => false;
  const isKept = testOf(source.where ?? {}, points);
  return (point) =>
    isKept(point) &&
    (['ra', 'pr'] as const).every((name) => {
      const wanted = source[name];
      return wanted === undefined || isSame(knownValue(name, point), fromPrandtl(wanted));
    });
}

/** Throws a bad request. */
export function fitDataset({ name, points }: Dataset, request: FitRequest): Fit {
  checkRange(request);
  const { x, y, source } = request;
  const where = (source.kind === 'dataset' && source.where) || {};
  if (!points.some(testOf(where, points))) throw badRequest(`${whyNone(where, points)}.`);
  const isPicked = pickerOf(points, source);
  const rows = points.flatMap((point, index): Sample[] => {
    const error = knownError(y, point);
    return isPicked(point)
      ? [{ solution: index + 1, x: knownValue(x, point), y: knownValue(y, point), ...(error && { error }) }]
      : [];
  });
  if (rows.length === 0) throw badRequest(`No point of “${name}” matches this choice of data.`);
  for (const axis of ['x', 'y'] as const) {
    if (rows.every((row) => Number.isNaN(row[axis]))) throw badRequest(`“${name}” has no ${SYMBOLS[request[axis]]}.`);
  }

  const inside = rows.filter((row) => reasonToOmit(row, request) === undefined);
  checkSamples(inside, request);
  const held = x === 'ra' ? 'pr' : 'ra';
  const values = inside.map(({ solution }) => knownValue(held, points[solution - 1])).filter((value) => value > 0);
  const [from, to] = [values.sort((a, b) => a - b).at(0) ?? NaN, values.at(-1) ?? NaN];
  const spread = from < to ? formatRange(held, { from, to }) : `${SYMBOLS[held]} = ${formatX(held, from)}`;
  if (held === 'ra' && to > WIDEST_RA_RATIO * from) throw badRequest(`The points mix ${spread}. Choose one Ra.`);

  const fit = fitSamples(rows.filter(hasLogarithms), request);
  const fitted = inside.map(({ solution }) => points[solution - 1]);
  const notes = [...notesOnSeries(fitted, request), ...notesOnErrors(fit, fitted, request)];
  const conditions = describeConditions(where);
  return {
    request,
    data: [name, conditions, values.length > 0 && !`${name}, ${conditions}`.includes(spread) && spread]
      .filter(Boolean)
      .join(', '),
    // The median stands for a value that drifts.
    ...(values.length > 0 && { held: toPrandtl(values[Math.floor(values.length / 2)]) }),
    ...fit,
    omitted: rows.flatMap((row): Omission[] => {
      const reason = reasonToOmit(row, request);
      return reason ? [{ solution: row.solution, reason }] : [];
    }),
    ...(notes.length > 0 && { notes }),
  };
}

function notesOnSeries(points: KnownPoint[], { x, y }: FitRequest): string[] {
  const roles = (['pr', 'gamma'] as const).filter((role) => role !== x && !(role === 'gamma' && y === 'alpha'));
  return splitsOf(points, roles).map(
    ({ column, values }) => `The fit mixes ${values.length} series, with ${column} = ${listed(values)}.`,
  );
}

function notesOnErrors(law: PowerLaw, points: KnownPoint[], { x }: FitRequest): string[] {
  const { chiSquared, degreesOfFreedom = 0 } = law;
  if (chiSquared === undefined) return [];
  const notes = points.some((point) => knownError(x, point))
    ? [`The errors of ${SYMBOLS[x]} have no part in the weights.`]
    : [];
  // (χ²/n)^(1/3) is nearly normal (Wilson & Hilferty 1931), and passes 2.33 deviations once in a hundred.
  const variance = 2 / (9 * degreesOfFreedom);
  if (Math.cbrt(chiSquared / degreesOfFreedom) < 1 - variance + 2.33 * Math.sqrt(variance)) return notes;
  const factor = formatNumber(Math.sqrt(chiSquared / degreesOfFreedom), 2);
  return [
    ...notes,
    `The points scatter ${factor} times as much as their errors allow, so the law's errors are too small.`,
  ];
}

function reasonToOmit({ x, y }: Sample, { from, to }: FitRequest): Omission['reason'] | undefined {
  if (Number.isNaN(x) || Number.isNaN(y)) return 'missing';
  return isWithin(x, from, to) ? undefined : 'range';
}

function checkSamples(inside: Sample[], { x, y, exponent, weighted }: FitRequest): void {
  const bad = inside.find((sample) => !hasLogarithms(sample));
  if (bad) {
    const point = `${SYMBOLS[y]} = ${formatNumber(bad.y)} at ${SYMBOLS[x]} = ${formatX(x, bad.x)}`;
    throw badRequest(`The point ${point} has no logarithm. Leave it out of the range.`);
  }
  const lacking = weighted ? inside.filter(({ error }) => !error || error.lower * error.upper === 0) : [];
  if (lacking.length > 0) {
    const which =
      lacking.length === inside.length
        ? 'none has one'
        : `that at ${SYMBOLS[x]} = ${formatX(x, lacking[0].x)} has none`;
    throw badRequest(`A weighted fit needs an error of ${SYMBOLS[y]} for every point, and ${which}.`);
  }
  const needed = fewestPoints(exponent);
  if (inside.length < needed) {
    throw badRequest(`Too few points: this fit needs ${needed}, and the range holds ${inside.length}.`);
  }
  if (inside.every((sample) => isSame(sample.x, inside[0].x))) {
    throw badRequest(`${SYMBOLS[x]} does not vary. Nothing can be fitted against it.`);
  }
}
