/** What can be plotted or tabulated about a solution, an orbit or an event. */
import type { Orbit } from '../api/bifurcations.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import type { Branch, BranchEvent, Solution, StateSymmetry } from '../results/records.ts';
import { modulusOf } from '../results/bifurcations.ts';
import { hasMirror } from '../results/symmetry.ts';
import { wavenumbersOf } from '../notation/wavenumber.ts';
import { math, plainText, type Span } from './text.ts';

/** The origin of a branch is plotted like an event. */
export type Landmark = Omit<BranchEvent, 'id' | 'walls' | 'hasState'>;
export type Plotted = Solution | Orbit | Landmark;

export interface Quantity {
  /** As plain text, for menus and tables. */
  symbol: string;
  /** The symbol as a figure sets it. */
  typeset: Span[];
  label: string;
  /** The scale that usually suits it. */
  scale: 'linear' | 'log';
  /** NaN where an event or an orbit does not record it. */
  value: (point: Plotted) => number;
}

function quantity(markup: string, label: string, scale: Quantity['scale'], value: Quantity['value']): Quantity {
  const typeset = math(markup);
  return { symbol: plainText(typeset), typeset, label, scale, value };
}

function ofSolution(value: (solution: Solution) => number): Quantity['value'] {
  return (point) => ('type' in point || 'meanNu' in point ? NaN : value(point));
}

const nusseltOf = (point: Plotted): number => ('meanNu' in point ? point.meanNu : point.nu);

const symmetryOf = (point: Plotted): StateSymmetry =>
  'type' in point ? (point.stateSymmetry ?? 'mirror+half-turn') : point.symmetry;

/** Where they are not recorded, a symmetry may rule them out: a mirror both, and a half-turn the drift. */
function meanFlowOf(point: Plotted): number {
  return 'meanFlow' in point ? point.meanFlow : hasMirror(symmetryOf(point)) ? 0 : NaN;
}

function driftOf(point: Plotted): number {
  return 'drift' in point ? point.drift : /mirror|half-turn/.test(symmetryOf(point)) ? 0 : NaN;
}

/** At a Hopf point, that of the orbits which are born there. */
function periodOf(point: Plotted): number {
  if ('period' in point && point.period) return point.period;
  return 'type' in point && point.frequency ? (2 * Math.PI) / point.frequency : NaN;
}

/** The real part of the leading Floquet exponent. */
function growthRateOf({ multipliers, period }: Orbit): number {
  const leading = multipliers.at(0);
  return leading ? Math.log(modulusOf(leading)) / period : NaN;
}

/** At a Hopf or branch point, that of the eigenvalue which crosses. */
function ofEigenvalue(part: 'growthRate' | 'frequency'): Quantity['value'] {
  return (point) => {
    if ('meanNu' in point) return part === 'growthRate' ? growthRateOf(point) : NaN;
    if (!('type' in point)) return point.stability?.[part] ?? NaN;
    if (point.period !== undefined) return part === 'growthRate' ? 0 : NaN;
    if (point.type !== 'hopf' && point.type !== 'branch-point') return NaN;
    return part === 'frequency' && point.type === 'hopf' ? (point.frequency ?? NaN) : 0;
  };
}

// prettier-ignore
export const QUANTITIES = {
  ra: quantity('*Ra*', 'Rayleigh number', 'log', ({ ra }) => ra),
  pr: quantity('*Pr*', 'Prandtl number', 'log', ({ pr }) => fromPrandtl(pr)),
  alpha: quantity('*α*', 'Wavenumber on the half-height', 'linear', ({ alpha }) => alpha),
  k: quantity('*k*', 'Wavenumber on the full height', 'linear', ({ alpha }) => wavenumbersOf(alpha).k),
  gamma: quantity('*Γ*', 'Aspect ratio', 'linear', ({ alpha }) => wavenumbersOf(alpha).gamma),
  nu: quantity('*Nu*', 'Nusselt number', 'log', nusseltOf),
  'nu-1': quantity('*Nu* − 1', 'Convective heat transport', 'log', (point) => nusseltOf(point) - 1),
  re: quantity('*Re*', 'Reynolds number', 'log', ofSolution(({ re }) => re)),
  pe: quantity('*Pe*', 'Péclet number', 'log', ofSolution(({ pe }) => pe)),
  delta: quantity('*δ*', 'Thermal boundary-layer thickness', 'log', ofSolution((s) => s.boundaryLayer)),
  'local-exponent': quantity('d ln *Nu* / d ln *Ra*', 'Local exponent', 'linear', ofSolution((s) => (s.dNuDRa * s.ra) / s.nu)),
  'dnu-dalpha': quantity('∂*Nu*/∂*α*', 'Slope of Nu in α', 'linear', ofSolution((s) => s.dNuDAlpha)),
  'nu-error': quantity('Δ*Nu*/*Nu*', 'Estimated relative error of Nu', 'log', (point) => ('type' in point ? NaN : point.nuError)),
  unknowns: quantity('Unknowns', 'Number of unknowns', 'log', ofSolution((s) => s.unknowns)),
  'growth-rate': quantity('Leading Re *λ*', 'Leading growth rate', 'linear', ofEigenvalue('growthRate')),
  frequency: quantity('Leading Im *λ*', 'Frequency of the leading mode', 'linear', ofEigenvalue('frequency')),
  'mean-flow': quantity('Mean flow (*κ*/*H*)', 'Root mean square of the horizontal mean of u', 'linear', meanFlowOf),
  drift: quantity('Drift (*κ*/*H*)', 'Speed along the layer', 'linear', driftOf),
  period: quantity('Period', 'Period of an orbit, in free-fall units', 'linear', periodOf),
} satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;

export const QUANTITY_NAMES = Object.keys(QUANTITIES) as [QuantityName, ...QuantityName[]];

export const WIDTHS: readonly QuantityName[] = ['alpha', 'k', 'gamma'];

/** Whether the quantity is the parameter that a branch is swept in, in any notation. */
export function variesAlong(name: QuantityName, along: Branch['along']): boolean {
  return along === 'alpha' ? WIDTHS.includes(name) : name === along;
}
