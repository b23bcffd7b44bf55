/** §4.1: where the maxima of Nu over α appear, vanish and change places. */
import type { Claim } from '../../../src-shared/api/paper.ts';
import type { EventType } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { approximate, byPrandtl, exact, shown, statement } from './claim.ts';

export function maximaClaims(findings: Findings): Claim[] {
  const raOf = (pr: number, type: EventType, maximum: number): number | undefined =>
    findings.events(pr, type).find((event) => event.maximum === maximum)?.ra;
  const appearsBetween = (pr: number, low: number, high: number): Claim => {
    const ra = raOf(pr, 'maximum-appears', 2) ?? NaN;
    const what = `Pr = ${pr}: two maxima for Ra ≥ ${shown(high)}, and one below ${shown(low)}`;
    return statement('§4.1', what, ra >= low && ra <= high, `the second appears at ${shown(ra)}`);
  };
  const peakOf = (pr: number): { ra: number; ratio: number } =>
    findings.ratios(pr).reduce((a, b) => (b.ratio > a.ratio ? b : a));
  const lastOf = (pr: number): { ra: number; ratio: number } =>
    findings.ratios(pr).reduce((a, b) => (b.ra > a.ra ? b : a));
  const lostLead = raOf(10, 'crossover', 1);
  const leaders = (ra: number, prandtls: number[]): string =>
    byPrandtl(prandtls, (pr) => `maximum ${findings.optimum(pr, ra).maximum ?? ''}`);

  return [
    statement(
      'Fig. 1',
      'At Ra = 3×10⁵ the first maximum leads at Pr = 1, and the second at Pr = 10',
      findings.optimum(1, 3e5).maximum === 1 && findings.optimum(10, 3e5).maximum === 2,
      leaders(3e5, [1, 4, 10]),
    ),
    appearsBetween(1, 1e5, 2e5),
    approximate('§4.1', 'Pr = 7: Ra at which the second maximum appears', '1e5', raOf(7, 'maximum-appears', 2)),
    approximate('§4.1', 'Pr = 10: Ra at which the second maximum appears', '9e4', raOf(10, 'maximum-appears', 2)),
    approximate('§4.1', 'Pr = 10: Ra at which it takes the lead', '2e5', raOf(10, 'crossover', 2)),
    statement(
      '§4.1',
      'Pr = 10: the second maximum keeps the lead',
      lostLead === undefined,
      lostLead === undefined ? 'it does, to 10⁹' : `it loses it at ${shown(lostLead, 5)}`,
    ),
    approximate('§4.1', 'Pr = 100: Ra at which the second maximum appears', '8.5e4', raOf(100, 'maximum-appears', 2)),
    approximate('§4.1', 'Pr = 100: Ra at which the two are equal', '1e5', raOf(100, 'crossover', 2)),
    approximate('§4.2', 'Pr = 100: Ra at which the first maximum vanishes', '1.3e5', raOf(100, 'maximum-vanishes', 1)),
    statement(
      'Fig. 3',
      'At Pr = 1, 4 and 7 the second maximum never leads',
      [1, 4, 7].every((pr) => findings.events(pr, 'crossover').length === 0),
      `greatest Nu₂/Nu₁ at ${byPrandtl([1, 4, 7], (pr) => shown(peakOf(pr).ratio))}`,
    ),
    exact('§4.1', 'Pr = 7: the greatest Nu₂/Nu₁', '0.996', peakOf(7).ratio),
    approximate('§4.1', 'Pr = 7: Ra of that greatest ratio, among the points computed', '2e6', peakOf(7).ra),
    statement(
      'Fig. 2',
      'Pr = 7: by Ra = 10⁹ the second maximum has receded',
      lastOf(7).ratio < peakOf(7).ratio,
      `Nu₂/Nu₁ = ${shown(lastOf(7).ratio)}`,
    ),
    statement(
      '§4.1',
      'At Pr = 4, 7 and 10 the maxima coexist to the highest Ra',
      [4, 7, 10].every((pr) => lastOf(pr).ra === 1e9),
      byPrandtl([4, 7, 10], (pr) => `to ${shown(lastOf(pr).ra)}`),
    ),
    statement(
      '§4.1',
      'Pr = 1: the second maximum disappears again',
      raOf(1, 'maximum-vanishes', 2) !== undefined,
      `it is found up to Ra = ${shown(lastOf(1).ra)}, where Nu₂/Nu₁ = ${shown(lastOf(1).ratio, 3)}`,
    ),
  ];
}
