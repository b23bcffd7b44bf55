import { RUNS_AND_SOLUTIONS } from './migrations/1-runs-and-solutions.ts';
import { DELETED_BRANCHES, FITS } from './migrations/2-workbench.ts';
import { EVOLUTIONS, FLOW_MAP, STABILITY } from './migrations/3-dynamics.ts';
import { DATASETS } from './migrations/4-datasets.ts';
import { EXCHANGE } from './migrations/4-exchange.ts';
import { STATES } from './migrations/5-identity.ts';
import { DELETED_RUNS, FIGURES } from './migrations/6-figures.ts';
import { BALLOONS, PERTURBATIONS } from './migrations/7-waves.ts';
import { BIFURCATIONS } from './migrations/8-bifurcations.ts';

/** "Nuss" in ASCII. */
export const APPLICATION_ID = 0x4e757373;

/** Entry n takes a library from format n to n + 1. Append; never edit one that has been released. */
export const MIGRATIONS: readonly string[] = [
  RUNS_AND_SOLUTIONS,
  DELETED_BRANCHES + FITS,
  FLOW_MAP + STABILITY + EVOLUTIONS,
  DATASETS + EXCHANGE,
  STATES,
  FIGURES + DELETED_RUNS,
  PERTURBATIONS + BALLOONS,
  BIFURCATIONS,
];
