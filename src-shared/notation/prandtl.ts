/** JSON has no infinity, so everything that passes through the service spells Pr = ∞ as "inf". */
export type Prandtl = number | 'inf';

export function toPrandtl(value: number): Prandtl {
  return value === Infinity ? 'inf' : value;
}

export function fromPrandtl(value: Prandtl): number {
  return value === 'inf' ? Infinity : value;
}
