/** GIF by gifenc, and H.264 in MP4 by minih264 in WebAssembly, so that no program has to be installed. */
import { applyPalette, GIFEncoder, quantize, type Palette } from 'gifenc/dist/gifenc.esm.js';
import type { MovieFormat } from '../../../src-shared/figures/page.ts';
import { load } from '../figure/packages.ts';

export interface Encoder extends Disposable {
  add(rgba: Uint8Array): void;
  finish(): Buffer;
}

/** H.264's quantiser, from 10 to 51. Thin lines and small type stay sharp at this. */
const QUANTISER = 18;

export async function openEncoder(format: MovieFormat, size: number[], rate: number): Promise<Encoder> {
  return format === 'gif' ? gifEncoder(size, rate) : mp4Encoder(size, rate);
}

/** The first frame's colour bar holds every colour, so its palette serves all frames, and none flickers. */
function gifEncoder([width, height]: number[], rate: number): Encoder {
  const gif = GIFEncoder();
  let shared: Palette | undefined;
  return {
    add(pixels): void {
      // gifenc reads the whole buffer behind its argument.
      const rgba = new Uint8Array(pixels);
      const palette = shared
        ? undefined
        : [[255, 255, 255], ...quantize(rgba, 256).filter((color) => Math.min(...color) < 250)].slice(0, 256);
      shared ??= palette;
      gif.writeFrame(applyPalette(rgba, shared ?? []), width, height, { palette, delay: 1000 / rate });
    },
    finish(): Buffer {
      gif.finish();
      return Buffer.from(gif.bytes());
    },
    [Symbol.dispose](): void {
      shared = undefined;
    },
  };
}

/** As it loads, the encoder makes itself the handler of every stray error in the process. That is undone. */
function loadEncoder(): ReturnType<typeof load<'h264-mp4-encoder'>> {
  const emitter: NodeJS.EventEmitter = process;
  const events = ['uncaughtException', 'unhandledRejection'];
  const before = new Set(events.flatMap((event) => emitter.listeners(event)));
  const loaded = load('h264-mp4-encoder');
  for (const event of events) {
    for (const listener of emitter.listeners(event))
      if (!before.has(listener)) emitter.off(event, listener as () => void);
  }
  return loaded;
}

let moviesMade = 0;

async function mp4Encoder([width, height]: number[], rate: number): Promise<Encoder> {
  const encoder = await loadEncoder().createH264MP4Encoder();
  // The file is in the encoder's memory, which movies made at the same time share.
  const outputFilename = `movie-${++moviesMade}.mp4`;
  Object.assign(encoder, {
    outputFilename,
    width,
    height,
    frameRate: Math.round(rate),
    quantizationParameter: QUANTISER,
    speed: 5,
  });
  encoder.initialize();
  return {
    add: (rgba) => encoder.addFrameRgba(rgba),
    finish(): Buffer {
      encoder.finalize();
      const contents = Buffer.from(encoder.FS.readFile(outputFilename));
      encoder.FS.unlink(outputFilename);
      return contents;
    },
    [Symbol.dispose]: () => encoder.delete(),
  };
}
