/** How the request schemas word their complaints. */
import * as z from 'zod';

/** Words every failure of a schema as "<rule>, not <what was given>". */
export function rule(words: string): { error: (issue: { input?: unknown }) => string } {
  // A rule with no subject is for a message that names the key itself.
  const text = words.trimStart();
  return { error: ({ input }) => (input === undefined ? `${text}, and is missing` : `${text}, not ${quote(input)}`) };
}

export function quote(input: unknown): string {
  if (typeof input !== 'number') return JSON.stringify(input).slice(0, 40);
  return Math.abs(input) >= 1e6 ? input.toExponential().replace('+', '') : String(input);
}

export function oneOf<const T extends readonly string[]>(name: string, values: T): z.ZodEnum<{ [K in T[number]]: K }> {
  return z.enum(values, rule(`${name} must be ${values.join(' or ')}`));
}

export function numberFrom(name: string, min: number, max: number): z.ZodNumber {
  return z
    .number(rule(`${name} must be from ${min} to ${max}`))
    .min(min)
    .max(max);
}

export function wholeNumberFrom(name: string, min: number, max: number): z.ZodInt {
  return z
    .int(rule(`${name} must be a whole number from ${min} to ${max}`))
    .min(min)
    .max(max);
}
