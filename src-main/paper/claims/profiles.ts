/** §4.4: stratification of the mean temperature, and the comparison with turbulence. */
import type { Claim } from '../../../src-shared/api/paper.ts';
import { grossmannLohse } from '../../../src-shared/literature/grossmann-lohse.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { PRANDTLS, PRIMARY_ALPHA, RA_OF_PRANDTL_SCAN } from '../study.ts';
import { byPrandtl, percent, shown, statement, untested } from './claim.ts';

/** A core counts as marginal if its gradient is below this share of conduction's. */
const MARGINAL = 0.05;
/** What "in agreement" with a theory of turbulence is taken to mean. */
const AGREEMENT = 0.2;

export function profileClaims(findings: Findings): Claim[] {
  /** d⟨T⟩/dy between neighbouring nodes, from the plate to the middle. Positive is stable. */
  const gradients = (solution: Solution): number[] => {
    const { y, temperature } = findings.profileOf(solution);
    return y
      .filter((height) => height < 0)
      .map((height, k) => (temperature[k + 1] - temperature[k]) / (y[k + 1] - height));
  };
  const central = (solution: Solution): number => Number(gradients(solution).at(-1));
  const centralAt = (pr: number, ra = RA_OF_PRANDTL_SCAN): number => central(findings.optimum(pr, ra));
  const gradientText = (solution: Solution): string => `d⟨T⟩/dy = ${shown(central(solution), 2)} at y = 0`;
  const primary = findings.roll({ pr: 10, ra: 2e6, alpha: PRIMARY_ALPHA });
  const [first, second] = [1, 2].map((maximum) => findings.maximum(10, 2e6, maximum));
  const drawn = [1, 10].flatMap((pr) => findings.optima(pr).filter(({ ra }) => ra >= 2e5 && ra <= 1e8));
  const layered = drawn.filter((solution) => Math.max(...gradients(solution)) > 0);
  const alongRa = (pr: number, rayleighs: number[]): string =>
    rayleighs.map((ra) => `${shown(centralAt(pr, ra), 2)} at ${shown(ra)}`).join(', ');
  const gaps = findings
    .prandtlScan()
    .filter(({ pr }) => Number(pr) >= 0.5)
    .map(({ ra, pr, nu }) => nu / grossmannLohse(ra, Number(pr)).nu - 1);

  return [
    statement(
      'Fig. 12',
      'Pr = 10, Ra = 2×10⁶: the primary roll has a nearly isothermal core',
      Math.abs(central(primary)) < MARGINAL,
      gradientText(primary),
    ),
    statement(
      'Fig. 12',
      'There the first maximum is marginally stable in the middle',
      Math.abs(central(first)) < MARGINAL,
      gradientText(first),
    ),
    statement(
      'Fig. 12',
      'There the optimum is unstably stratified in the middle',
      central(second) < 0,
      gradientText(second),
    ),
    statement(
      'Fig. 13',
      'Pr = 10: the middle grows more unstable with Ra',
      centralAt(10, 1e8) < centralAt(10, 1e6),
      `d⟨T⟩/dy = ${alongRa(10, [1e6, 1e7, 1e8])}`,
    ),
    statement(
      'Fig. 14',
      'Pr = 1: the middle is nearly marginal, and leans to stable',
      [1e5, 1e6, 1e7, 1e8].every((ra) => centralAt(1, ra) > -MARGINAL) && centralAt(1, 1e5) > 0,
      `d⟨T⟩/dy = ${alongRa(1, [1e5, 1e6, 1e7, 1e8])}`,
    ),
    statement(
      'Fig. 15',
      'Ra = 5×10⁵: the middle is stable at Pr = 1, 4 and 7, and unstable at 10 and 100',
      PRANDTLS.every((pr) => centralAt(pr) > 0 === pr <= 7),
      `d⟨T⟩/dy at ${byPrandtl(PRANDTLS, (pr) => shown(centralAt(pr), 2))}`,
    ),
    statement(
      '§4.4',
      'Every optimum has a stably stratified region (Pr = 1 and 10, Ra from 2×10⁵ to 10⁸)',
      layered.length === drawn.length,
      `${layered.length} of ${drawn.length} do`,
    ),
    statement(
      'Fig. 16',
      `The optimum is within ${100 * AGREEMENT}% of Grossmann-Lohse theory for 0.5 ≤ Pr ≤ 100`,
      gaps.every((gap) => Math.abs(gap) <= AGREEMENT),
      `from ${percent(Math.min(...gaps))} to ${percent(Math.max(...gaps))}`,
    ),
    untested(
      'Fig. 16',
      'It agrees with the 3D simulations of Verzicco & Camussi 1999',
      'their data were not available',
    ),
    untested(
      '§4.3',
      'First maxima have coiling arms, and second maxima one plain plume',
      'judge by eye, in Figs. 7 to 11',
    ),
    untested('§3.3', 'A flow-map time near 0.6 is the quickest at Ra = 10⁵', 'it depends on the program'),
  ];
}
