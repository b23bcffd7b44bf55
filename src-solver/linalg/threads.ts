/** Helper threads on the direct engine's heap. They sleep until a queue has programs, and the caller works too. */
import { Worker } from 'node:worker_threads';
import { CONTROL, MAX_THREADS, SCRATCH, SCRATCH_BYTES, memory, overflow } from './heap.ts';
import { type Kernels, PRECISIONS, moduleFor } from './kernels.ts';
import { kernelImports } from './overflow.ts';

// In i32: the bell that wakes the helpers, how many may work, and then one queue for each precision.
const BELL = 0;
const HELPERS_ALLOWED = 1;
/** The length in bytes of the first error that a helper met, whose text follows the queues. */
const ERROR_LENGTH = 2;
const queueOf = (precision: number): number => 16 * (precision + 1);
/** A queue's fields, as in assembly/interpreter.ts. */
const [UNCLAIMED, UNFINISHED, SIGN_CHANGES, BOUNDS] = [0, 1, 2, 3];

const control = new Int32Array(memory.buffer, CONTROL, queueOf(PRECISIONS.length));
const errorText = new Uint8Array(memory.buffer, CONTROL + control.byteLength, 4096);

/** A helper's error is flagged just as the caller may be going to sleep, so the caller looks again this often. */
const WAKE_MS = 1000;

/** As text, so that no bundler or archive stands between a thread and its code. */
const HELPER = `
  const { workerData, parentPort, receiveMessageOnPort } = process.getBuiltinModule('worker_threads');
  const { memory, modules, queues, scratch, rank, control, errorText } = workerData;
  let overflow;
  const imports = (${String(kernelImports)})(memory, () => (overflow ??= receiveMessageOnPort(parentPort).message));
  const kernels = modules.map((module) => new WebAssembly.Instance(module, imports).exports);
  for (const each of kernels) each.setScratch(scratch);
  try {
    for (;;) {
      const rung = Atomics.load(control, ${BELL});
      if (rank <= Atomics.load(control, ${HELPERS_ALLOWED})) kernels.forEach((each, k) => each.drain(queues[k]));
      Atomics.wait(control, ${BELL}, rung);
    }
  } catch (error) {
    // The caller is blocked, and would never see an 'error' event.
    const text = new TextEncoder().encode(String(error?.stack ?? error)).subarray(0, errorText.length);
    errorText.set(text);
    Atomics.compareExchange(control, ${ERROR_LENGTH}, 0, text.length);
    for (const queue of queues) Atomics.notify(control, (queue - ${CONTROL}) / 4 + ${UNFINISHED});
  }`;

const helpers: Worker[] = [];
/** How many of them have been sent the overflow. */
let withOverflow = 0;

/** How many threads a large solve may use, the caller's included. */
export function allowThreads(count: number): void {
  Atomics.store(control, HELPERS_ALLOWED, Math.min(count, MAX_THREADS) - 1);
}

function startHelpers(): void {
  while (helpers.length < control[HELPERS_ALLOWED]) {
    const rank = helpers.length + 1;
    const queues = PRECISIONS.map((_, k) => CONTROL + 4 * queueOf(k));
    const workerData = {
      memory,
      modules: PRECISIONS.map(moduleFor),
      queues,
      scratch: SCRATCH + rank * SCRATCH_BYTES,
      rank,
      control,
      errorText,
    };
    // A helper that cannot start claims nothing, and the others do its share.
    const helper = new Worker(HELPER, { eval: true, workerData }).on('error', () => undefined);
    helper.unref();
    helpers.push(helper);
  }
  while (overflow.buffer && withOverflow < helpers.length) helpers[withOverflow++].postMessage(overflow.buffer);
}

/** Runs `count` programs, whose addresses are listed at `bounds`. Returns the product of their signs. */
export function runTogether(kernels: Kernels, count: number, bounds: number): number {
  const queue = queueOf(PRECISIONS.indexOf(kernels.precision));
  startHelpers();
  control[queue + BOUNDS] = bounds;
  control[queue + SIGN_CHANGES] = 0;
  Atomics.store(control, queue + UNFINISHED, count);
  Atomics.store(control, queue + UNCLAIMED, count);
  Atomics.add(control, BELL, 1);
  Atomics.notify(control, BELL);
  kernels.drain(CONTROL + 4 * queue);
  for (let left; (left = Atomics.load(control, queue + UNFINISHED)) > 0;) {
    const length = Atomics.load(control, ERROR_LENGTH);
    if (length > 0) throw new Error(`a thread failed: ${new TextDecoder().decode(errorText.slice(0, length))}`);
    Atomics.wait(control, queue + UNFINISHED, left, WAKE_MS);
  }
  return control[queue + SIGN_CHANGES] % 2 ? -1 : 1;
}
