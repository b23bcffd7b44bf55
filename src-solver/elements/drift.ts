/**
 * A travelling wave is steady in a frame that moves with its drift c, where no-slip plates slide at −c and ψ is some q
 * on the lower plate and −q on the upper. These two unknowns have two equations: the plates feel no mean stress, as
 * there is no mean pressure gradient, and T has none of sin αx cos(πy/2), which fixes the wave's place. Free-slip
 * plates feel no stress anyway, and the wave drifts at c = q past the fluid's mean.
 */
import { type Vector, addScaled } from '../linalg/vector.ts';
import { VANISHES_ON } from '../parameters.ts';
import { OF_SHIFT, drifts, signUnder } from '../symmetry.ts';
import type { Constraints } from './constraints.ts';
import { symmetryOf } from './grid.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE, remembered } from './mesh.ts';

/** For each node, −1 if its copy drifts the other way. */
export const driftSigns = remembered((mesh: Mesh) =>
  mesh.x.map((_, node) => signUnder(mesh.operationAt(node), OF_SHIFT)),
);

/** For each node, its weight in the mean along the plate, with its copy's sign, over its weight in the cell. */
const plateWeights = remembered((mesh: Mesh): Vector => {
  const weights = new Float64Array(mesh.nodes);
  for (const { bottom, top, first, degreeX, y } of mesh.elements) {
    const weight = (2 * driftSigns(mesh)[first]) / ((top - bottom) * y.weights[0]);
    if (bottom === -1) weights.fill(weight, first, first + degreeX + 1);
  }
  return weights;
});

/** The mean of ω on the lower plate less that on the upper, halved. */
export const plateStress = (mesh: Mesh, state: Vector): number =>
  mesh.meanProduct(plateWeights(mesh), mesh.field(state, OMEGA));

/** ⟨y f⟩ over the whole cell, for a field with the parities of ω. */
export function firstMoment(mesh: Mesh, values: Vector): number {
  const signs = driftSigns(mesh);
  return values.reduce((sum, value, node) => sum + mesh.weights[node] * signs[node] * mesh.y[node] * value, 0);
}

/** A change of state with q = 1, and nothing off the plate. */
export function unitFlux(constraints: Constraints): Vector {
  const { mesh, plate } = constraints;
  const flux = new Float64Array(mesh.size);
  for (const node of plate) flux[PSI * mesh.nodes + node] = driftSigns(mesh)[node];
  return constraints.join(flux);
}

/** q, which is zero unless the state drifts. The first copy is the state itself. */
export const fluxOf = (mesh: Mesh, state: Vector): number =>
  drifts(symmetryOf(mesh.grid)) ? state[PSI * mesh.nodes + mesh.y.indexOf(-1)] : 0;

/** c. Integration by parts gives ⟨yω⟩ = c − q between no-slip plates. */
export function driftOf(mesh: Mesh, state: Vector): number {
  if (!drifts(symmetryOf(mesh.grid))) return 0;
  const isHeld = VANISHES_ON[mesh.grid.walls] === 'velocity';
  return fluxOf(mesh, state) + (isHeld ? firstMoment(mesh, mesh.field(state, OMEGA)) : 0);
}

/** The state as it is seen from the plates, or from the mean of the fluid between free-slip ones. */
export function inRestFrame(mesh: Mesh, state: Vector): Vector {
  const drift = driftOf(mesh, state);
  if (drift === 0) return state;
  const signs = driftSigns(mesh);
  return addScaled(
    state.slice(),
    drift,
    mesh.y.map((y, node) => y * signs[node]),
  );
}

/** Adds the two equations to those of a steady state, and extends a solver of those to them. */
export class Drift {
  private readonly constraints: Constraints;
  private readonly mesh: Mesh;
  private readonly phaseWeights: Vector;
  /** What sliding plates leave in the equations on them, for c = 1. Undefined for free-slip plates. */
  private readonly sliding?: Vector;
  /** The equation of the phase takes the place of q. */
  private readonly phaseIndex: number;
  /** The steady equations' solutions for q = 1 and for c = 1, and the stress and phase of each. */
  private responses: { change: Vector; stress: number; phase: number }[] = [];

  constructor(constraints: Constraints) {
    const mesh = (this.mesh = constraints.mesh);
    this.constraints = constraints;
    this.phaseIndex = PSI * mesh.nodes + constraints.plate[0];
    this.phaseWeights = driftSigns(mesh).map(
      (sign, node) => sign * Math.sin(Math.PI * mesh.x[node]) * Math.cos((Math.PI * mesh.y[node]) / 2),
    );
    if (VANISHES_ON[mesh.grid.walls] !== 'velocity') return;
    this.sliding = new Float64Array(mesh.size);
    this.sliding.set(plateWeights(mesh), PSI * mesh.nodes);
    constraints.gatherEquations(this.sliding);
  }

  /** The plates may slide at any speed, so the stress takes the place of that. Both are linear in the state. */
  addEquations(equations: Vector, state: Vector): Vector {
    if (this.sliding) addScaled(equations, plateStress(this.mesh, state) - this.slideIn(equations), this.sliding);
    equations[this.phaseIndex] = this.phaseOf(state);
    return equations;
  }

  /** After each factorisation of the steady equations. Returns the sign by which their determinant changes. */
  prepare(times: (change: Vector) => Vector, solve: (equations: Vector) => Vector): number {
    const flux = unitFlux(this.constraints);
    const changes = [addScaled(flux, -1, solve(times(flux))), ...(this.sliding ? [solve(this.sliding.slice())] : [])];
    this.responses = changes.map((change) => ({
      change,
      stress: plateStress(this.mesh, change),
      phase: this.phaseOf(change),
    }));
    return Math.sign(this.determinant);
  }

  /** Overwrites the right-hand side with the solution. */
  solve(vector: Vector, solve: (equations: Vector) => Vector): Vector {
    const [wantedStress, wantedPhase] = [this.slideIn(vector), vector[this.phaseIndex]];
    vector[this.phaseIndex] = 0;
    solve(vector);
    const [stress, phase] = [wantedStress - plateStress(this.mesh, vector), wantedPhase - this.phaseOf(vector)];
    const [{ determinant }, [ofFlux, ofSlide]] = [this, this.responses];
    if (!this.sliding) return addScaled(vector, phase / determinant, ofFlux.change);
    addScaled(vector, (phase * ofSlide.stress - stress * ofSlide.phase) / determinant, ofFlux.change);
    return addScaled(vector, (stress * ofFlux.phase - phase * ofFlux.stress) / determinant, ofSlide.change);
  }

  private get determinant(): number {
    const [ofFlux, ofSlide] = this.responses;
    return this.sliding ? ofFlux.phase * ofSlide.stress - ofFlux.stress * ofSlide.phase : ofFlux.phase;
  }

  private phaseOf(state: Vector): number {
    return this.mesh.meanProduct(this.phaseWeights, this.mesh.field(state, TEMPERATURE));
  }

  private slideIn(equations: Vector): number {
    const { mesh } = this;
    const [signs, onPlate] = [driftSigns(mesh), mesh.field(equations, OMEGA)];
    return this.constraints.plate.reduce((sum, node) => sum + mesh.weights[node] * signs[node] * onPlate[node], 0);
  }
}
