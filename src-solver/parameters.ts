export type Walls = 'no-slip' | 'free-slip';

/** Both kinds of plate fix T and have v = 0. Their last condition makes either u or the vorticity vanish there. */
export const VANISHES_ON: Record<Walls, 'velocity' | 'vorticity'> = { 'no-slip': 'velocity', 'free-slip': 'vorticity' };

/** Half-height units: the period is 2π/α, Ra is on the full height, and Pr may be Infinity. */
export interface Parameters {
  ra: number;
  pr: number;
  alpha: number;
}

export const shortNumber = (value: number): number => Number(value.toPrecision(6));

export function describeFluid({ ra, pr }: Omit<Parameters, 'alpha'>): string {
  return `Ra = ${shortNumber(ra).toExponential().replace('+', '')}, Pr = ${Number.isFinite(pr) ? shortNumber(pr) : '∞'}`;
}

export function describeParameters(parameters: Parameters): string {
  return `${describeFluid(parameters)}, α = ${shortNumber(parameters.alpha)}`;
}
