/** Lagrange polynomials on the Gauss-Lobatto-Legendre nodes of [−1, 1] (Canuto et al. 2006, §2.3). */
export interface Basis {
  degree: number;
  nodes: number[];
  weights: number[];
  /** [i][k]: the derivative at node i of the polynomial that is 1 at node k. */
  derivative: number[][];
  /** The weak −∂², divided by the weight of the row's node. */
  stiffness: number[][];
  /** [k][n]: Pₙ at node k. */
  legendre: number[][];
  /** [n][k]: the share of node k's value in the coefficient of Pₙ. */
  toLegendre: number[][];
}

function legendreSeries(degree: number, x: number): number[] {
  const values = [1, x];
  for (let n = 1; n < degree; n++) values.push(((2 * n + 1) * x * values[n] - n * values[n - 1]) / (n + 1));
  return values;
}

/** Newton's method on x Pₚ − Pₚ₋₁, which has the roots of (1 − x²) Pₚ′, from the Chebyshev node. */
function lobattoNode(degree: number, index: number): number {
  let x = -Math.cos((Math.PI * index) / degree);
  for (let iteration = 0; iteration < 8; iteration++) {
    const series = legendreSeries(degree, x);
    x -= (x * series[degree] - series[degree - 1]) / ((degree + 1) * series[degree]);
  }
  return x;
}

function buildBasis(degree: number): Basis {
  const indices = Array.from({ length: degree + 1 }, (_, i) => i);
  const nodes = indices.map((i) => (lobattoNode(degree, i) - lobattoNode(degree, degree - i)) / 2);
  const series = nodes.map((x) => legendreSeries(degree, x));
  const weights = series.map((values) => 2 / (degree * (degree + 1) * values[degree] ** 2));
  const sum = (terms: number[]): number => terms.reduce((a, b) => a + b);
  const derivative = indices.map((i) => {
    const row = indices.map((k) => (k === i ? 0 : series[i][degree] / series[k][degree] / (nodes[i] - nodes[k])));
    row[i] = -sum(row);
    return row;
  });
  const stiffness = indices.map((i) =>
    indices.map((k) => sum(indices.map((q) => derivative[q][i] * weights[q] * derivative[q][k])) / weights[i]),
  );
  // The quadrature gives Pₚ the norm 2/p rather than 2/(2p + 1).
  const toLegendre = indices.map((n) =>
    indices.map((k) => weights[k] * series[k][n] * (n === degree ? n / 2 : n + 0.5)),
  );
  return { degree, nodes, weights, derivative, stiffness, legendre: series, toLegendre };
}

const bases = new Map<number, Basis>();

export function basisOf(degree: number): Basis {
  const basis = bases.get(degree) ?? buildBasis(degree);
  bases.set(degree, basis);
  return basis;
}

/** The value at x of each node's polynomial, by the barycentric formula, whose weights are 1/Pₚ at the nodes. */
export function lagrangeValues({ nodes, legendre, degree }: Basis, x: number): number[] {
  if (nodes.includes(x)) return nodes.map((node) => Number(node === x));
  const terms = nodes.map((node, k) => 1 / (legendre[k][degree] * (x - node)));
  const total = terms.reduce((a, b) => a + b);
  return terms.map((term) => term / total);
}

/** The slope at x of each node's polynomial. */
export function lagrangeSlopes(basis: Basis, x: number): number[] {
  const values = lagrangeValues(basis, x);
  return values.map((_, k) => values.reduce((sum, value, i) => sum + value * basis.derivative[i][k], 0));
}
