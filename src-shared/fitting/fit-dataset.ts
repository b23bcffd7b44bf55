/** Fits to imported tables. Measurements may repeat an x, and their Pr may drift along Ra. */
import type { FitRequest, FitSource } from './request.ts';
import { badRequest } from '../api/errors.ts';
import { knownValue, type KnownPoint, type Table } from '../literature/overlay.ts';
import { formatNumber } from '../notation/numbers.ts';
import { fromPrandtl, toPrandtl } from '../notation/prandtl.ts';
import { checkRange, fitSamples, type Fit } from './fit.ts';
import { fewestPoints } from './power-law.ts';
import { hasLogarithms, type Omission, type Sample } from './samples.ts';
import { isSame, isWithin, SYMBOLS } from './variables.ts';
import { formatRange, formatX } from './wording.ts';

type Dataset = Pick<Table, 'points'> & { name: string };

/** In a fit against Pr, a greater ratio of Ra would pass for a dependence on Pr. */
const WIDEST_RA_RATIO = 1.1;

export function isRowPicked(point: KnownPoint, source: FitSource): boolean {
  if (source.kind !== 'dataset') return false;
  return (['ra', 'pr'] as const).every((name) => {
    const wanted = source[name];
    return wanted === undefined || isSame(knownValue(name, point), fromPrandtl(wanted));
  });
}

/** Throws a bad request. */
export function fitDataset({ name, points }: Dataset, request: FitRequest): Fit {
  checkRange(request);
  const { x, y, source } = request;
  const rows = points.flatMap((point, index): Sample[] =>
    isRowPicked(point, source) ? [{ solution: index + 1, x: knownValue(x, point), y: knownValue(y, point) }] : [],
  );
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

  return {
    request,
    data: values.length > 0 ? `${name}, ${spread}` : name,
    // The median stands for a value that drifts.
    ...(values.length > 0 && { held: toPrandtl(values[Math.floor(values.length / 2)]) }),
    ...fitSamples(rows.filter(hasLogarithms), request),
    omitted: rows.flatMap((row): Omission[] => {
      const reason = reasonToOmit(row, request);
      return reason ? [{ solution: row.solution, reason }] : [];
    }),
  };
}

function reasonToOmit({ x, y }: Sample, { from, to }: FitRequest): Omission['reason'] | undefined {
  if (Number.isNaN(x) || Number.isNaN(y)) return 'missing';
  return isWithin(x, from, to) ? undefined : 'range';
}

function checkSamples(inside: Sample[], { x, y, exponent }: FitRequest): void {
  const bad = inside.find((sample) => !hasLogarithms(sample));
  if (bad) {
    const point = `${SYMBOLS[y]} = ${formatNumber(bad.y)} at ${SYMBOLS[x]} = ${formatX(x, bad.x)}`;
    throw badRequest(`The point ${point} has no logarithm. Leave it out of the range.`);
  }
  const needed = fewestPoints(exponent);
  if (inside.length < needed) {
    throw badRequest(`Too few points: this fit needs ${needed}, and the range holds ${inside.length}.`);
  }
  if (inside.every((sample) => isSame(sample.x, inside[0].x))) {
    throw badRequest(`${SYMBOLS[x]} does not vary. Nothing can be fitted against it.`);
  }
}
