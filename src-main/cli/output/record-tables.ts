/** Solutions, orbits, events and the points of a curve, as tables. */
import type { CurvePoint, Orbit } from '../../../src-shared/api/bifurcations.ts';
import { describeGrid } from '../../../src-shared/requests/flow-map.ts';
import { formatNumber, formatRayleigh, formatScientific, formatToError } from '../../../src-shared/notation/numbers.ts';
import { modulusOf } from '../../../src-shared/results/bifurcations.ts';
import type { BranchEvent, Point, Solution } from '../../../src-shared/results/records.ts';
import type { Walls } from '../../../src-shared/requests/schemas.ts';
import { classOf } from '../../../src-shared/results/stability.ts';
import { STATE_NAMES, isRoll } from '../../../src-shared/results/symmetry.ts';
import { wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';
import { type Column, table } from './table.ts';
import { describeStability, formatNu, formatPrandtl } from './words.ts';

const POINT_COLUMNS: Column<Point>[] = [
  { title: 'Ra', cell: ({ ra }) => formatRayleigh(ra), align: 'right' },
  { title: 'Pr', cell: ({ pr }) => formatPrandtl(pr) },
  { title: 'α', cell: ({ alpha }) => formatNumber(alpha) },
  { title: 'k', cell: ({ alpha }) => formatNumber(wavenumbersOf(alpha).k) },
  { title: 'Γ', cell: ({ alpha }) => formatNumber(wavenumbersOf(alpha).gamma) },
];

function wallsColumn(rows: { walls: Walls }[]): Column<{ walls: Walls }> {
  const isWorthSaying = rows.some(({ walls }) => walls !== 'no-slip');
  return { title: 'Walls', cell: ({ walls }) => (isWorthSaying ? walls : undefined), align: 'left' };
}

const unlessZero = (value: number | undefined): string | undefined => (value ? formatNumber(value) : undefined);

export function solutionTable(solutions: Solution[]): string[] {
  const hasFlowMap = solutions.some(({ method }) => method === 'flowmap');
  const areRolls = solutions.every(({ symmetry }) => isRoll(symmetry));
  return table<Solution>(solutions, [
    { title: 'ID', cell: ({ id }) => String(id) },
    ...POINT_COLUMNS,
    { title: 'Nu', cell: (solution) => formatNu(solution.nu, solution) },
    { title: 'Error', cell: ({ nuError }) => formatScientific(nuError, 1), align: 'left' },
    { title: 'Pe', cell: ({ pe }) => formatNumber(pe) },
    { title: 'Re', cell: ({ re }) => formatNumber(re) },
    { title: 'State', cell: ({ symmetry }) => (areRolls ? undefined : STATE_NAMES[symmetry]), align: 'left' },
    { title: 'Mean flow', cell: ({ meanFlow }) => unlessZero(meanFlow) },
    { title: 'Drift', cell: ({ drift }) => unlessZero(drift) },
    { title: 'Maximum', cell: describeMaximum, align: 'left' },
    { title: 'Folds', cell: ({ folds }) => unlessZero(folds) },
    { title: 'Growth rate', cell: ({ stability }) => stability && formatNumber(stability.growthRate, 4) },
    { title: 'Stability', cell: ({ stability }) => stability && describeStability(stability), align: 'left' },
    wallsColumn(solutions),
    { title: 'Method', cell: ({ method }) => (hasFlowMap ? method : undefined), align: 'left' },
    {
      title: 'Grid',
      cell: ({ gridChecks }) => gridChecks && describeGrid(gridChecks, gridChecks.stencil),
      align: 'left',
    },
  ]);
}

function describeMaximum({ maximum, optimal }: Solution): string | undefined {
  if (maximum === undefined || optimal === false) return maximum?.toString();
  return `${maximum} ${optimal ? 'highest' : 'perhaps highest'}`;
}

export function eventTable(events: BranchEvent[]): string[] {
  return table<BranchEvent>(events, [
    { title: 'Event', cell: ({ type }) => type, align: 'left' },
    ...POINT_COLUMNS,
    { title: 'Nu', cell: ({ nu }) => formatNumber(nu) },
    { title: 'Maximum', cell: describeChange, align: 'left' },
    { title: 'Frequency', cell: ({ frequency }) => unlessZero(frequency) },
    { title: 'Period', cell: ({ period }) => unlessZero(period) },
    { title: 'State', cell: describeState, align: 'left' },
    {
      title: 'Half-turn',
      cell: (event) => (event.stateSymmetry === 'glide' ? undefined : classOf(event, event).symmetry),
      align: 'left',
    },
    {
      title: 'Glide',
      cell: ({ stateSymmetry, symmetry }) => (stateSymmetry === 'glide' ? symmetry : undefined),
      align: 'left',
    },
    { title: 'Mirror', cell: (event) => classOf(event, event).mirror, align: 'left' },
    wallsColumn(events),
    // Last, as scripts find an event's line by how it begins.
    { title: 'Event ID', cell: ({ id }) => String(id) },
  ]);
}

function describeState({ period, repeats, stateSymmetry }: BranchEvent): string | undefined {
  if (repeats) return `junction with ${repeats > 1 ? `${repeats} pairs` : 'two layers'} of rolls`;
  return period === undefined ? stateSymmetry && STATE_NAMES[stateSymmetry] : 'orbit';
}

function describeChange({ type, maximum }: BranchEvent): string | undefined {
  return type === 'crossover' && maximum ? `${maximum} takes the lead` : maximum?.toString();
}

export function orbitTable(orbits: Orbit[]): string[] {
  return table<Orbit>(orbits, [
    { title: 'Orbit', cell: ({ id }) => String(id) },
    ...POINT_COLUMNS,
    { title: 'Period', cell: ({ period, periodError }) => formatToError(period, periodError) },
    { title: 'Mean Nu', cell: ({ meanNu, nuError }) => formatToError(meanNu, nuError) },
    { title: 'Error', cell: ({ nuError }) => formatScientific(nuError, 1), align: 'left' },
    { title: 'Least Nu', cell: ({ minNu }) => formatNumber(minNu, 5) },
    { title: 'Greatest Nu', cell: ({ maxNu }) => formatNumber(maxNu, 5) },
    { title: 'Drift', cell: ({ drift }) => unlessZero(drift) },
    { title: 'Folds', cell: ({ folds }) => unlessZero(folds) },
    {
      title: '|Multiplier|',
      cell: ({ multipliers }) =>
        multipliers
          .slice(0, 1)
          .map((each) => formatNumber(modulusOf(each), 4))
          .at(0),
    },
    { title: 'Stability', cell: ({ verdict }) => verdict, align: 'left' },
    wallsColumn(orbits),
  ]);
}

export function curveTable(points: CurvePoint[]): string[] {
  return table<CurvePoint>(points, [
    ...POINT_COLUMNS,
    { title: 'Nu', cell: ({ nu }) => formatNumber(nu) },
    { title: 'Frequency', cell: ({ frequency }) => unlessZero(frequency) },
  ]);
}
