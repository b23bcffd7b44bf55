import type { Handlers } from '../../src-shared/api/service.ts';
import { criticalPoint, neutralRayleigh, unstableBand } from '../../src-solver/analysis/onset.ts';

export const onsetHandlers: Handlers<'onset'> = {
  describe: ({ walls, ra, alpha }) => ({
    critical: criticalPoint(walls),
    neutralRa: alpha === undefined ? null : neutralRayleigh(alpha, walls),
    band: ra === undefined ? null : unstableBand(ra, walls),
  }),
  curve({ walls, upTo, points }) {
    const band = unstableBand(upTo, walls);
    if (!band) return [];
    return Array.from({ length: points }, (_, index) => {
      const alpha = band.lower * (band.upper / band.lower) ** (index / (points - 1));
      return { ra: neutralRayleigh(alpha, walls), alpha };
    });
  },
};
