/**
 * The equations of a wave on a roll (U, V, Θ), with T = −y + Θ and the units of elements/equations.ts:
 *   (σu + U·∇u + u·∇U)/Pr = −∇p + κ∇²u + θ ŷ,   σθ + U·∇θ + u·∇Θ = κ∇²θ + v.
 * Projected on the profiles they are (J + σM) x = 0. The matrices are kept transposed, a row for each unknown.
 */
import { coefficientsOf } from '../elements/equations.ts';
import { DenseMatrix } from '../linalg/dense.ts';
import { allocateDoubles, resetHeap } from '../linalg/heap.ts';
import { kernelsFor } from '../linalg/kernels.ts';
import { type Vector, addScaled } from '../linalg/vector.ts';
import { requireBytes } from '../memory.ts';
import {
  A,
  C,
  COMPONENTS,
  type Harmonic,
  type Layer,
  type Profile,
  THETA,
  V,
  type WaveClass,
  harmonicsOf,
  weightsOf,
} from './harmonics.ts';

/** `profiles[m]` multiplies exp(imαx), and its mirror image exp(−imαx). */
export interface FourierRoll extends Layer {
  profiles: Profile[];
}

/** A harmonic's equations: where they begin, and each one's weighted profile as a column. */
interface Tests {
  first: number;
  count: number;
  value: Vector;
  slope: Vector;
}

/** It takes over the heap. */
export class Galerkin {
  readonly harmonics: Harmonic[];
  readonly size: number;
  private readonly roll: FourierRoll;
  private readonly wave: WaveClass;
  private readonly kernels = kernelsFor('f64');
  /** Of a profile. */
  private readonly length: number;
  private readonly tests: Tests[] = [];
  /** The terms of the equations on the nodes, a row for each profile of one harmonic. */
  private readonly terms: Vector;
  private readonly masses: Vector[];
  private readonly work: [Vector, Vector];

  constructor(roll: FourierRoll, wave: WaveClass) {
    [this.roll, this.wave] = [roll, wave];
    this.harmonics = harmonicsOf(roll, wave);
    const weights = weightsOf(roll.truncation);
    const length = (this.length = COMPONENTS * weights.length);
    resetHeap();
    let first = 0;
    for (const { profiles } of this.harmonics) {
      const count = profiles.length;
      const [value, slope] = [allocateDoubles(length * count), allocateDoubles(length * count)];
      profiles.forEach((profile, column) => {
        for (let k = 0; k < length; k++) {
          value[k * count + column] = weights[k % weights.length] * profile.value[k];
          slope[k * count + column] = weights[k % weights.length] * profile.slope[k];
        }
      });
      this.tests.push({ first, count, value, slope });
      first += count;
    }
    this.size = first;
    this.terms = allocateDoubles(length * Math.max(...this.tests.map(({ count }) => count)));
    this.work = [allocateDoubles(this.size), allocateDoubles(this.size)];
    this.masses = this.tests.map(({ count, value }, i) => {
      const mass = allocateDoubles(count * count);
      this.project(this.harmonics[i].profiles, value, mass.byteOffset, 8 * count, (out, profile) =>
        this.addInertia(out, 1, profile),
      );
      return mass;
    });
  }

  /** J + shift · M, factored. */
  factored(shift: number, heartbeat: () => void): DenseMatrix {
    const { harmonics, tests, roll, size } = this;
    const { kappa } = coefficientsOf(roll.parameters);
    requireBytes(8 * size * size, `a wave of ${size.toLocaleString('en')} unknowns`, roll.parameters);
    const matrix = new DenseMatrix(size);
    harmonics.forEach(({ m, kx, profiles }, j) => {
      const add = (i: number, test: 'value' | 'slope', write: (out: Vector, profile: Profile) => void): void =>
        this.project(profiles, tests[i][test], matrix.at(tests[j].first, tests[i].first), matrix.stride, write);
      add(j, 'slope', (out, { slope }) => addScaled(out, kappa, slope));
      add(j, 'value', (out, profile) => {
        this.addInertia(out, shift, profile);
        addScaled(out, kappa * (kx ** 2 + this.wave.spanwise ** 2), profile.value);
        this.subtractBuoyancy(out, profile);
      });
      harmonics.forEach((test, i) => {
        if (Math.abs(test.m - m) < roll.profiles.length)
          add(i, 'value', (out, profile) => this.addAdvection(out, test.m, m, profile));
      });
      heartbeat();
    });
    matrix.factor(heartbeat);
    return matrix;
  }

  massTimes(x: Vector): Vector {
    const [from, to] = this.work;
    from.set(x);
    to.fill(0);
    this.tests.forEach(({ first, count }, i) =>
      this.kernels.gemm(
        1,
        count,
        count,
        1,
        from.byteOffset + 8 * first,
        0,
        this.masses[i].byteOffset,
        8 * count,
        to.byteOffset + 8 * first,
        0,
      ),
    );
    return to.slice();
  }

  /** The roll's advection of itself, which is half of what the linear terms give for it. The wave must be of its class. */
  selfAdvection(): Vector {
    const [out] = this.work;
    out.fill(0);
    const { profiles } = this.roll;
    this.tests.forEach(({ first, value }, m) =>
      this.project([profiles[0]], value, out.byteOffset + 8 * first, 0, (terms) =>
        profiles.forEach((profile, n) => this.addAdvection(terms, m, n, profile)),
      ),
    );
    return out.map((value) => value / 2);
  }

  /** Adds to a block the integrals of the tests times the terms that `write` gives for each profile. */
  private project(
    profiles: Profile[],
    tests: Vector,
    block: number,
    stride: number,
    write: (out: Vector, profile: Profile) => void,
  ): void {
    const { terms, length } = this;
    const count = tests.length / length;
    terms.fill(0);
    profiles.forEach((profile, row) => write(terms.subarray(row * length, (row + 1) * length), profile));
    this.kernels.gemm(
      profiles.length,
      count,
      length,
      1,
      terms.byteOffset,
      8 * length,
      tests.byteOffset,
      8 * count,
      block,
      stride,
    );
  }

  private addInertia(out: Vector, factor: number, { value }: Profile): void {
    const [heat, inertia] = [(THETA * this.length) / COMPONENTS, 1 / this.roll.parameters.pr];
    for (let k = 0; k < this.length; k++) out[k] += factor * (k < heat ? inertia : 1) * value[k];
  }

  private subtractBuoyancy(out: Vector, { value }: Profile): void {
    const points = this.length / COMPONENTS;
    for (let v = V * points, theta = THETA * points; theta < this.length; v++, theta++) {
      out[v] -= value[theta];
      out[theta] -= value[v];
    }
  }

  /** What a profile of harmonic `from`, with its mirror image if it has one, gives harmonic `to`. */
  private addAdvection(out: Vector, to: number, from: number, profile: Profile): void {
    const { mirror } = this.wave;
    this.addCarried(out, to, from, profile, 1, 1);
    if (mirror && from > 0) this.addCarried(out, to, -from, profile, mirror, -1);
  }

  /** U·∇f + u·∇F, for the profile times `factor`, with its a times `turn` too. */
  private addCarried(
    out: Vector,
    to: number,
    from: number,
    { value: f, slope: fy }: Profile,
    factor: number,
    turn: number,
  ): void {
    const { profiles, parameters } = this.roll;
    const difference = Math.abs(to - from);
    if (difference >= profiles.length) return;
    const { value: F, slope: Fy } = profiles[difference];
    const side = Math.sign(to - from);
    const kx = side * (this.wave.bloch + from * parameters.alpha);
    const kRoll = turn * (to - from) * parameters.alpha;
    const inertia = factor / parameters.pr;
    const points = this.length / COMPONENTS;
    for (let a = A, v = V * points, c = C * points, t = THETA * points; a < points; a++, v++, c++, t++) {
      const [along, across, up] = [-kx * F[a], -kRoll * f[a], F[v]];
      out[a] += inertia * (turn * (along * f[a] + up * fy[a]) + side * (across * F[a] + f[v] * Fy[a]));
      out[v] += inertia * (along * f[v] + up * fy[v] + across * F[v] + f[v] * Fy[v]);
      out[c] += inertia * (along * f[c] + up * fy[c]);
      out[t] += factor * (along * f[t] + up * fy[t] + across * F[t] + f[v] * Fy[t]);
    }
  }
}
