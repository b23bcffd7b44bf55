/** The evolution form as the user has typed it, and the request that it stands for. */
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import { formatScientific, parseNumber } from '../../src-shared/notation/numbers.ts';
import type { EvolveRequest, RequestInput } from '../../src-shared/requests/schemas.ts';
import { GRID_MISTAKE, type GridDraft, readGrid } from '../runs/grid-draft.ts';

export interface EvolutionDraft extends GridDraft {
  /** Null for noise. */
  mode: number | null;
  seed: string;
  breaksMirror: boolean;
  amplitude: string;
  duration: string;
}

export const FIRST_DRAFT: EvolutionDraft = {
  mode: null,
  breaksMirror: true,
  seed: `${DEFAULTS.noiseSeed}`,
  amplitude: formatScientific(DEFAULTS.amplitude),
  duration: `${DEFAULTS.duration}`,
  grid: '',
  stencil: null,
};

/** Throws at a mistyped field. Whether the numbers make sense is for the service to say. */
export function requestOf(draft: EvolutionDraft, solution: number): RequestInput {
  function numberIn(field: 'seed' | 'amplitude' | 'duration'): number {
    const value = parseNumber(draft[field]);
    if (value === undefined) throw new Error(`The ${field} must be a number, such as ${FIRST_DRAFT[field]}.`);
    return value;
  }
  const grid = readGrid(draft);
  if (!grid) throw new Error(GRID_MISTAKE);
  return {
    ...{ kind: 'evolve', solution, ...grid },
    perturbation: draft.mode === null ? { kind: 'noise', seed: numberIn('seed') } : { kind: 'mode', mode: draft.mode },
    perturbations: draft.breaksMirror ? 'planar' : undefined,
    amplitude: numberIn('amplitude'),
    duration: numberIn('duration'),
  };
}

export function draftOfEvolution(request: EvolveRequest): EvolutionDraft {
  const { perturbation, amplitude, duration, grid, stencil } = request;
  return {
    ...FIRST_DRAFT,
    breaksMirror: request.perturbations === 'planar',
    ...(perturbation.kind === 'mode' ? { mode: perturbation.mode } : { seed: `${perturbation.seed}` }),
    ...{ amplitude: formatScientific(amplitude, 15), duration: `${duration}` },
    ...{ grid: grid ? `${grid.nx}x${grid.ny}` : '', stencil: stencil ?? null },
  };
}
