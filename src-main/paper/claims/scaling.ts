/** §4.2: power laws, fitted by least squares at quarter decades. */
import type { Claim } from '../../../src-shared/api/paper.ts';
import { type PowerLaw, fitPowerLaw } from '../../../src-shared/fitting/power-law.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { PRANDTLS, PRIMARY_ALPHA, QUARTER_DECADES } from '../study.ts';
import { byPrandtl, exact, shown, statement } from './claim.ts';

function lawOf(solutions: Solution[], value: (solution: Solution) => number, from = 1e7, exponent?: number): PowerLaw {
  const evenlySpaced = solutions.filter(({ ra }) => ra >= from && QUARTER_DECADES.includes(ra));
  return fitPowerLaw(
    evenlySpaced.map((solution) => ({ x: solution.ra, y: value(solution) })),
    exponent,
  );
}

function lawClaims(what: string, [prefactor, exponent]: [string, string], law: PowerLaw): Claim[] {
  return [
    exact('§4.2', `${what}: prefactor`, prefactor, law.prefactor),
    exact('§4.2', `${what}: exponent`, exponent, law.exponent),
  ];
}

export function scalingClaims(findings: Findings): Claim[] {
  const excess = ({ nu }: Solution): number => nu - 1;
  const alpha = (solution: Solution): number => solution.alpha;
  const exponentOf = (pr: number): number => lawOf(findings.optima(pr), excess).exponent;
  const prefactorOf = (pr: number, maximum: number): number =>
    lawOf(findings.track(pr, maximum), excess, 1e7, 0.31).prefactor;
  const widthExponent = (pr: number): number => lawOf(findings.track(pr, 1), alpha).exponent;
  const narrowExponent = lawOf(findings.track(1, 2), excess).exponent;
  const widest = Math.min(...PRANDTLS.flatMap((pr) => findings.optima(pr).map(alpha)));

  return [
    ...lawClaims(
      'Pr = 7, 10⁷ to 10⁹, Nu against Ra',
      ['0.115', '0.31'],
      lawOf(findings.track(7, 1), ({ nu }) => nu),
    ),
    ...lawClaims('The same law read as Nu − 1', ['0.115', '0.31'], lawOf(findings.track(7, 1), excess)),
    ...lawClaims('Pr = 7, 10⁷ to 10⁹, α₁ against Ra', ['0.133', '0.217'], lawOf(findings.track(7, 1), alpha)),
    ...lawClaims('Pr = 7, 10⁶ to 10⁹, α₂ against Ra', ['0.257', '0.256'], lawOf(findings.track(7, 2), alpha, 1e6)),
    statement(
      '§4.2',
      'The exponent of the optimal Nu − 1 is within 0.01 of 0.31 at every Pr',
      PRANDTLS.every((pr) => Math.abs(exponentOf(pr) - 0.31) <= 0.01),
      byPrandtl(PRANDTLS, (pr) => shown(exponentOf(pr), 3)),
    ),
    statement(
      '§4.2',
      'The exponent of α₁ is within 0.02 of 0.217 at Pr = 1, 4 and 10',
      [1, 4, 10].every((pr) => Math.abs(widthExponent(pr) - 0.217) <= 0.02),
      byPrandtl([1, 4, 10], (pr) => shown(widthExponent(pr), 3)),
    ),
    statement(
      'Fig. 6',
      'Pr = 1: the prefactor of Ra^0.31 is above 0.115 on the first maximum, and below on the second',
      prefactorOf(1, 1) > 0.115 && prefactorOf(1, 2) < 0.115,
      `${shown(prefactorOf(1, 1), 3)} and ${shown(prefactorOf(1, 2), 3)}`,
    ),
    exact('Fig. 6', 'Pr = 1: the exponent of Nu − 1 on the second maximum', '0.31', narrowExponent),
    statement(
      '§4.3',
      'Every optimal α is above that of onset',
      widest > PRIMARY_ALPHA,
      `the least is ${shown(widest, 5)}`,
    ),
  ];
}
