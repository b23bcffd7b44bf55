/** How a field is drawn, and what it is called. */
import { math, type Span } from '../text.ts';
import { extentOf, type FieldQuantity, type FieldSamples, type Interval } from './samples.ts';

export const COLOUR_MAPS = ['red-blue', 'orange-purple', 'brown-teal', 'viridis', 'inferno', 'cividis'] as const;
export type ColourMap = (typeof COLOUR_MAPS)[number];

export const MAX_LEVELS = 100;

export interface FieldLook {
  contours: 'filled' | 'lines' | 'both' | 'none';
  /** Their values; or roughly how many, since they then fall on round numbers. */
  levels: number | number[];
  /** `auto` is the one that suits the quantity. */
  colourMap: ColourMap | 'auto';
  /**
   * `full` spans the values in view; `bulk` lets thin layers saturate, to bring out the interior.
   * `auto` is full unless that would leave the interior blank.
   */
  range: 'auto' | 'full' | 'bulk' | Interval;
  /** `auto` is true unless that would leave a sliver. */
  aspect: 'auto' | 'true' | 'stretched';
  mesh: boolean;
}

export const DEFAULT_LOOK: FieldLook = {
  contours: 'filled',
  levels: 40,
  colourMap: 'auto',
  range: 'auto',
  aspect: 'auto',
  mesh: false,
};

export const FIELD_NAMES: Record<FieldQuantity, { symbol: string; name: string; thermalUnit?: string }> = {
  temperature: { symbol: 'T', name: 'Temperature' },
  psi: { symbol: 'ψ', name: 'Stream function', thermalUnit: 'κ' },
  omega: { symbol: 'ω', name: 'Vorticity', thermalUnit: 'κ/h²' },
  u: { symbol: 'u', name: 'Horizontal velocity', thermalUnit: 'κ/h' },
  v: { symbol: 'v', name: 'Vertical velocity', thermalUnit: 'κ/h' },
  flux: { symbol: 'q', name: 'Local heat flux' },
};

type Described = Pick<FieldSamples, 'quantity' | 'units' | 'isDifference'>;

export function symbolOf({ quantity, isDifference }: Described): string {
  return (isDifference ? 'Δ' : '') + FIELD_NAMES[quantity].symbol;
}

/** Empty for temperature, which is ±1 on the plates. */
function unitsOf({ quantity, units }: Described): string {
  const { thermalUnit } = FIELD_NAMES[quantity];
  if (quantity === 'flux') return 'conduction = 1';
  if (!thermalUnit) return '';
  return units === 'thermal' ? `thermal-diffusion units, ${thermalUnit}` : 'free-fall units';
}

export function fieldLabel(samples: Described): string {
  const units = unitsOf(samples);
  return `${FIELD_NAMES[samples.quantity].name} ${symbolOf(samples)}${units && ` (${units})`}`;
}

/** An axis in print is too short for both a name and units. */
export function shortFieldLabel({ quantity, units, isDifference }: Described): Span[] {
  const { name, symbol, thermalUnit } = FIELD_NAMES[quantity];
  const typeset = `${isDifference ? 'Δ' : ''}*${symbol}*`;
  if (thermalUnit) return math(`${typeset} (${units === 'thermal' ? thermalUnit : 'free-fall'})`);
  return math(`${name} ${typeset}`);
}

/** Outside these ratios of width to height, a frame in true proportions is a sliver. Empirical. */
const [NARROWEST, WIDEST] = [0.24, 6];

/** The window's width over its height. */
export function shapeOf({ x, y }: FieldSamples): number {
  const [[left, right], [bottom, top]] = [extentOf(x), extentOf(y)];
  return (right - left) / (top - bottom);
}

export function isSliver(samples: FieldSamples): boolean {
  return shapeOf(samples) < NARROWEST || shapeOf(samples) > WIDEST;
}
