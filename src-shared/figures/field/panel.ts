/** The description of a contour plot. It carries its samples, so it draws the same wherever they came from. */
import { extent, nice } from 'd3-array';
import { extentOf, type FieldQuantity, type FieldSamples, type Interval } from './samples.ts';

export const COLOUR_MAPS = ['red-blue', 'orange-purple', 'brown-teal', 'viridis', 'inferno', 'cividis'] as const;
export type ColourMap = (typeof COLOUR_MAPS)[number];

export interface FieldLook {
  contours: 'filled' | 'lines' | 'both';
  /** Roughly how many, since levels fall on round numbers. At most 60. */
  levels: number;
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
  /** The mean temperature, beside the field. */
  profile: boolean;
}

export const DEFAULT_LOOK: FieldLook = {
  contours: 'filled',
  levels: 40,
  colourMap: 'auto',
  range: 'auto',
  aspect: 'auto',
  mesh: false,
  profile: true,
};

export interface FieldFrame {
  /** Lines, the chief one first. */
  title: string[];
  /** Streamlines are drawn if they include ψ. */
  samples: FieldSamples;
}

export interface FieldPanel {
  /** One, or two side by side on one colour scale and one y axis. */
  frames: FieldFrame[];
  look: FieldLook;
}

export const FIELD_NAMES: Record<FieldQuantity, { symbol: string; name: string; thermalUnit?: string }> = {
  temperature: { symbol: 'T', name: 'Temperature' },
  psi: { symbol: 'ψ', name: 'Stream function', thermalUnit: 'κ' },
  omega: { symbol: 'ω', name: 'Vorticity', thermalUnit: 'κ/h²' },
  u: { symbol: 'u', name: 'Horizontal velocity', thermalUnit: 'κ/h' },
  v: { symbol: 'v', name: 'Vertical velocity', thermalUnit: 'κ/h' },
  flux: { symbol: 'q', name: 'Local heat flux' },
};

/** Empty for temperature, which is ±1 on the plates. */
export function unitsOf({ quantity, units }: FieldSamples): string {
  const { thermalUnit } = FIELD_NAMES[quantity];
  if (quantity === 'flux') return 'conduction = 1';
  if (!thermalUnit) return '';
  return units === 'thermal' ? `thermal-diffusion units, ${thermalUnit}` : 'free-fall units';
}

export function fieldLabel(samples: FieldSamples): string {
  const [{ name, symbol }, units] = [FIELD_NAMES[samples.quantity], unitsOf(samples)];
  return `${name} ${symbol}${units && ` (${units})`}`;
}

/** Outside these ratios of width to height, a frame in true proportions is a sliver. Empirical. */
const [NARROWEST, WIDEST] = [0.24, 6];

/** The window's width over its height. */
export function shapeOf({ x, y }: FieldSamples): number {
  const [[left, right], [bottom, top]] = [extentOf(x), extentOf(y)];
  return (right - left) / (top - bottom);
}

export function hasTrueAspect({ frames, look }: FieldPanel): boolean {
  if (look.aspect !== 'auto') return look.aspect === 'true';
  return frames.every(({ samples }) => shapeOf(samples) >= NARROWEST && shapeOf(samples) <= WIDEST);
}

/** Round limits for the mean temperature in view. */
export function profileLimits(frames: FieldFrame[]): Interval {
  const [low = 0, high = 0] = extent(frames.flatMap(({ samples }) => samples.meanTemperature));
  // Rounding must not push ±1 or 0 out to the next tick.
  const slack = 1e-6 * (high - low);
  return high - low > 1e-9 ? nice(low + slack, high - slack, 4) : [low - 1e-3, high + 1e-3];
}
