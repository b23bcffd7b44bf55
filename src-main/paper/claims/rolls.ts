/** Onset, and the rolls that the paper draws. */
import type { Claim } from '../../../src-shared/api/paper.ts';
import { criticalPoint, unstableBand } from '../../../src-solver/analysis/onset.ts';
import type { Findings } from '../findings.ts';
import { PRINTED_ROLLS } from '../study.ts';
import { approximate, exact, shown, statement } from './claim.ts';

const figureOf = (pr: number, ra: number): string => `Fig. ${ra === 1e8 ? 10 : { 100: 7, 10: 8, 1: 9 }[pr]}`;

export function rollClaims(findings: Findings): Claim[] {
  const onset = criticalPoint('no-slip');
  const alphaClaim = (pr: number, ra: number, maximum: number, printed: string): Claim =>
    exact(
      figureOf(pr, ra),
      `α of maximum ${maximum} at Pr = ${pr}, Ra = ${shown(ra)}`,
      printed,
      findings.maximum(pr, ra, maximum).alpha,
    );
  const [first, second] = [1, 2].map((maximum) => findings.maximum(100, 1e5, maximum).nu);
  return [
    exact('§2.3', 'Ra at onset', '1708', onset.ra),
    exact('§1', 'α at onset', '1.5585', onset.alpha),
    approximate(
      '§4.2',
      'Upper limit of α over Ra^¼, at Ra = 10⁹',
      '0.5',
      Number(unstableBand(1e9, 'no-slip')?.upper) / 1e9 ** 0.25,
    ),
    ...PRINTED_ROLLS.map((roll) => {
      const what = `Nu at Pr = ${roll.pr}, Ra = ${shown(roll.ra)}, α = ${roll.alpha}`;
      return exact(figureOf(roll.pr, roll.ra), what, String(roll.nu), findings.roll(roll).nu);
    }),
    alphaClaim(100, 1e5, 1, '3.0'),
    alphaClaim(100, 1e5, 2, '4.3'),
    alphaClaim(10, 2e6, 1, '3.35'),
    alphaClaim(10, 2e6, 2, '10.45'),
    alphaClaim(1, 3e5, 1, '3.7'),
    alphaClaim(1, 3e5, 2, '8.1'),
    alphaClaim(1, 1e8, 1, '9.5'),
    alphaClaim(10, 1e8, 2, '27.86'),
    statement(
      'Fig. 7',
      'At Pr = 100, Ra = 10⁵ the second maximum is the higher',
      second > first,
      `first ${shown(first, 7)}, second ${shown(second, 7)}`,
    ),
    exact(
      '§4.3',
      'Nu of Fig. 9 at α = 3.7, if Ra = 5×10⁵ as the text says and not 3×10⁵ as the caption does',
      '7.058',
      findings.roll({ pr: 1, ra: 5e5, alpha: 3.7 }).nu,
    ),
  ];
}
