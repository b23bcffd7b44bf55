/**
 * The one map from unknowns to nodes. It serves the joints between elements, the plates, the mirrors and the
 * half-turn. An unknown has the index of its free node, and so has its equation.
 */
import type { Vector } from '../linalg/vector.ts';
import { VANISHES_ON } from '../parameters.ts';
import { GROUPS, HALF_TURN, MIRROR, type Operation, signUnder } from '../symmetry.ts';
import { fixingOperation, jointsOfCopies } from './copy-joints.ts';
import { symmetryOf } from './grid.ts';
import type { Joints } from './joints.ts';
import { FIELDS, FIELD_PARITIES, type Mesh, OMEGA, PSI, TEMPERATURE, remembered } from './mesh.ts';

export class Constraints {
  readonly mesh: Mesh;
  readonly joints: Joints;
  readonly unknowns: number;
  /** For each field, the weights of the joints with the symmetries' signs in them. */
  readonly weights: Vector[];
  /** Likewise, how much a dependent node's equation counts in a free one's. */
  readonly shares: Vector[];
  /** For each field, those of the state's symmetries that negate it, so that it vanishes where they leave a node in place. */
  private readonly negatedBy: Operation[][];
  /** The indices of the values that boundary conditions set. */
  private readonly fixed: number[] = [];
  /** The free nodes on the plate. */
  readonly plate: number[] = [];

  /** `symmetry` is −1 for a perturbation that the half-turn acts on with the opposite sign to the roll; `mirror` likewise. */
  constructor(mesh: Mesh, symmetry: 1 | -1, mirror: 1 | -1) {
    this.mesh = mesh;
    const { places, dependents, starts, sources, weights, turns, symmetries } = (this.joints = jointsOfCopies(mesh));
    const signOf = (field: number, through: Operation, by: Operation): number =>
      signUnder(through, FIELD_PARITIES[field]) * signUnder(by, { halfTurn: symmetry, mirror });
    const reflections = [HALF_TURN, MIRROR].filter((each) => GROUPS[symmetryOf(mesh.grid)].includes(each));
    this.negatedBy = FIELDS.map((field) => reflections.filter((each) => signOf(field, each, each) < 0));
    const shares = new Float64Array(weights.length);
    for (let k = 0, term = 0; k < dependents.length; k++) {
      for (; term < starts[k + 1]; term++)
        shares[term] = (weights[term] * mesh.weights[dependents[k]]) / mesh.weights[sources[term]];
    }
    const byField = (plain: Vector): Vector[] => {
      const [flow, heat] = [PSI, TEMPERATURE].map((field) => {
        const signed = plain.slice();
        for (let term = 0; term < signed.length; term++)
          if (turns[term] | symmetries[term]) signed[term] *= signOf(field, turns[term], symmetries[term]);
        return signed;
      });
      return [flow, heat, flow];
    };
    [this.weights, this.shares] = [byField(weights), byField(shares)];
    for (let node = 0; node < mesh.nodes; node++) {
      const [x, y] = [mesh.x[node], mesh.y[node]];
      if (places[node] >= 0 || (x > 0 && x < 1 && y > -1 && y < 0)) continue;
      if (y === -1) this.plate.push(node);
      for (const field of FIELDS) if (this.unknownAt(field, node) < 0) this.fixed.push(field * mesh.nodes + node);
    }
    this.unknowns = FIELDS.length * (mesh.nodes - dependents.length) - this.fixed.length;
  }

  /** Each equation that is solved for ω on the plate flips the determinant. This makes its sign that of an odd number. */
  get parity(): number {
    const count = this.plate.filter((node) => this.unknownAt(OMEGA, node) >= 0).length;
    return count > 0 && count % 2 === 0 ? -1 : 1;
  }

  /** The index of a free node's unknown, or −1 if a boundary condition sets it. */
  unknownAt(field: number, node: number): number {
    const { mesh } = this;
    if (this.negatedBy[field].includes(fixingOperation(mesh, node))) return -1;
    if (mesh.y[node] === -1 && (field !== OMEGA || VANISHES_ON[mesh.grid.walls] === 'vorticity')) return -1;
    return field * mesh.nodes + node;
  }

  /** The unknown that a field's equation is solved for. On a no-slip plate, ω = −∇²ψ sets the vorticity. */
  equationAt(field: number, node: number): number {
    if (this.mesh.y[node] > -1) return this.unknownAt(field, node);
    return field === PSI ? this.unknownAt(OMEGA, node) : -1;
  }

  /** Sums the equations at every node, each over its own weight, into the free nodes, and leaves zeros elsewhere. */
  gather(values: Vector, field: number): void {
    const { dependents, starts, sources } = this.joints;
    const shares = this.shares[field];
    for (let k = 0, term = 0; k < dependents.length; k++) {
      const value = values[dependents[k]];
      values[dependents[k]] = 0;
      for (const end = starts[k + 1]; term < end; term++) values[sources[term]] += shares[term] * value;
    }
  }

  /** Turns the equations at every node into one for each unknown. */
  gatherEquations(equations: Vector): void {
    const { mesh } = this;
    for (const field of FIELDS) this.gather(mesh.field(equations, field), field);
    for (const node of this.plate) equations[OMEGA * mesh.nodes + node] = equations[PSI * mesh.nodes + node];
    for (const index of this.fixed) equations[index] = 0;
  }

  /** Sets every dependent node from the free ones. */
  join(state: Vector): Vector {
    const { dependents, starts, sources } = this.joints;
    for (const field of FIELDS) {
      const [values, weights] = [this.mesh.field(state, field), this.weights[field]];
      for (let k = 0; k < dependents.length; k++) {
        let sum = 0;
        for (let term = starts[k]; term < starts[k + 1]; term++) sum += weights[term] * values[sources[term]];
        values[dependents[k]] = sum;
      }
    }
    return state;
  }

  /** Completes a change of state whose unknowns are set. */
  spreadUnknowns(change: Vector): Vector {
    for (const index of this.fixed) change[index] = 0;
    return this.join(change);
  }

  /** Imposes the boundary conditions on a state. */
  constrain(state: Vector): Vector {
    for (const index of this.fixed) state[index] = 0;
    for (const node of this.plate) state[TEMPERATURE * this.mesh.nodes + node] = 1;
    return this.join(state);
  }
}

const classesOn = remembered<Mesh, Map<number, Constraints>>(() => new Map());

export function constraintsOf(mesh: Mesh, symmetry: 1 | -1 = 1, mirror: 1 | -1 = 1): Constraints {
  const [known, key] = [classesOn(mesh), symmetry + 2 * mirror];
  const constraints = known.get(key) ?? new Constraints(mesh, symmetry, mirror);
  known.set(key, constraints);
  return constraints;
}
