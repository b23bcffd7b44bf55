// Static condensation of one element of the Jacobian
//   Lψ − ω,   Fω + B(ω)ψ/Pr − ∂x T,   G T + B(T)ψ,
// with L = −∇², G = κL + u·∇ + s, F = κL + (u·∇ + s)/Pr and B(f)ψ = f_x ψ_y − f_y ψ_x.
// Inside the element ω = Lψ is free, T costs one inverse, G⁻¹, and ψ a second, H⁻¹ = (FL + B(ω)/Pr + ∂x G⁻¹B(T))⁻¹.
// A response matrix gives a field's interior values: first columns for interior ψ, then for the edge slots.
import { addOperator, boundarySlot, interiorIndex, isInterior, useElement } from './cross';
import { Element } from './element';
import { gemm } from './gemm';
import { invert } from './invert';
import { Real } from './real';
import { VECTOR, addScalar, copyVectors, padded, zeroVectors } from './simd';

// The order of the slots. T inside responds to the first two alone.
const PSI: usize = 0;
const TEMPERATURE: usize = 1;
const OMEGA: usize = 2;

/** What the caller lays out in memory for a linearisation. */
@unmanaged
class Flow {
  /** ∂x = stretch · ∂X. */
  stretch!: f64;
  kappa!: f64;
  inversePrandtl!: f64;
  shift!: f64;
  /** The addresses of the state's derivatives in X and in y, and the length in bytes of one field. */
  x!: usize;
  y!: usize;
  fieldBytes!: usize;
}

/** The state's gradient at a node. */
@unmanaged
class Gradient {
  psiX!: f64;
  psiY!: f64;
  temperatureX!: f64;
  temperatureY!: f64;
  omegaX!: f64;
  omegaY!: f64;
}

let element: Element = changetype<Element>(0);
let flow: Flow = changetype<Flow>(0);
let stride: usize = 0;
let gradient: usize = 0;

/** Valid until the next call. */
function gradientAt(j: usize, i: usize): Gradient {
  let offset = element.first + (j * (element.degreeX + 1) + i) * sizeof<f64>();
  for (let field: usize = 0; field < 3; field++, offset += flow.fieldBytes) {
    store<f64>(gradient + 16 * field, flow.stretch * load<f64>(flow.x + offset));
    store<f64>(gradient + 16 * field, load<f64>(flow.y + offset), 8);
  }
  return changetype<Gradient>(gradient);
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
  const inertia = flow.inversePrandtl;
  addOperator(
    row,
    slots,
    j,
    i,
    inertia * flow.shift,
    flow.kappa,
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
  const slots: usize = 6 * (element.degreeX + element.degreeY);
  const rowBytes = slots * sizeof<Real>();
  zeroVectors(schur, slots * rowBytes);
  for (let j: usize = 0; j <= element.degreeY; j++) {
    for (let i: usize = 0; i <= element.degreeX; i++) {
      if (isInterior(j, i)) continue;
      const g = gradientAt(j, i);
      let row = schur + boundarySlot(PSI, j, i) * rowBytes;
      addOperator(row, row, j, i, 0, 1, 0, 0, PSI, psi, stride, bytes);
      addScalar(row + boundarySlot(OMEGA, j, i) * sizeof<Real>(), -1);
      row = schur + boundarySlot(OMEGA, j, i) * rowBytes;
      addVorticityRow(row, row, j, i, psi, omega, temperature, bytes);
      row = schur + boundarySlot(TEMPERATURE, j, i) * rowBytes;
      addOperator(row, row, j, i, flow.shift, flow.kappa, g.psiY, -g.psiX, TEMPERATURE, temperature, stride, bytes);
      addOperator(row, row, j, i, 0, 0, -g.temperatureY, g.temperatureX, PSI, psi, stride, bytes);
    }
  }
}

/**
 * Writes the Schur complement to `schur`, and packs into `factors` G⁻¹, H⁻¹, T's response to interior ψ,
 * then ψ's and T's responses to the edges. `work` holds a gradient and three response matrices. Returns the sign of the interior's
 * determinant.
 */
export function condense(description: usize, about: usize, work: usize, factors: usize, schur: usize): i32 {
  element = changetype<Element>(description);
  flow = changetype<Flow>(about);
  useElement(element, flow.stretch);
  const inside = (element.degreeX - 1) * (element.degreeY - 1);
  const edge: usize = 2 * (element.degreeX + element.degreeY - 2);
  const insideBytes = padded(inside) * sizeof<Real>();
  const edgeBytes: usize = 3 * edge * sizeof<Real>();
  stride = insideBytes + edgeBytes;
  gradient = work;
  const psi = work + 4 * VECTOR;
  const omega = psi + inside * stride;
  const temperature = omega + inside * stride;
  zeroVectors(psi, 3 * inside * stride);
  zeroVectors(factors, inside * insideBytes);

  for (let j: usize = 1; j < element.degreeY; j++) {
    for (let i: usize = 1; i < element.degreeX; i++) {
      const g = gradientAt(j, i);
      const node = interiorIndex(j, i);
      let row = temperature + node * stride;
      const slots = row + insideBytes;
      addOperator(
        factors + node * insideBytes,
        slots,
        j,
        i,
        -flow.shift,
        -flow.kappa,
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

  for (let j: usize = 1; j < element.degreeY; j++) {
    for (let i: usize = 1; i < element.degreeX; i++) {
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
  for (let j: usize = 1; j < element.degreeY; j++) {
    for (let i: usize = 1; i < element.degreeX; i++) {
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
