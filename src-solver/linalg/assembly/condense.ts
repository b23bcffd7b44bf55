// Static condensation of one element of the Jacobian
//   Lψ − ω,   Fω + B(ω)ψ/Pr − ∂x T,   G T + B(T)ψ,
// with L = −∇², G = κL + u·∇ + s, F = κL + (u·∇ + s)/Pr and B(f)ψ = f_x ψ_y − f_y ψ_x.
// Inside the element ω = Lψ is free, T costs one inverse, G⁻¹, and ψ a second, H⁻¹ = (FL + B(ω)/Pr + ∂x G⁻¹B(T))⁻¹.
// A response matrix gives a field's interior values: first columns for interior ψ, then for the edge slots.
import { addOperator, boundarySlot, interiorIndex, isInterior, useElement } from './cross';
import { gemm } from './gemm';
import { invert } from './invert';
import { Real } from './real';
import { VECTOR, addScalar, copyVectors, padded, zeroVectors } from './simd';

// The order of the slots. T inside responds to the first two alone.
const PSI: usize = 0;
const TEMPERATURE: usize = 1;
const OMEGA: usize = 2;

/** What the caller lays out in memory for one element, all as f64. */
@unmanaged
class Element {
  halfWidth!: f64;
  halfHeight!: f64;
  kappa!: f64;
  inversePrandtl!: f64;
  shift!: f64;
}

/** The state's gradient at a node; the nodes follow the Element, row by row. */
@unmanaged
class Gradient {
  psiX!: f64;
  psiY!: f64;
  temperatureX!: f64;
  temperatureY!: f64;
  omegaX!: f64;
  omegaY!: f64;
}

let degree: usize = 0;
let element: Element = changetype<Element>(0);
let stride: usize = 0;

function gradientAt(j: usize, i: usize): Gradient {
  const node = j * (degree + 1) + i;
  return changetype<Gradient>(changetype<usize>(element) + offsetof<Element>() + node * offsetof<Gradient>());
}

/** The linearised vorticity equation at a node, given the responses of the three fields. */
function addVorticityRow(
  row: usize,
  slots: usize,
  j: usize,
  i: usize,
  psi: usize,
  omega: usize,
  temperature: usize,
  bytes: usize,
): void {
  const g = gradientAt(j, i);
  const inertia = element.inversePrandtl;
  addOperator(
    row,
    slots,
    j,
    i,
    inertia * element.shift,
    element.kappa,
    inertia * g.psiY,
    -inertia * g.psiX,
    OMEGA,
    omega,
    stride,
    bytes,
  );
  addOperator(row, slots, j, i, 0, 0, -inertia * g.omegaY, inertia * g.omegaX, PSI, psi, stride, bytes);
  addOperator(row, slots, j, i, 0, 0, -1, 0, TEMPERATURE, temperature, stride, bytes);
}

function negate(row: usize, bytes: usize): void {
  for (let at = row; at < row + bytes; at += VECTOR) v128.store(at, v128.neg<Real>(v128.load(at)));
}

/** Copies a block of a response matrix into packed storage and returns the address after it. */
function pack(to: usize, from: usize, rows: usize, bytes: usize): usize {
  for (let row: usize = 0; row < rows; row++) copyVectors(to + row * bytes, from + row * stride, bytes);
  return to + rows * bytes;
}

/** The equations on the element's boundary, in terms of its boundary unknowns alone. */
function formSchurComplement(schur: usize, psi: usize, omega: usize, temperature: usize, bytes: usize): void {
  const rowBytes: usize = 12 * degree * sizeof<Real>();
  zeroVectors(schur, 12 * degree * rowBytes);
  for (let j: usize = 0; j <= degree; j++) {
    for (let i: usize = 0; i <= degree; i++) {
      if (isInterior(j, i)) continue;
      const g = gradientAt(j, i);
      let row = schur + boundarySlot(PSI, j, i) * rowBytes;
      addOperator(row, row, j, i, 0, 1, 0, 0, PSI, psi, stride, bytes);
      addScalar(row + boundarySlot(OMEGA, j, i) * sizeof<Real>(), -1);
      row = schur + boundarySlot(OMEGA, j, i) * rowBytes;
      addVorticityRow(row, row, j, i, psi, omega, temperature, bytes);
      row = schur + boundarySlot(TEMPERATURE, j, i) * rowBytes;
      addOperator(
        row,
        row,
        j,
        i,
        element.shift,
        element.kappa,
        g.psiY,
        -g.psiX,
        TEMPERATURE,
        temperature,
        stride,
        bytes,
      );
      addOperator(row, row, j, i, 0, 0, -g.temperatureY, g.temperatureX, PSI, psi, stride, bytes);
    }
  }
}

/**
 * Writes the 12p × 12p Schur complement to `schur`, and packs into `factors` G⁻¹, H⁻¹, T's response to interior ψ,
 * then ψ's and T's responses to the edges. `work` holds three response matrices. Returns the sign of the interior's
 * determinant.
 */
export function condense(
  p: usize,
  matrices: usize,
  description: usize,
  work: usize,
  factors: usize,
  schur: usize,
): i32 {
  degree = p;
  element = changetype<Element>(description);
  useElement(p, matrices, element.halfWidth, element.halfHeight);
  const inside = (p - 1) * (p - 1);
  const edge: usize = 4 * (p - 1);
  const insideBytes = padded(inside) * sizeof<Real>();
  const edgeBytes: usize = 3 * edge * sizeof<Real>();
  stride = insideBytes + edgeBytes;
  const psi = work;
  const omega = psi + inside * stride;
  const temperature = omega + inside * stride;
  zeroVectors(work, 3 * inside * stride);
  zeroVectors(factors, inside * insideBytes);

  for (let j: usize = 1; j < p; j++) {
    for (let i: usize = 1; i < p; i++) {
      const g = gradientAt(j, i);
      const node = interiorIndex(j, i);
      let row = temperature + node * stride;
      const slots = row + insideBytes;
      addOperator(
        factors + node * insideBytes,
        slots,
        j,
        i,
        -element.shift,
        -element.kappa,
        -g.psiY,
        g.psiX,
        TEMPERATURE,
        0,
        0,
        0,
      );
      addOperator(row, slots, j, i, 0, 0, g.temperatureY, -g.temperatureX, PSI, 0, 0, 0);
      row = omega + node * stride;
      addOperator(row, row + insideBytes, j, i, 0, 1, 0, 0, PSI, 0, 0, 0);
    }
  }
  negate(factors, inside * insideBytes);
  const heatSign = invert(inside, factors, insideBytes, padded(inside) + 2 * edge, temperature, stride);

  for (let j: usize = 1; j < p; j++) {
    for (let i: usize = 1; i < p; i++) {
      const row = psi + interiorIndex(j, i) * stride;
      addVorticityRow(row, row + insideBytes, j, i, 0, omega, temperature, stride - edge * sizeof<Real>());
      negate(row + insideBytes, edgeBytes);
    }
  }
  const psiEdges = psi + insideBytes;
  const omegaEdges = omega + insideBytes;
  const temperatureEdges = temperature + insideBytes;
  const flowSign = invert(inside, psi, stride, 3 * edge, psiEdges, stride);

  gemm(inside, 3 * edge, inside, 1, temperature, stride, psiEdges, stride, temperatureEdges, stride);
  for (let j: usize = 1; j < p; j++) {
    for (let i: usize = 1; i < p; i++) {
      const row = omegaEdges + interiorIndex(j, i) * stride;
      zeroVectors(row, edgeBytes);
      addOperator(row, row, j, i, 0, 1, 0, 0, PSI, psiEdges, stride, edgeBytes);
    }
  }
  formSchurComplement(schur, psiEdges, omegaEdges, temperatureEdges, edgeBytes);

  let next = pack(factors + inside * insideBytes, psi, inside, insideBytes);
  next = pack(next, temperature, inside, insideBytes);
  next = pack(next, psiEdges, inside, edgeBytes);
  pack(next, temperatureEdges, inside, edgeBytes);
  return heatSign * flowSign;
}
