/** Evaluates a Bloch or spanwise wave for a figure: in a section across the rolls, or from above. */
import { range } from 'd3-array';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { FlowView } from '../../src-shared/api/fields.ts';
import type { FieldQuantity } from '../../src-shared/figures/field/samples.ts';
import { type Flow, sample } from '../../src-solver/analysis/sampling.ts';
import { type WaveMode, sampleWave } from '../../src-solver/waves/modes.ts';

export interface Wave {
  mode: WaveMode;
  /** In radians. */
  phase: number;
  amplitude?: number;
  /** The height of a plan view, which shows the roll too. */
  plane?: number;
}

/** A plan view's usual amplitude bends the rolls plainly, and leaves them whole. */
const PLAN = { amplitude: 0.3, periods: 4, mostPeriods: 12, wavelengths: 2 };

export function waveValues(
  { mode, phase, amplitude = 1 }: Wave,
  quantity: FieldQuantity,
  points: Record<'x' | 'y' | 'z', number[]>,
): Float64Array {
  if (quantity === 'psi' || quantity === 'flux') throw badRequest('A Bloch or spanwise wave can show T, u, v or ω.');
  return sampleWave(mode, quantity, phase, points).map((value) => amplitude * value);
}

/** By default, a whole Bloch wavelength and two spanwise ones, as far as the rolls can still be told apart. */
export function planOf(
  roll: Flow,
  wave: Wave,
  { quantity, window, columns, rows }: FlowView,
): Record<'x' | 'z', number[]> & { values: Float64Array } {
  const { bloch, spanwise } = wave.mode;
  const { alpha } = roll.parameters;
  const period = (2 * Math.PI) / alpha;
  const width =
    period * (bloch > 0 ? Math.min(PLAN.mostPeriods, Math.max(PLAN.periods, Math.ceil(alpha / bloch))) : PLAN.periods);
  const length = Math.min(width, Math.max(width / 2, (2 * Math.PI * PLAN.wavelengths) / spanwise));
  const spread = ([from, to]: FlowView['window']['x'], usual: number, count: number): number[] => {
    const [low, high] = [from ?? 0, to ?? usual];
    if (!(high > low)) throw badRequest('The limits of a plan view must ascend.');
    return range(count).map((k) => low + ((high - low) * k) / (count - 1));
  };
  const [x, y, z] = [spread(window.x, width, columns), [wave.plane ?? 0], spread(window.y, length, rows)];
  const values = waveValues({ ...wave, amplitude: wave.amplitude ?? PLAN.amplitude }, quantity, { x, y, z });
  const steady = sample(roll, quantity, { phase: x.map((each) => each / period - Math.floor(each / period)), y });
  return { x, z, values: values.map((value, k) => value + steady[k % columns]) };
}
