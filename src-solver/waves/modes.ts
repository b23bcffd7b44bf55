/** How a wave's mode is saved, and its values in the layer. */
import { lagrangeValues } from '../elements/basis.ts';
import { type Complex, type ComplexVector, divide, modulus } from '../linalg/hessenberg.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import { pack, unpack } from '../packing.ts';
import type { Mode } from '../task.ts';
import { A, C, COMPONENTS, type Layer, THETA, V, type WaveClass, harmonicsOf, parityOf, sumsOf } from './harmonics.ts';
import { nodesFor, slopeOf } from './polynomials.ts';
import type { Wavevector } from './results.ts';

/** Each harmonic's a, v, c and θ of harmonics.ts, one after another, on the nodes from plate to plate. */
export interface WaveMode extends Wavevector {
  kind: 'wave';
  polynomials: number;
  harmonics: ({ kx: number } & ComplexVector)[];
}

/** `omega` is the vorticity about the roll's axis. */
export type WaveQuantity = 'temperature' | 'u' | 'v' | 'w' | 'omega';

function unfolded(lower: Vector, parity: number, factors: number[]): Vector {
  const points = lower.length / COMPONENTS;
  return Float64Array.from({ length: 2 * lower.length }, (_, at) => {
    const [component, node] = [Math.floor(at / (2 * points)), at % (2 * points)];
    const isOdd = (component === V || component === THETA) === (parity === 1);
    const sign = factors[component] * (node >= points && isOdd ? -1 : 1);
    return sign * lower[component * points + Math.min(node, 2 * points - 1 - node)];
  });
}

/** Scaled so that the sum of θ's harmonics is at most 1, and the largest is real. */
export function encodeWave(layer: Layer, wave: WaveClass, coefficients: ComplexVector): Mode {
  const { bloch, spanwise, glide, mirror } = wave;
  const own = harmonicsOf(layer, wave);
  const [re, im] = [coefficients.re, coefficients.im].map((part) => sumsOf(own, part));
  const harmonics = own.flatMap(({ m, kx }, k) => {
    const times = (factors: number[]): ComplexVector => ({
      re: unfolded(re[k].value, parityOf(m, glide), factors),
      im: unfolded(im[k].value, parityOf(m, glide), factors),
    });
    const image = mirror && m > 0 ? [{ kx: -kx, ...times([-mirror, mirror, mirror, mirror]) }] : [];
    return [{ kx, ...times([1, 1, 1, 1]) }, ...image];
  });
  const heat = harmonics[0].re.length / COMPONENTS;
  const peaks = harmonics.map((each) =>
    Array.from({ length: heat }, (_, k) => ({ re: each.re[THETA * heat + k], im: each.im[THETA * heat + k] })).reduce(
      larger,
    ),
  );
  const largest = peaks.reduce(larger);
  const factor = divide({ re: modulus(largest) / peaks.reduce((sum, peak) => sum + modulus(peak), 0), im: 0 }, largest);
  const zero = new Float64Array(COMPONENTS * heat);
  const scaled = harmonics.map((each) => ({
    kx: each.kx,
    re: combine(zero, [factor.re, each.re], [-factor.im, each.im]),
    im: combine(zero, [factor.re, each.im], [factor.im, each.re]),
  }));
  const mode: WaveMode = {
    kind: 'wave',
    bloch,
    spanwise,
    polynomials: layer.truncation.polynomials,
    harmonics: scaled,
  };
  return { re: pack(mode) };
}

const larger = (a: Complex, b: Complex): Complex => (modulus(b) > modulus(a) ? b : a);

/** Undefined for fields on a mesh. */
export function decodeWave(bytes: Uint8Array): WaveMode | undefined {
  const saved = unpack(bytes) as { kind: string } | null;
  return saved?.kind === 'wave' ? (saved as WaveMode) : undefined;
}

/** The real part of the mode times exp(i·phase), for each height and each z, along x. */
export function sampleWave(
  mode: WaveMode,
  quantity: WaveQuantity,
  phase: number,
  { x, y, z }: Record<'x' | 'y' | 'z', number[]>,
): Vector {
  const basis = nodesFor(mode.polynomials);
  const nodes = basis.nodes.length;
  const weights = y.map((height) => lagrangeValues(basis, height));
  const out = new Float64Array(x.length * y.length * z.length);
  // u = ia, w = ic, and ω = v_x − u_y = i(kx v − a′).
  const turn = quantity === 'temperature' || quantity === 'v' ? 0 : Math.PI / 2;
  for (const { kx, ...parts } of mode.harmonics) {
    const [re, im] = [parts.re, parts.im].map((part) => {
      const component = (index: number): Vector => part.subarray(index * nodes, (index + 1) * nodes);
      const values =
        quantity === 'omega'
          ? slopeOf(basis, component(A)).map((slope, k) => kx * component(V)[k] - slope)
          : component({ u: A, v: V, w: C, temperature: THETA }[quantity]);
      return weights.map((row) => row.reduce((sum, weight, k) => sum + weight * values[k], 0));
    });
    z.forEach((along, n) =>
      x.forEach((across, i) => {
        const angle = kx * across + mode.spanwise * along + phase + turn;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (let j = 0; j < y.length; j++) out[(j * z.length + n) * x.length + i] += re[j] * cos - im[j] * sin;
      }),
    );
  }
  return out;
}
