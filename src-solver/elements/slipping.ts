/** A state that has broken a symmetry may have any shape, but must not regain that symmetry, nor pass to its own image. */
import { distance } from '../continuation/coordinates.ts';
import type { Point } from '../continuation/problem.ts';
import { dot } from '../linalg/vector.ts';
import { drifts } from '../symmetry.ts';
import { shapeOf } from './diagnostics.ts';
import { type ElementGrid, symmetryOf } from './grid.ts';
import { transfer } from './interpolation.ts';
import { meshOf } from './mesh.ts';
import { asymmetriesOf, brokenPart } from './parts.ts';
import { relativeWeights } from './scaling.ts';

/** An asymmetry, or the fundamental harmonic, may shrink to this share in one step. */
const MOST_SHRINKING = 0.3;
/**
 * It is not followed down below this size, where about 1e-5 of the parameter is left before a junction. A travelling
 * wave's equations are doubly singular there, and lose their digits sooner.
 */
const NEAR_JUNCTION = { standing: 3e-3, travelling: 0.02 };
/** Less than this is what Newton's method leaves. */
const LEAST_SIZE = 1e-5;

/** Why a state is not on the branch of the one that it was found from. Null if it is. */
export function slipsBack(point: Point<ElementGrid>, from = point): string | null {
  const { grid, state } = point;
  const mesh = meshOf(grid);
  const before = from.grid === grid ? from.state : transfer(from.state, meshOf(from.grid), mesh);
  const isStep = distance(from.parameters, point.parameters) > 0;
  const near = NEAR_JUNCTION[drifts(symmetryOf(grid)) ? 'travelling' : 'standing'];
  const isLost = (size: number, kept: number): boolean =>
    size < LEAST_SIZE || kept < MOST_SHRINKING || (isStep && size < near && kept < 1);

  const weights = relativeWeights(mesh, state);
  const regains = asymmetriesOf(mesh, state).some(({ operation, part, size }) => {
    const earlier = brokenPart(mesh, before, operation);
    return isLost(size, dot(part, earlier, weights) / dot(earlier, earlier, weights));
  });
  if (regains) return 'the state gives way to a more symmetric one';
  const [now, then] = [shapeOf(mesh, state), shapeOf(mesh, before)];
  const kept = (now.sense * now.purity) / (then.sense * then.purity);
  return isLost(now.purity, kept) ? 'the state gives way to another branch, with more rolls in the cell' : null;
}
