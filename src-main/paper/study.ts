/** Every computation behind Sondak, Smith & Waleffe 2015, as ordinary requests. */
import type { RequestInput } from '../../src-shared/requests/schemas.ts';
import { unstableBand } from '../../src-solver/analysis/onset.ts';

export const PRANDTLS = [1, 4, 7, 10, 100] as const;
export const PRIMARY_ALPHA = 1.5585;
export const RA_OF_PRANDTL_SCAN = 5e5;

/** The Ra of each curve of Nu(α), by Pr. The paper names the ends of each family and a few curves between. */
export const FAMILIES: Record<number, number[]> = {
  1: [2e4, 5e4, 1e5, 1.5e5, 2e5, 3e5],
  7: [5e4, 1e5, 2e5, 5e5, 1e6, 2e6, 3e6, 4e6],
  10: [5e4, 9e4, 2e5, 3e5, 5e5, 1e6, 2e6],
  100: [2e4, 5e4, 8.5e4, 1e5, 1.3e5, 2e5, 5e5],
};

/** The rolls whose α the paper prints, with the Nu that it prints. */
export const PRINTED_ROLLS = [
  { pr: 100, ra: 1e5, alpha: PRIMARY_ALPHA, nu: 4.429 },
  { pr: 100, ra: 1e5, alpha: 3, nu: 4.819 },
  { pr: 100, ra: 1e5, alpha: 4.3, nu: 4.821 },
  { pr: 10, ra: 2e6, alpha: 3.35, nu: 11.009 },
  { pr: 10, ra: 2e6, alpha: 10.45, nu: 11.391 },
  { pr: 1, ra: 3e5, alpha: 3.7, nu: 7.058 },
  { pr: 1, ra: 3e5, alpha: 8.1, nu: 5.473 },
  { pr: 1, ra: 1e8, alpha: 9.5, nu: 41.49 },
  { pr: 10, ra: 1e8, alpha: 27.86, nu: 35.63 },
] as const;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** From 10^3.5 to 10⁹. */
export const QUARTER_DECADES = Array.from({ length: 23 }, (_, k) => rounded(10 ** (3.5 + k / 4), 12));
const NAMED_RAYLEIGHS = [2e3, 2e5, 3e5, 5e5, 2e6];
/** At Pr = 100 the two maxima coexist for a fifth of a decade. */
const COEXISTENCE = [9.2e4, 9.5e4, 1.1e5, 1.2e5, 1.3e5, 1.4e5];

/** Lines are smooth to the eye long before this, and the table's figures have five digits at most. */
const CURVE_TOLERANCE = 1e-5;
const TRACK_TOLERANCE = 1e-7;

export interface Part {
  role: 'tracks' | 'curve' | 'roll' | 'prandtl-scan';
  request: RequestInput;
}

function tracks(pr: number): Part {
  const ra = [...QUARTER_DECADES, ...NAMED_RAYLEIGHS, ...(pr === 100 ? COEXISTENCE : [])].sort((a, b) => a - b);
  return {
    role: 'tracks',
    request: { kind: 'sweep', ra, pr: [pr], tolerance: TRACK_TOLERANCE, name: 'Paper: maxima' },
  };
}

/** Up to just short of the neutral curve, with more points among the wide rolls. */
function curve(pr: number, ra: number, lowest = 1.2, points = 44): Part {
  const highest = 0.998 * (unstableBand(ra, 'no-slip')?.upper ?? lowest);
  const alpha = Array.from({ length: points }, (_, k) =>
    rounded(lowest + (highest - lowest) * (k / (points - 1)) ** 1.3, 5),
  );
  const name = `Paper: Nu(α)`;
  return { role: 'curve', request: { kind: 'sweep', ra: [ra], pr: [pr], alpha, tolerance: CURVE_TOLERANCE, name } };
}

/** The longest come first, so that the cores finish together. */
export function paperStudy(): Part[] {
  const prandtls = { from: 0.25, to: 100, points: 16 };
  const rolls = [...PRINTED_ROLLS, { pr: 10, ra: 2e6, alpha: PRIMARY_ALPHA }, { pr: 1, ra: 5e5, alpha: 3.7 }];
  return [
    ...PRANDTLS.map(tracks),
    curve(7, 1e9, 8, 36),
    curve(4, 3e5),
    ...Object.entries(FAMILIES).flatMap(([pr, rayleighs]) => rayleighs.map((ra) => curve(Number(pr), ra))),
    {
      role: 'prandtl-scan',
      request: {
        kind: 'sweep',
        ra: [RA_OF_PRANDTL_SCAN],
        pr: prandtls,
        tolerance: TRACK_TOLERANCE,
        name: 'Paper: Nu(Pr)',
      },
    },
    ...rolls.map(({ ra, pr, alpha }): Part => ({ role: 'roll', request: { kind: 'solve', ra, pr, alpha } })),
  ];
}
