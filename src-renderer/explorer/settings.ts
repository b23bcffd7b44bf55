/** What the explorer plots, and the one-click choices of it. */
import type { BranchPlot } from '../../src-shared/figures/document/templates.ts';
import { QUANTITIES, WIDTHS, type QuantityName } from '../../src-shared/figures/quantities.ts';
import { parseNumber } from '../../src-shared/notation/numbers.ts';

export interface Axes {
  x: QuantityName;
  y: QuantityName;
  logX: boolean;
  logY: boolean;
}

export interface Settings extends Axes {
  isCompensated: boolean;
  /** A compensated plot has a scale of its own, as it usually spans much less than a decade. */
  logCompensated: boolean;
  /** As typed, so that 1/3 stays 1/3. */
  exponent: string;
  prefactor: string;
  legend: boolean;
  events: boolean;
  stability: boolean;
  /** Also plot the branches that hold x fixed, which stand as vertical lines. */
  fixedBranches: boolean;
  table: boolean;
  envelope: boolean;
  maxima: boolean;
  /** The branches that hold x fixed give their point at this value of what varies along them. */
  slice: number | null;
}

/** Each with the exponent by which it is usually compensated. */
export const PRESETS: readonly (Axes & Pick<Settings, 'exponent'>)[] = [
  { y: 'nu', x: 'ra', logY: true, logX: true, exponent: '1/3' },
  { y: 'nu', x: 'alpha', logY: false, logX: false, exponent: '0' },
  { y: 'alpha', x: 'ra', logY: true, logX: true, exponent: '1/4' },
  { y: 're', x: 'ra', logY: true, logX: true, exponent: '1/2' },
  { y: 'nu', x: 'pr', logY: false, logX: true, exponent: '0' },
];

/** On screen, a longer legend would crowd out the plot, and the list beside it does its job. */
export const LONGEST_LEGEND = 16;

export const DEFAULT_SETTINGS: Settings = {
  ...PRESETS[0],
  ...{ isCompensated: false, logCompensated: false, prefactor: '1' },
  ...{ legend: true, events: true, stability: true, fixedBranches: false, table: true },
  ...{ envelope: false, maxima: false, slice: null },
};

export function titleOf({ x, y }: Axes): string {
  return `${QUANTITIES[y].symbol}–${QUANTITIES[x].symbol}`;
}

/** Settings remembered by another version may lack a field, or name a quantity that is gone. */
export function usableSettings(stored: Partial<Settings>): Settings {
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  return settings.x in QUANTITIES && settings.y in QUANTITIES ? settings : { ...DEFAULT_SETTINGS };
}

/** A number, or a fraction such as 2/7. */
export function parseRatio(text: string): number | undefined {
  const [numerator, denominator = '1', ...rest] = text.split('/');
  const value = (parseNumber(numerator) ?? NaN) / (parseNumber(denominator) ?? NaN);
  return rest.length === 0 && Number.isFinite(value) ? value : undefined;
}

export function parsePrefactor(text: string): number | undefined {
  const value = parseRatio(text);
  return value !== undefined && value > 0 ? value : undefined;
}

/** While the compensation is mistyped, the plot goes without it. */
export function plotOf(settings: Settings): BranchPlot {
  const [exponent, prefactor] = [parseRatio(settings.exponent), parsePrefactor(settings.prefactor)];
  const isCompensated = settings.isCompensated && exponent !== undefined && prefactor !== undefined;
  return {
    x: settings.x,
    y: settings.y,
    xScale: settings.logX ? 'log' : 'linear',
    yScale: (isCompensated ? settings.logCompensated : settings.logY) ? 'log' : 'linear',
    compensation: isCompensated ? { exponent, prefactor } : undefined,
    events: settings.events,
    stability: settings.stability,
    envelope: settings.envelope,
    maxima: settings.maxima && WIDTHS.includes(settings.x),
  };
}
