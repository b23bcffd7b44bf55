import { greatest } from 'd3-array';

export interface Summit {
  at: number[];
  value: number;
}

/** Each moves by up to `REACH` steps. */
const MAX_ITERATIONS = 30;
const REACH = 4;

/** The move to the top of the quadratic with this gradient and Hessian, or null if it has none. */
function newtonMove(gradient: number[], [xx, yy]: number[], xy: number): number[] | null {
  const [gx, gy] = gradient;
  if (gradient.length === 1) return xx < 0 ? [-gx / xx] : null;
  const determinant = xx * yy - xy * xy;
  return xx < 0 && determinant > 0 ? [(xy * gy - yy * gx) / determinant, (xy * gx - xx * gy) / determinant] : null;
}

/** A local maximum in one or two variables, by quadratics through points a step apart. The last one gives the value. */
export function maximise(f: (at: number[]) => number, start: number[], stepAt: (at: number[]) => number): Summit {
  let centre = { at: start, value: f(start) };
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const { at, value } = centre;
    const step = stepAt(at);
    const placeOf = (move: number[]): number[] => at.map((x, k) => x + step * move[k]);
    const sampled = (move: number[]): Summit => ({ at: placeOf(move), value: f(placeOf(move)) });
    const [ahead, behind] = [1, -1].map((sign) => at.map((_, k) => sampled(at.map((__, n) => (n === k ? sign : 0)))));
    const gradient = at.map((_, k) => (ahead[k].value - behind[k].value) / 2);
    const curvature = at.map((_, k) => ahead[k].value + behind[k].value - 2 * value);
    const mixed = at.length > 1 ? sampled([1, 1]).value - ahead[0].value - ahead[1].value + value : 0;
    const newton = newtonMove(gradient, curvature, mixed);
    if (newton && Math.hypot(...newton) <= 1) {
      return { at: placeOf(newton), value: value + newton.reduce((sum, move, k) => sum + (move * gradient[k]) / 2, 0) };
    }
    const [move, length] = newton
      ? [newton, Math.max(REACH, Math.hypot(...newton))]
      : [gradient, Math.hypot(...gradient)];
    const far = length > 0 ? [sampled(move.map((each) => (REACH * each) / length))] : [];
    const best = greatest([...far, ...ahead, ...behind], (sample) => sample.value) ?? centre;
    if (!(best.value > value)) break;
    centre = best;
  }
  return centre;
}
