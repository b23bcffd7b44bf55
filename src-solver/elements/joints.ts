/**
 * How elements join. On each line, the longest edge, or of two alike the one of lower degree, is the master of those
 * that it holds. Their nodes follow its polynomial by the mortar projection (Bernardi, Maday & Patera 1994), which is
 * interpolation where their degree is no lower, and otherwise leaves Nu's error quadratic in the mesh's. The line
 * y = 0 is joined to itself by the half-turn.
 */
import type { Operation } from '../symmetry.ts';
import { basisOf, lagrangeValues } from './basis.ts';
import { type Element, type Mesh, remembered } from './mesh.ts';

/** Each dependent node is a weighted sum of free ones. Its terms are those from `starts[k]` to `starts[k + 1]`. */
export interface Joints {
  dependents: Int32Array;
  starts: Int32Array;
  sources: Int32Array;
  weights: Float64Array;
  /** The operation that a term reaches through: on the quarter cell, the half-turn where it crosses y = 0. */
  turns: Operation[];
  /** The part of it that is a symmetry of the state, and so gives a perturbation its sign. */
  symmetries: Operation[];
  /** For each node, its place among the dependents, or −1 if it is free. */
  places: Int32Array;
}

/** Its nodes are `first` + k `step`, from `from` to `to`. */
interface Edge {
  from: number;
  to: number;
  degree: number;
  first: number;
  step: number;
  /** 1 if it is seen through the half-turn. */
  turn: number;
}

/** A corner of elements. It hangs if it lies within a master. */
interface Vertex {
  node: number;
  turn: number;
  hangs?: { master: Edge; at: number };
  terms?: Terms;
}

/** A key is 2 · node + turn. */
interface Terms {
  keys: number[];
  weights: number[];
}

const projections = new Map<string, number[][]>();

/** [k][m]: the weight of the master's node m in node k of an edge from `from` to `to` of the master's [−1, 1]. */
function projection(masterDegree: number, degree: number, from: number, to: number): number[][] {
  const key = [masterDegree, degree, from, to].join();
  const known = projections.get(key);
  if (known) return known;
  const [master, own] = [basisOf(masterDegree), basisOf(degree)];
  const valuesAt = (nodes: number[]): number[][] =>
    nodes.map((x) => lagrangeValues(master, from + ((to - from) * (x + 1)) / 2));
  let rows = valuesAt(own.nodes);
  if (degree < masterDegree) {
    // Pₙ keeps its coefficient up to degree − 2. Every later one goes to whichever of the last two has its ends.
    const samples = valuesAt(master.nodes);
    const coefficients = master.toLegendre.map((row) =>
      master.nodes.map((_, m) => row.reduce((sum, w, q) => sum + w * samples[q][m], 0)),
    );
    const kept = (n: number): number => (n <= degree ? n : degree - ((n - degree) % 2));
    rows = own.legendre.map((series) =>
      master.nodes.map((_, m) => coefficients.reduce((sum, row, n) => sum + series[kept(n)] * row[m], 0)),
    );
  }
  projections.set(key, rows);
  return rows;
}

function linesOf(elements: Element[]): Edge[][] {
  const [vertical, horizontal] = [new Map<number, Edge[]>(), new Map<number, Edge[]>()];
  const add = (lines: Map<number, Edge[]>, at: number, edge: Edge): void => {
    if (!lines.get(at)?.push(edge)) lines.set(at, [edge]);
  };
  for (const { left, right, bottom, top, degreeX, degreeY, first } of elements) {
    const [row, topRow] = [degreeX + 1, first + degreeY * (degreeX + 1)];
    add(vertical, left, { from: bottom, to: top, degree: degreeY, first, step: row, turn: 0 });
    add(vertical, right, { from: bottom, to: top, degree: degreeY, first: first + degreeX, step: row, turn: 0 });
    add(horizontal, bottom, { from: left, to: right, degree: degreeX, first, step: 1, turn: 0 });
    if (top === 0 && left >= 0.5)
      add(horizontal, 0, {
        from: 1 - right,
        to: 1 - left,
        degree: degreeX,
        first: topRow + degreeX,
        step: -1,
        turn: 1,
      });
    else add(horizontal, top, { from: left, to: right, degree: degreeX, first: topRow, step: 1, turn: 0 });
  }
  return [...vertical.values(), ...horizontal.values()];
}

/** Each edge that is not its own master, with its master. */
function followersIn(elements: Element[]): [edge: Edge, master: Edge][] {
  const pairs: [Edge, Edge][] = [];
  for (const line of linesOf(elements)) {
    let master: Edge | undefined;
    for (const edge of line.sort((a, b) => a.from - b.from || b.to - a.to || a.degree - b.degree)) {
      if (!master || edge.from >= master.to) master = edge;
      else if (edge.to <= master.to) pairs.push([edge, master]);
      else throw new Error('Two edges of the mesh overlap, and neither holds the other.');
    }
  }
  return pairs;
}

/** By the node of each corner. */
function verticesOf({ elements, x, y }: Mesh): Map<number, { vertex: Vertex; turn: number }> {
  const [byPlace, byNode] = [new Map<string, Vertex>(), new Map<number, { vertex: Vertex; turn: number }>()];
  for (const { first, degreeX, degreeY } of elements) {
    const topRow = first + degreeY * (degreeX + 1);
    for (const node of [first, first + degreeX, topRow, topRow + degreeX]) {
      const turn = Number(y[node] === 0 && x[node] > 0.5);
      const place = `${turn ? 1 - x[node] : x[node]} ${y[node]}`;
      const vertex = byPlace.get(place) ?? { node, turn };
      byPlace.set(place, vertex);
      byNode.set(node, { vertex, turn });
    }
  }
  return byNode;
}

/** Of a mesh with one copy. */
export const jointsOf = remembered((mesh: Mesh): Joints => {
  const followers = followersIn(mesh.elements);
  const corners = verticesOf(mesh);
  const within = (master: Edge, at: number): number => (2 * (at - master.from)) / (master.to - master.from) - 1;
  for (const [{ from, to, first, step, degree }, master] of followers) {
    for (const [at, node] of [
      [from, first],
      [to, first + degree * step],
    ]) {
      const corner = corners.get(node);
      if (corner && at > master.from && at < master.to) corner.vertex.hangs = { master, at: within(master, at) };
    }
  }

  // Terms are first found for the place as it is seen from X ≤ ½.
  const termsOfVertex = (vertex: Vertex): Terms => {
    const { hangs, node, turn } = vertex;
    vertex.terms ??= hangs
      ? termsOnEdge(hangs.master, lagrangeValues(basisOf(hangs.master.degree), hangs.at))
      : { keys: [2 * node + turn], weights: [1] };
    return vertex.terms;
  };
  const termsOnEdge = ({ first, step, degree, turn }: Edge, weights: number[]): Terms => {
    const terms: Terms = { keys: [], weights: [] };
    for (let k = 1; k < degree; k++) {
      if (weights[k] === 0) continue;
      terms.keys.push(2 * (first + k * step) + turn);
      terms.weights.push(weights[k]);
    }
    for (const k of [0, degree]) {
      const corner = corners.get(first + k * step);
      if (!corner || weights[k] === 0) continue;
      const own = termsOfVertex(corner.vertex);
      own.keys.forEach((key, n) => {
        terms.keys.push(key ^ corner.turn ^ turn);
        terms.weights.push(weights[k] * own.weights[n]);
      });
    }
    return terms;
  };

  const [dependents, starts, sources, turns, weights]: number[][] = [[], [0], [], [], []];
  const places = new Int32Array(mesh.nodes).fill(-1);
  const depend = (node: number, turn: number, terms: Terms): void => {
    for (let n = 0; n < terms.keys.length; n++) {
      sources.push(terms.keys[n] >> 1);
      turns.push((terms.keys[n] & 1) ^ turn);
      weights.push(terms.weights[n]);
    }
    places[node] = dependents.push(node) - 1;
    starts.push(sources.length);
  };
  for (const [node, { vertex, turn }] of corners)
    if (vertex.hangs ?? vertex.node !== node) depend(node, turn, termsOfVertex(vertex));
  for (const [{ from, to, degree, first, step, turn }, master] of followers) {
    const isAlike = from === master.from && to === master.to && degree === master.degree;
    const rows = isAlike ? undefined : projection(master.degree, degree, within(master, from), within(master, to));
    for (let k = 1; k < degree; k++) {
      depend(
        first + k * step,
        turn,
        rows
          ? termsOnEdge(master, rows[k])
          : { keys: [2 * (master.first + k * master.step) + master.turn], weights: [1] },
      );
    }
  }
  return {
    dependents: new Int32Array(dependents),
    starts: new Int32Array(starts),
    sources: new Int32Array(sources),
    weights: new Float64Array(weights),
    turns,
    symmetries: turns,
    places,
  };
});
