/** The description of a contour plot. It carries its samples, so it draws the same wherever they came from. */
import * as z from 'zod';
import { type FieldQuantity, type FieldSamples, samplesSchema } from './samples.ts';

export const COLOUR_MAPS = ['red-blue', 'orange-purple', 'brown-teal', 'viridis', 'inferno', 'cividis'] as const;
export type ColourMap = (typeof COLOUR_MAPS)[number];

export const lookSchema = z.strictObject({
  contours: z.enum(['filled', 'lines', 'both']).default('filled'),
  /** Roughly how many: levels fall on round numbers. */
  levels: z.int().min(2).max(100).default(20),
  /** `auto` is the one that suits the quantity. */
  colourMap: z.enum(['auto', ...COLOUR_MAPS]).default('auto'),
  /** `full` spans the values in view; `bulk` lets thin layers saturate, to bring out the interior. */
  range: z
    .union([z.enum(['full', 'bulk']), z.tuple([z.number(), z.number()]).refine(([low, high]) => low < high)])
    .default('full'),
  /** `auto` is true unless that would leave a sliver. */
  aspect: z.enum(['auto', 'true', 'stretched']).default('auto'),
  mesh: z.boolean().default(false),
  /** The mean temperature, beside the field. */
  profile: z.boolean().default(true),
});
export type FieldLook = z.output<typeof lookSchema>;

export const fieldPanelSchema = z.strictObject({
  kind: z.literal('field'),
  /** Side by side, on one colour scale and one y axis. Streamlines are drawn where the samples include ψ. */
  frames: z
    .array(z.strictObject({ title: z.array(z.string().max(200)).max(3), samples: samplesSchema }))
    .min(1)
    .max(2),
  look: lookSchema,
});
export type FieldPanel = z.output<typeof fieldPanelSchema>;
export type FieldFrame = FieldPanel['frames'][number];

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
