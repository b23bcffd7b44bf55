/** What can be plotted or tabulated about a solution. */
import { fromPrandtl } from '../notation/prandtl.ts';
import type { Branch, BranchEvent, Solution } from '../results/records.ts';
import { wavenumbersOf } from '../notation/wavenumber.ts';
import { math, plainText, type Span } from './text.ts';

export interface Quantity {
  /** As plain text, for menus and tables. */
  symbol: string;
  /** The symbol as a figure sets it. */
  typeset: Span[];
  label: string;
  /** The scale that usually suits it. */
  scale: 'linear' | 'log';
  /** NaN where an event does not record it. */
  value: (point: Solution | BranchEvent) => number;
}

function quantity(markup: string, label: string, scale: Quantity['scale'], value: Quantity['value']): Quantity {
  const typeset = math(markup);
  return { symbol: plainText(typeset), typeset, label, scale, value };
}

function ofSolution(value: (solution: Solution) => number): Quantity['value'] {
  return (point) => ('type' in point ? NaN : value(point));
}

/** At a Hopf or branch point, that of the eigenvalue which crosses. */
function ofEigenvalue(part: 'growthRate' | 'frequency'): Quantity['value'] {
  return (point) => {
    if (!('type' in point)) return point.stability?.[part] ?? NaN;
    if (point.type !== 'hopf' && point.type !== 'branch-point') return NaN;
    return part === 'frequency' ? (point.frequency ?? 0) : 0;
  };
}

// prettier-ignore
export const QUANTITIES = {
  ra: quantity('*Ra*', 'Rayleigh number', 'log', ({ ra }) => ra),
  pr: quantity('*Pr*', 'Prandtl number', 'log', ({ pr }) => fromPrandtl(pr)),
  alpha: quantity('*α*', 'Wavenumber on the half-height', 'linear', ({ alpha }) => alpha),
  k: quantity('*k*', 'Wavenumber on the full height', 'linear', ({ alpha }) => wavenumbersOf(alpha).k),
  gamma: quantity('*Γ*', 'Aspect ratio', 'linear', ({ alpha }) => wavenumbersOf(alpha).gamma),
  nu: quantity('*Nu*', 'Nusselt number', 'log', ({ nu }) => nu),
  'nu-1': quantity('*Nu* − 1', 'Convective heat transport', 'log', ({ nu }) => nu - 1),
  re: quantity('*Re*', 'Reynolds number', 'log', ofSolution(({ re }) => re)),
  pe: quantity('*Pe*', 'Péclet number', 'log', ofSolution(({ pe }) => pe)),
  delta: quantity('*δ*', 'Thermal boundary-layer thickness', 'log', ofSolution((s) => s.boundaryLayer)),
  'local-exponent': quantity('d ln *Nu* / d ln *Ra*', 'Local exponent', 'linear', ofSolution((s) => (s.dNuDRa * s.ra) / s.nu)),
  'dnu-dalpha': quantity('∂*Nu*/∂*α*', 'Slope of Nu in α', 'linear', ofSolution((s) => s.dNuDAlpha)),
  'nu-error': quantity('Δ*Nu*/*Nu*', 'Estimated relative error of Nu', 'log', ofSolution((s) => s.nuError)),
  unknowns: quantity('Unknowns', 'Number of unknowns', 'log', ofSolution((s) => s.unknowns)),
  'growth-rate': quantity('Leading Re *λ*', 'Leading growth rate', 'linear', ofEigenvalue('growthRate')),
  frequency: quantity('Leading Im *λ*', 'Frequency of the leading mode', 'linear', ofEigenvalue('frequency')),
} satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;

export const QUANTITY_NAMES = Object.keys(QUANTITIES) as [QuantityName, ...QuantityName[]];

export const WIDTHS: readonly QuantityName[] = ['alpha', 'k', 'gamma'];

/** Whether the quantity is the parameter that a branch is swept in, in any notation. */
export function variesAlong(name: QuantityName, along: Branch['along']): boolean {
  return along === 'alpha' ? WIDTHS.includes(name) : name === along;
}
