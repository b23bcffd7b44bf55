/** What a request may ask for, and what it gets when it does not say. Help texts quote these. */
/** As the start of a range of Ra: as low as each branch has rolls. */
export const ONSET = 0;

/** The events at which a sweep can stop. A switch may give orbits, which have two more. */
export const SWEEP_STOPS = ['fold', 'hopf', 'branch-point', 'any'] as const;
export const SWITCH_STOPS = ['fold', 'hopf', 'branch-point', 'period-doubling', 'torus', 'any'] as const;

export const LIMITS = {
  maxRayleigh: 1e18,
  minPrandtl: 0.005,
  minAlpha: 0.1,
  /** No narrower roll exists at the largest Ra. */
  maxAlpha: 16_000,
  minTolerance: 1e-10,
  maxTolerance: 1e-3,
  maxPoints: 10_000,
  maxNameLength: 200,
  /** The flow map's grid. */
  minNx: 8,
  maxNx: 4096,
  minNy: 9,
  maxNy: 2049,
  maxGridPoints: 2_200_000,
  minStencil: 3,
  maxStencil: 13,
  minMapTime: 0.01,
  maxMapTime: 100,
  /** For each symmetry. */
  maxEigenvalues: 40,
  /** Far beyond the neutral curve at any Ra where waves can be afforded. */
  maxSpanwise: 1000,
  minDuration: 0.1,
  maxDuration: 1e5,
  minAmplitude: 1e-12,
  maxAmplitude: 1,
  maxNoiseSeed: 2 ** 32 - 1,
  /** Of a diagram. */
  maxDepth: 4,
} as const;

export const DEFAULTS = {
  walls: 'no-slip',
  method: 'direct',
  tolerance: 1e-8,
  /** For a flow map that chooses its own grid. */
  flowMapTolerance: 1e-6,
  /** The solver's own, which a request that names none leaves to it. */
  stencil: 9,
  /** For a sweep with no α. */
  track: 'all',
  /** For a range of Ra or Pr. */
  perDecade: 4,
  /** For a range of α. */
  points: 21,
  /** For each symmetry. */
  eigenvalues: 6,
  /** Of an evolution, in free-fall units. */
  duration: 200,
  amplitude: 1e-4,
  noiseSeed: 1,
  /** Of a diagram. */
  depth: 2,
  /** Two bifurcations between the same stops may hide each other, so a diagram has more stops than a sweep. */
  diagramPerDecade: 8,
} as const;

/** What figures ask of `onset.curve`. */
export const WHOLE_NEUTRAL_CURVE = { upTo: LIMITS.maxRayleigh, points: 400 };
