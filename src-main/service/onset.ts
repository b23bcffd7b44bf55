import type { Handlers, OnsetPoint } from '../../src-shared/api/service.ts';
import type { Walls } from '../../src-shared/requests/schemas.ts';
import { criticalPoint, neutralRayleigh, unstableBand } from '../../src-solver/analysis/onset.ts';

export const onsetHandlers: Handlers<'onset'> = {
  describe: ({ walls, ra, alpha }) => ({
    critical: criticalPoint(walls),
    neutralRa: alpha === undefined ? null : neutralRayleigh(alpha, walls),
    band: ra === undefined ? null : unstableBand(ra, walls),
  }),
  curve: neutralCurve,
};

export function neutralCurve({ walls, upTo, points }: { walls: Walls; upTo: number; points: number }): OnsetPoint[] {
  const band = unstableBand(upTo, walls);
  if (!band) return [];
  return Array.from({ length: points }, (_, index) => {
    const alpha = band.lower * (band.upper / band.lower) ** (index / (points - 1));
    return { ra: neutralRayleigh(alpha, walls), alpha };
  });
}
