import { SolveError } from '../task.ts';

/** The rule converges with order 1.4, so only a function that is not continuous can use these up. */
const MAX_ITERATIONS = 200;

/** A root of `f` between two points where its signs differ: regula falsi with the Illinois rule. */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance: number): number {
  let [a, b] = [low, high];
  let [fa, fb] = [f(a), f(b)];
  if (fa === 0) return a;
  if (fa * fb > 0) throw new RangeError(`no sign change between ${low} and ${high}`);
  for (let iteration = 0; fb !== 0 && Math.abs(b - a) > tolerance; iteration++) {
    if (iteration === MAX_ITERATIONS) throw new SolveError(`the root between ${low} and ${high} could not be located`);
    const x = b - (fb * (b - a)) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [x, fx];
  }
  return b;
}
