/** What a request may ask for, and what it gets when it does not say. Help texts quote these. */
export const LIMITS = {
  maxRayleigh: 1e16,
  minPrandtl: 0.005,
  minAlpha: 0.1,
  /** No narrower roll exists at the largest Ra. */
  maxAlpha: 5000,
  minTolerance: 1e-10,
  maxTolerance: 1e-3,
  maxPoints: 10_000,
  maxNameLength: 200,
} as const;

export const DEFAULTS = {
  walls: 'no-slip',
  method: 'direct',
  tolerance: 1e-8,
  /** For a sweep with no α. */
  track: 'all',
  /** For a range of Ra or Pr. */
  perDecade: 4,
  /** For a range of α. */
  points: 21,
} as const;
