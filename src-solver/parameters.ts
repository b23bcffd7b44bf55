export type Walls = 'no-slip' | 'free-slip';

/** Half-height units: the period is 2π/α, Ra is on the full height, and Pr may be Infinity. */
export interface Parameters {
  ra: number;
  pr: number;
  alpha: number;
}

export function describeParameters({ ra, pr, alpha }: Parameters): string {
  const short = (value: number): number => Number(value.toPrecision(6));
  const prandtl = Number.isFinite(pr) ? short(pr) : '∞';
  return `Ra = ${short(ra).toExponential().replace('+', '')}, Pr = ${prandtl}, α = ${short(alpha)}`;
}
