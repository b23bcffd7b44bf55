/** The evidence for analysis/single-valued.ts: sweeps across its region meet no fold or crossing, and close up. */
import { expect, test } from 'vitest';
import { typicalAlpha } from '../../../src-solver/analysis/families.ts';
import { unstableBand } from '../../../src-solver/analysis/onset.ts';
import { SINGLE_VALUED } from '../../../src-solver/analysis/single-valued.ts';
import { relativeError, run, solve } from '../support.ts';

const PRANDTL_NUMBERS = [0.01, 0.03, 0.1, 0.3, 1, 2, 4, 7, 15, 100, Infinity];
const RAYLEIGH_NUMBERS = [3e3, 1e4, 1e5, 1e6, 3e6, 1e7, 1e8, 1e9, 1e10];

const cases = Object.entries(SINGLE_VALUED).flatMap(([walls, region]) =>
  PRANDTL_NUMBERS.flatMap((pr) =>
    RAYLEIGH_NUMBERS.filter((ra) => ra <= region.highestRayleigh(pr)).map((ra) => ({ walls, pr, ra })),
  ),
);

test.each(cases)(
  '$walls, Pr = $pr, Ra = $ra',
  ({ walls, pr, ra }) => {
    const settings = { walls, tolerance: 1e-5 };
    for (const edge of [SINGLE_VALUED[walls].lowestAlpha(ra), 0.9 * unstableBand(ra, walls).upper]) {
      const stops = [typicalAlpha('wide', ra, walls), edge].map((alpha) => ({ ra, pr, alpha }));
      const { solutions, events, notes } = run({ kind: 'branch', stops, ...settings });
      expect({ events, notes }).toEqual({ events: [], notes: [] });
      expect(relativeError(solutions[1].nu, solve(stops[1], settings).nu)).toBeLessThan(1e-4);
    }
  },
  600_000,
);
