// Factors that are kept outside the heap: see ../overflow.ts. Their addresses, and the imports' arguments, are f64.
import { narrow } from './pointwise';

export const OVERFLOW: f64 = 4294967296;

export declare function copyIn(to: f64, offset: f64, bytes: f64): void;
declare function copyOut(offset: f64, from: f64, bytes: f64): void;

/** Moves finished factors to where they are kept, with `entry` bytes to each. Narrower ones are rounded. */
export function keep(to: f64, from: usize, count: usize, madeEntry: usize, entry: usize): void {
  if (entry < madeEntry) narrow(to < OVERFLOW ? <usize>to : from, from, count);
  if (to >= OVERFLOW) copyOut(to - OVERFLOW, <f64>from, <f64>(count * entry));
}
