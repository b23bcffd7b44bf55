// On a tensor-product element, the operator r − d∇² + a·∇ couples a node only to its own row and column of nodes.
import { Element } from './element';
import { Real } from './real';
import { VECTOR, addScalar, multiplyAdd, scratch } from './simd';

let degreeX: usize = 0;
let degreeY: usize = 0;
let matricesX: usize = 0;
let matricesY: usize = 0;
let xScale: f64 = 0;
let yScale: f64 = 0;

/** ∂x = `stretch` ∂X. */
export function useElement(element: Element, stretch: f64): void {
  degreeX = element.degreeX;
  degreeY = element.degreeY;
  matricesX = element.matricesX;
  matricesY = element.matricesY;
  xScale = stretch * element.scaleX;
  yScale = element.scaleY;
}

export function isInterior(j: usize, i: usize): bool {
  return j > 0 && j < degreeY && i > 0 && i < degreeX;
}

export function interiorIndex(j: usize, i: usize): usize {
  return (j - 1) * (degreeX - 1) + i - 1;
}

/** A boundary unknown's place: by field, the bottom, top, left and right edges; then by field, the corners. */
export function boundarySlot(field: usize, j: usize, i: usize): usize {
  const across = degreeX - 1;
  const up = degreeY - 1;
  const edges: usize = 2 * (across + up);
  if (j > 0 && j < degreeY) return field * edges + 2 * across + <usize>(i > 0) * up + j - 1;
  if (i > 0 && i < degreeX) return field * edges + <usize>(j > 0) * across + i - 1;
  return 3 * edges + 4 * field + 2 * <usize>(j > 0) + <usize>(i > 0);
}

/** row += Σ coefficient · source row, over `count` terms in scratch. */
function combineRows(row: usize, count: usize, bytes: usize): void {
  const terms = scratch;
  const end = terms + count * 16;
  let column: usize = 0;
  for (; column + 4 * VECTOR <= bytes; column += 4 * VECTOR) {
    const out = row + column;
    let sum0 = v128.load(out),
      sum1 = v128.load(out, VECTOR);
    let sum2 = v128.load(out, 2 * VECTOR),
      sum3 = v128.load(out, 3 * VECTOR);
    for (let term = terms; term < end; term += 16) {
      const coefficient = v128.load_splat<Real>(term);
      const source = load<usize>(term, 8) + column;
      sum0 = multiplyAdd(coefficient, v128.load(source), sum0);
      sum1 = multiplyAdd(coefficient, v128.load(source, VECTOR), sum1);
      sum2 = multiplyAdd(coefficient, v128.load(source, 2 * VECTOR), sum2);
      sum3 = multiplyAdd(coefficient, v128.load(source, 3 * VECTOR), sum3);
    }
    v128.store(out, sum0);
    v128.store(out, sum1, VECTOR);
    v128.store(out, sum2, 2 * VECTOR);
    v128.store(out, sum3, 3 * VECTOR);
  }
  for (; column < bytes; column += VECTOR) {
    let sum = v128.load(row + column);
    for (let term = terms; term < end; term += 16) {
      sum = multiplyAdd(v128.load_splat<Real>(term), v128.load(load<usize>(term, 8) + column), sum);
    }
    v128.store(row + column, sum);
  }
}

/**
 * Adds r − d∇² + ax ∂x + ay ∂y of one field at node (j, i) to a matrix row. Boundary values of the field are
 * unknowns, whose columns start at `slots`. Its interior values are the rows of `response`, `bytes` long and
 * `stride` apart; with no response they are unknowns too, whose columns start at `row`.
 */
export function addOperator(
  row: usize,
  slots: usize,
  j: usize,
  i: usize,
  r: f64,
  d: f64,
  ax: f64,
  ay: f64,
  field: usize,
  response: usize,
  stride: usize,
  bytes: usize,
): void {
  let count: usize = 0;
  for (let vertical = 0; vertical < 2; vertical++) {
    const scale = vertical ? yScale : xScale;
    const diffusion = d * scale * scale;
    const advection = (vertical ? ay : ax) * scale;
    if (diffusion == 0 && advection == 0) continue;
    const nodes = (vertical ? degreeY : degreeX) + 1;
    const derivative = vertical ? matricesY : matricesX;
    const stiffness = derivative + nodes * nodes * sizeof<f64>();
    const line = (vertical ? j : i) * nodes * sizeof<f64>();
    for (let k: usize = 0; k < nodes; k++) {
      const entry = line + k * sizeof<f64>();
      let coefficient = diffusion * load<f64>(stiffness + entry) + advection * load<f64>(derivative + entry);
      if (!vertical && k == i) coefficient += r;
      const nodeJ = vertical ? k : j;
      const nodeI = vertical ? i : k;
      if (!isInterior(nodeJ, nodeI)) {
        addScalar(slots + boundarySlot(field, nodeJ, nodeI) * sizeof<Real>(), coefficient);
      } else if (response == 0) {
        addScalar(row + interiorIndex(nodeJ, nodeI) * sizeof<Real>(), coefficient);
      } else {
        store<Real>(scratch + count * 16, <Real>coefficient);
        store<usize>(scratch + count * 16, response + interiorIndex(nodeJ, nodeI) * stride, 8);
        count++;
      }
    }
  }
  if (count > 0) combineRows(row, count, bytes);
}
