/**
 * How the copies of a quarter cell join. A term that crosses y = 0 reaches into the half-turn's copy. A node that the
 * mirror or the half-turn leaves in place is one node of two copies, and is free in the first.
 */
import { HALF_TURN, IDENTITY, MIRROR, type Operation } from '../symmetry.ts';
import { type Joints, jointsOf } from './joints.ts';
import { type Mesh, remembered } from './mesh.ts';

/** The operation that leaves a node in place, or the identity if no other does. */
export function fixingOperation({ x, y }: Mesh, node: number): Operation {
  if (x[node] === 0 || x[node] === 1) return MIRROR;
  return x[node] === 0.5 && y[node] === 0 ? HALF_TURN : IDENTITY;
}

export const jointsOfCopies = remembered((mesh: Mesh): Joints => {
  const { quarter } = mesh;
  const own = jointsOf(quarter);
  if (quarter === mesh) return own;
  const [dependents, starts, sources, turns, symmetries, weights]: number[][] = [[], [0], [], [], [], []];
  const places = new Int32Array(mesh.nodes).fill(-1);
  const isSecond = (operation: Operation, node: number): boolean =>
    mesh.imageOf(operation ^ fixingOperation(quarter, node)).copy < mesh.imageOf(operation).copy;
  const addTerm = (operation: Operation, turn: Operation, source: number, weight: number): void => {
    const through = isSecond(operation ^ turn, source) ? turn ^ fixingOperation(quarter, source) : turn;
    const { copy, by } = mesh.imageOf(operation ^ through);
    sources.push(copy * quarter.nodes + source);
    turns.push(through);
    symmetries.push(by);
    weights.push(weight);
  };

  mesh.copies.forEach((operation, copy) => {
    for (let node = 0; node < quarter.nodes; node++) {
      const place = own.places[node];
      if (place >= 0) {
        for (let term = own.starts[place]; term < own.starts[place + 1]; term++)
          addTerm(operation, own.turns[term], own.sources[term], own.weights[term]);
      } else if (fixingOperation(quarter, node) !== IDENTITY && isSecond(operation, node))
        addTerm(operation, IDENTITY, node, 1);
      else continue;
      places[copy * quarter.nodes + node] = dependents.push(copy * quarter.nodes + node) - 1;
      starts.push(sources.length);
    }
  });
  return {
    dependents: new Int32Array(dependents),
    starts: new Int32Array(starts),
    sources: new Int32Array(sources),
    weights: new Float64Array(weights),
    turns,
    symmetries,
    places,
  };
});
