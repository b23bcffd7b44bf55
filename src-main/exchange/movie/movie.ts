/** A document as a movie. */
import type { RenderedImage } from '@resvg/resvg-js';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Motion } from '../../../src-shared/api/figures.ts';
import { rowCount, type FigureDocument } from '../../../src-shared/figures/document/document.ts';
import { resolveFigure } from '../../../src-shared/figures/document/resolve.ts';
import type { Sources } from '../../../src-shared/figures/layers/part.ts';
import { MOVIE_DPI, pageOf, pixelsOf, type MovieFormat } from '../../../src-shared/figures/page.ts';
import { withFormulas } from '../figure/formulas.ts';
import { toPixels } from '../figure/pixels.ts';
import { printScene } from '../figure/print.ts';
import type { Rendering } from '../figure/render.ts';
import { openEncoder } from './encoders.ts';
import { filmOf } from './frames.ts';

interface MovieOptions {
  format: MovieFormat;
  dpi?: number;
  rate?: number;
}

/** Of 4K video, which is what players take. */
const MOST_PIXELS = 4096;

export async function renderMovie(
  document: FigureDocument,
  motion: Motion,
  sources: Sources,
  { format, dpi = MOVIE_DPI[format], rate }: MovieOptions,
): Promise<Rendering & { frames: number }> {
  const film = filmOf(document, motion, sources);
  const usual = pageOf(document, rowCount(document));
  // H.264 halves its colour planes, so it needs even sizes. The page is trimmed to match.
  const size = [usual.width, usual.height].map((length) => 2 * Math.round(pixelsOf(length, dpi) / 2));
  if (Math.max(...size) > MOST_PIXELS) {
    throw badRequest(`${size.join(' × ')} pixels is more than ${MOST_PIXELS} a side; lower the resolution.`);
  }
  const page = { ...usual, height: (usual.width * size[1]) / size[0], mayGrow: false };
  using encoder = await openEncoder(format, size, rate ?? film.rate);
  const notes = new Set(film.notes);
  let painting: Promise<RenderedImage> | undefined;
  // Each frame is painted on another thread while the next is laid out.
  for (const frame of film.frames) {
    const resolved = resolveFigure(frame, sources);
    const scene = printScene(await withFormulas(resolved.figure), page);
    for (const note of [...resolved.notes, ...scene.notes]) notes.add(note);
    const painted = await painting;
    painting = toPixels(scene, size);
    if (painted) encoder.add(painted.pixels);
  }
  if (painting) encoder.add((await painting).pixels);
  return {
    contents: encoder.finish(),
    notes: [...notes],
    width: usual.width,
    height: usual.height,
    frames: film.frames.length,
  };
}
