/**
 * The Grossmann-Lohse theory of turbulent convection, with the constants of Stevens, van der Poel, Grossmann & Lohse
 * (2013). With f(x) = (1 + x⁴)^(−1/4), g(x) = x f(x) and Re_L = (2a)², Nu and Re solve
 *
 *     (Nu − 1) Ra / Pr² = c₁ Re² / g(s) + c₂ Re³        s = √(Re_L / Re)
 *     Nu − 1 = c₃ √(Re Pr f(X)) + c₄ Pr Re f(X)         X = 2a Nu g(s) / √Re_L = Nu g(s)
 */

const [C1, C2, C3, C4] = [8.05, 1.38, 0.487, 0.0252];
const A = 0.922;

/** ln Pe is sought between minus this and this, and the halvings leave less than a rounding error of that. */
const LOG_PE_REACH = 100;
const HALVINGS = 64;

const f = (x: number): number => (1 + x ** 4) ** -0.25;
/** x f(x), in a form that holds at x = ∞. */
const g = (x: number): number => f(1 / x);

/**
 * The first equation gives Nu from Pe = Re Pr, which stays finite at Pr = ∞, and bisection on the second finds Pe.
 * All are NaN unless Ra and Pr are positive.
 */
export function grossmannLohse(ra: number, pr: number): { nu: number; re: number; pe: number } {
  if (!(ra > 0 && ra < Infinity && pr > 0)) return { nu: NaN, re: NaN, pe: NaN };

  const kinetic = (pe: number): number => g(2 * A * Math.sqrt(pr / pe));
  const excessOf = (pe: number): number => (pe ** 2 * (C1 / kinetic(pe) + (C2 * pe) / pr)) / ra;

  let [low, high] = [-LOG_PE_REACH, LOG_PE_REACH];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    const pe = Math.exp(middle);
    const excess = excessOf(pe);
    const thermal = pe * f((1 + excess) * kinetic(pe));
    if (excess > C3 * Math.sqrt(thermal) + C4 * thermal) high = middle;
    else low = middle;
  }
  const pe = Math.exp(low);
  return { nu: 1 + excessOf(pe), re: pe / pr, pe };
}
