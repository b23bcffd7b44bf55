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

export const parametersOf = ({ ra, pr, alpha }: Parameters): Parameters => ({ ra, pr, alpha });

export const PARAMETER_NAMES: Record<keyof Parameters, string> = { ra: 'Ra', pr: 'Pr', alpha: 'α' };

/** As in "Ra = 16000, 20000". */
export function describeValues(name: keyof Parameters, places: Parameters[]): string {
  const values = places
    .map((place) => shortNumber(place[name]))
    .map((value) => (value < 1e6 ? value : value.toExponential().replace('+', '').replace('Infinity', '∞')));
  return `${PARAMETER_NAMES[name]} = ${values.join(', ')}`;
}
