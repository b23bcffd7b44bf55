/**
 * Predicts a tall roll. The eddies in its corners shrink with its width, so a step carries their thin layers many
 * thicknesses towards the plate, where no Taylor polynomial can follow. In a coordinate that shrinks with them, they
 * hardly change.
 */
import { type Vector, addScaled, combine, dot, scaleInPlace } from '../linalg/vector.ts';
import type { ElementGrid } from './grid.ts';
import { FIELDS, type Mesh } from './mesh.ts';

/** How far a height moves for a unit stretch. The plate and the mid-plane stay. */
const shiftAt = (y: number): number => Math.min(y + 1, -y);

/** Stretching is used if it leaves less than this share of the change, squared. */
const WORTH_STRETCHING = 0.1;
/** A smaller stretch moves the layers too little to be worth a new mesh. */
const LEAST_STRETCH = 0.01;

/** The change of a state under a unit stretch. Elements stay boxes, so the shift is linear in each. */
function stretchOf(mesh: Mesh, slope: Vector): Vector {
  const change = new Float64Array(mesh.size);
  for (const { bottom, top, first, degreeX, degreeY } of mesh.elements) {
    const rate = (shiftAt(top) - shiftAt(bottom)) / (top - bottom);
    for (let node = first; node < first + (degreeX + 1) * (degreeY + 1); node++) {
      const shift = shiftAt(bottom) + rate * (mesh.y[node] - bottom);
      for (const field of FIELDS) change[field * mesh.nodes + node] = -shift * slope[field * mesh.nodes + node];
    }
  }
  return change;
}

/**
 * The state plus a first-order change, as the stretch that fits the change best and what that leaves. `slope` is the
 * state's derivative in y. The boxes are no longer halves, so they can only be sampled. Null if it would not help.
 */
export function stretched(
  mesh: Mesh,
  { state, slope, change, weights }: Record<'state' | 'slope' | 'change' | 'weights', Vector>,
): { grid: ElementGrid; state: Vector } | null {
  const unit = stretchOf(mesh, slope);
  // Each field's size follows a power law, so that part of the change is an exponential's first term.
  const [grown, rest] = [state.slice(), change.slice()];
  for (const field of FIELDS) {
    const values = mesh.field(state, field);
    const growth = dot(mesh.field(change, field), values, mesh.field(weights, field)) * FIELDS.length;
    scaleInPlace(mesh.field(grown, field), Math.exp(growth));
    addScaled(mesh.field(rest, field), -growth, values);
  }
  const overlap = dot(rest, unit, weights);
  const stretch = overlap / dot(unit, unit, weights);
  const explained = (stretch * overlap) / dot(rest, rest, weights);
  if (!(Math.abs(stretch) > LEAST_STRETCH && 1 - explained < WORTH_STRETCHING)) return null;
  const moved = (y: number): number => y + Math.expm1(stretch) * shiftAt(y);
  const elements = mesh.grid.elements.map((shape) => ({
    ...shape,
    bottom: moved(shape.bottom),
    top: moved(shape.top),
  }));
  return { grid: { ...mesh.grid, elements }, state: combine(grown, [1, rest], [-stretch, unit]) };
}
