import type { Measurements } from '../rolls/engine.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { GridChecks } from '../task.ts';
import { PHI, type Space, THETA } from './space.ts';
import type { Stepper } from './stepper.ts';

export function measure(stepper: Stepper, state: Vector, parameters: Parameters): Measurements {
  const { space } = stepper;
  const { modes, vertical } = space;
  const [v, theta] = [stepper.velocity(state, parameters), space.field(state, THETA)];
  const dy = (field: Vector): Vector =>
    field.map((_, at) => vertical.slopeAt(field, modes, Math.floor(at / modes), at % modes));
  // A derivative or an integral in x makes sines of the cosines, which have the same mean square.
  const dx = (field: Vector, order: number): Vector =>
    field.map((value, at) => (at % modes ? value * ((at % modes) * parameters.alpha) ** order : 0));
  const meanSquare = (field: Vector): number => space.meanProduct(field, field);
  const nu = space.nusselt(state);
  const pe = (Math.sqrt(parameters.ra) / 2) * Math.sqrt(meanSquare(v) + meanSquare(dx(dy(v), -1)));
  const y = Array.from(vertical.y);
  return {
    nu,
    nuWall: nu,
    nuViscous: 1 + meanSquare(dx(space.field(state, PHI), -1)),
    nuThermal: 1 + meanSquare(dx(theta, 1)) + meanSquare(dy(theta)),
    pe,
    re: pe / parameters.pr,
    meanFlow: 0,
    drift: 0,
    boundaryLayer: 1 / nu,
    unknowns: space.size,
    profile: { y, temperature: y.map((height, j) => theta[j * modes] - height) },
  };
}

/** The highest mode's energy over the greatest. */
function spectralTail({ modes, vertical }: Space, field: Vector): number {
  const energies = Array.from({ length: modes - 1 }, (_, n) =>
    vertical.weights.reduce((sum, weight, j) => sum + weight * field[j * modes + n + 1] ** 2, 0),
  );
  return energies[modes - 2] / Math.max(...energies);
}

/** The checks of the paper's §3.1 that need no second solve. */
export function checkGrid(stepper: Stepper, state: Vector, parameters: Parameters): Omit<GridChecks, 'doublingChange'> {
  const { space } = stepper;
  const { nx, ny, stencil } = space.grid;
  const thickness = 1 / space.nusselt(state);
  const fields = [space.field(state, THETA), stepper.velocity(state, parameters)];
  return {
    nx,
    ny,
    stencil,
    boundaryLayerPoints: space.vertical.y.filter((y) => y > -1 && y + 1 <= thickness).length,
    spectralTail: Math.max(...fields.map((field) => spectralTail(space, field))),
  };
}
