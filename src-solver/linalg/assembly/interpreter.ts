// Runs recorded kernel calls (see ../program.ts), so that any thread can do them with no JavaScript in between.
import { condense } from './condense';
import { constrain } from './constrain';
import { differentiate } from './differentiate';
import { gemm } from './gemm';
import { applyBlock, scatterAdd } from './indexed';
import { invert } from './invert';
import { keep } from './overflow';
import { zeroVectors } from './simd';

/** A call is a code and ten arguments, as f64. */
const CALL: usize = 11 * sizeof<f64>();

// The fields of a queue, each an i32.
const UNCLAIMED: usize = 0;
const UNFINISHED: usize = 4;
const SIGN_CHANGES: usize = 8;
const BOUNDS: usize = 12;

let call: usize = 0;

function real(k: usize): f64 {
  return load<f64>(call + k * sizeof<f64>());
}

function int(k: usize): usize {
  return <usize>real(k);
}

/** Returns the product of the determinants' signs. */
export function run(first: usize, end: usize): i32 {
  let sign = 1;
  for (call = first; call < end; call += CALL) {
    const code = int(0);
    if (code == 0) applyBlock(real(1), int(2), int(3), int(4), int(5), int(6), int(7), real(8), real(9));
    else if (code == 1) gemm(int(1), int(2), int(3), real(4), int(5), int(6), int(7), int(8), int(9), int(10));
    else if (code == 2) scatterAdd(int(1), int(2), int(3), int(4), int(5), int(6), int(7), int(8));
    else if (code == 3) zeroVectors(int(1), int(2));
    else if (code == 4) constrain(int(1), int(2), int(3), int(4), int(5), int(6), int(7), int(8));
    else if (code == 5) sign *= invert(int(1), int(2), int(3), int(4), int(5), int(6));
    else if (code == 6) sign *= condense(int(1), int(2), int(3), int(4), int(5));
    else if (code == 7) differentiate(int(1), int(2), int(3), int(4), int(5), int(6), int(7));
    else keep(real(1), int(2), int(3), int(4), int(5));
  }
  return sign;
}

/** Claims and runs the queue's programs until none is left. */
export function drain(queue: usize): void {
  for (let left = atomic.load<i32>(queue, UNCLAIMED); left > 0; left = atomic.load<i32>(queue, UNCLAIMED)) {
    if (atomic.cmpxchg<i32>(queue, left, left - 1, UNCLAIMED) != left) continue;
    const bounds = load<usize>(queue, BOUNDS) + <usize>(left - 1) * sizeof<usize>();
    if (run(load<usize>(bounds), load<usize>(bounds, 4)) < 0) atomic.add<i32>(queue, 1, SIGN_CHANGES);
    if (atomic.sub<i32>(queue, 1, UNFINISHED) == 1) atomic.notify(queue + UNFINISHED, 1);
  }
}
