import type { Fit, SavedFit } from '../../../src-shared/fitting/fit.ts';
import type { Window } from '../../../src-shared/fitting/sensitivity.ts';
import { SYMBOLS } from '../../../src-shared/fitting/variables.ts';
import {
  describeChiSquared,
  describeOmissions,
  formatExponent,
  formatLaw,
  formatPercent,
  formatPrefactor,
  formatRange,
  formatWithError,
  formatX,
  largestResidual,
} from '../../../src-shared/fitting/wording.ts';
import { formatNumber, counted } from '../../../src-shared/notation/numbers.ts';
import { grid, table } from './table.ts';

/** Blocks of lines: the law, its figures, its points and its sensitivity to the range. */
export function fitSheet(fit: SavedFit): string[][] {
  const notes = (fit.notes ?? []).map((note) => `Note: ${note}`);
  return [[`Fit ${fit.id}: ${formatLaw(fit)}`], summary(fit), pointTable(fit), windowTable(fit), notes];
}

export function fitTable(fits: SavedFit[]): string[] {
  return table(fits, [
    { title: 'Fit', cell: ({ id }) => String(id) },
    { title: 'Law', cell: formatLaw, align: 'left' },
    { title: 'Range', cell: (fit) => formatRange(fit.request.x, fit), align: 'left' },
    { title: 'Points', cell: ({ count }) => String(count) },
    { title: 'Name', cell: ({ name }) => name, align: 'left' },
  ]);
}

function summary(fit: SavedFit): string[] {
  const { request, exponent, exponentError } = fit;
  const branch = request.source.kind === 'branch' ? ` (branch ${request.source.branch})` : '';
  const rows = [
    ['Name', fit.name],
    ['Data', fit.data + branch],
    ['Range', `${formatRange(request.x, fit)}, ${counted(fit.count, 'point')}`],
    ['Left out', describeOmissions(fit) || 'none'],
    ['Prefactor', formatWithError(fit.prefactor, fit.prefactorError)],
    ['Exponent', exponentError === null ? `${formatExponent(fit)}, fixed` : formatWithError(exponent, exponentError)],
    ['Residuals', `${formatPercent(fit.rmsResidual)} rms, ${formatPercent(largestResidual(fit))} at most`],
  ];
  const chiSquared = describeChiSquared(fit);
  if (chiSquared) rows.push(['χ²', chiSquared]);
  else if (fit.points.some(({ error }) => error)) rows.push(['Weights', "equal; --weighted uses the points' errors"]);
  return grid(rows).map((line) => `  ${line}`);
}

function pointTable({ request: { x, y }, points, localExponents }: Fit): string[] {
  return table(
    points.filter(({ fitted }) => fitted),
    [
      { title: 'ID', cell: ({ solution }) => String(solution) },
      { title: SYMBOLS[x], cell: (point) => formatX(x, point.x), align: 'right' },
      { title: SYMBOLS[y], cell: (point) => formatNumber(point.y) },
      { title: 'Residual', cell: ({ residual }) => `${(100 * residual).toFixed(3)}%` },
      { title: 'Compensated', cell: ({ compensated }) => formatNumber(compensated) },
      { title: `Local exponent (${localExponents})`, cell: ({ localExponent }) => localExponent.toFixed(5) },
    ],
  );
}

function windowTable({ request: { x }, sensitivity }: Fit): string[] {
  if (!sensitivity) return [];
  return table<Window>(
    [...sensitivity.loweringTo.toReversed(), ...sensitivity.raisingFrom.slice(1)],
    [
      { title: 'Sensitivity to the range', cell: (window) => formatRange(x, window), align: 'left' },
      { title: 'Points', cell: ({ points }) => String(points) },
      { title: 'Prefactor', cell: ({ prefactor }) => formatPrefactor(prefactor) },
      { title: 'Exponent', cell: ({ exponent }) => exponent.toFixed(4) },
    ],
  );
}
