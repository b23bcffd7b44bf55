/** Makes the rows of the table. A verdict always comes from the numbers. */
import type { Claim } from '../../../src-shared/api/paper.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';

export const VERDICT_RULES =
  'A number agrees if the computed one rounds to it, and is close if it is within 1%. A number that the paper gives ' +
  'as approximate agrees within 5%, and is close within 15%. A statement agrees if the computed values bear it out.';

export const shown = (value: number, digits = 4): string => typesetNumber(value, digits);

/** Half a unit of the last digit written, as in "4.429" or "8.5e4". */
function roundingOf(printed: string): number {
  const [mantissa, exponent = '0'] = printed.split('e');
  return 0.5 * 10 ** (Number(exponent) - (mantissa.split('.').at(1) ?? '').length);
}

function compared(where: string, what: string, printed: string, value: number | undefined, limits: number[]): Claim {
  const paper = printed.includes('e') ? shown(Number(printed)) : printed;
  if (value === undefined) return { where, what, paper, computed: 'none', verdict: 'differs' };
  const difference = Number(printed) / value - 1;
  const [agrees, close] = limits.map((limit) => Math.abs(difference) <= limit);
  const computed = shown(value, Math.max(4, printed.replace(/e.*|\D/g, '').replace(/^0+/, '').length + 2));
  return { where, what, paper, computed, verdict: agrees ? 'agrees' : close ? 'close' : 'differs', difference };
}

export function exact(where: string, what: string, printed: string, value: number | undefined): Claim {
  return compared(where, what, printed, value, [roundingOf(printed) / Math.abs(value ?? 1), 0.01]);
}

export function approximate(where: string, what: string, printed: string, value: number | undefined): Claim {
  const claim = compared(where, what, printed, value, [0.05, 0.15]);
  return { ...claim, paper: `≈ ${claim.paper}` };
}

export function statement(where: string, what: string, holds: boolean, computed: string): Claim {
  return { where, what, paper: 'yes', computed, verdict: holds ? 'agrees' : 'differs' };
}

export function untested(where: string, what: string, why: string): Claim {
  return { where, what, paper: 'yes', computed: why, verdict: 'not tested' };
}

export function percent(fraction: number): string {
  const digits = Math.abs(fraction) < 0.1 ? 2 : 0;
  return `${fraction < 0 ? '−' : '+'}${Math.abs(100 * fraction).toFixed(digits)}%`;
}

/** "Pr = 1: 0.31; Pr = 4: 0.30". */
export function byPrandtl(prandtls: readonly number[], describe: (pr: number) => string): string {
  return prandtls.map((pr) => `Pr = ${pr}: ${describe(pr)}`).join('; ');
}
