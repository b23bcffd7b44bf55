import { neutralRayleigh } from '../analysis/onset.ts';
import { combine } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { ALONG_RA } from '../continuation/coordinates.ts';
import { workingAccuracy } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import type { RollEngine } from './engine.ts';

/** Each has a third of the last one's amplitude. */
const MAX_ATTEMPTS = 5;

/**
 * A weak roll at the α and Pr given, and at a Rayleigh number that is not far above the one given. Fixing the
 * amplitude and freeing Ra keeps Newton's method from falling to conduction.
 */
export function weakRoll<Grid>(engine: RollEngine<Grid>, near: Parameters, resolution: number): Point<Grid> {
  const neutral = neutralRayleigh(near.alpha, engine.walls);
  // Nu − 1 is about the supercriticality, and weakly nonlinear theory holds while that is below 1/α².
  let amplitude = Math.sqrt(Math.min(Math.log(near.ra / neutral), 0.3 / (1 + near.alpha ** 2)));
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++, amplitude /= 3) {
    const parameters = { ...near, ra: neutral * Math.exp(amplitude ** 2) };
    const { point, mode } = engine.conduction(parameters, resolution);
    const guess = { ...point, state: combine(point.state, [amplitude, mode]) };
    const plane = { direction: ALONG_RA, normal: { state: mode, parameter: 0 }, parameterWeight: 1 };
    const roll = newton(engine, guess, workingAccuracy(guess), plane);
    if (roll) return roll;
  }
  throw new SolveError(`no roll branches from conduction near ${describeParameters({ ...near, ra: neutral })}`);
}
