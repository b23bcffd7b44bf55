/** A scene as a PDF. The operators are those of ISO 32000, §8. */
import { buffer } from 'node:stream/consumers';
import { rgb } from 'd3-color';
import { BASELINE, rounded, trace, type PathMark, type TextMark } from '../../../src-shared/figures/draw/marks.ts';
import type { Scene } from '../../../src-shared/figures/draw/scene.ts';
import { fontFile } from './fonts.ts';
import { load } from './packages.ts';

type Document = PDFKit.PDFDocument;

/** How far a marker may reach from its centre, in points. */
const MARKER_REACH = 100;

export function toPdf({ width, height, marks }: Scene, title = 'Figure'): Promise<Buffer> {
  const info = { Title: title, Creator: 'Nusselt' };
  // PDFKit caches a font by the name it first came under. Under any other, it reads the file anew on every use.
  const document = new (load('pdfkit'))({ size: [width, height], margin: 0, info, font: fontFile(false) });
  document.rect(0, 0, width, height).fill('#ffffff').lineJoin('round');
  for (const [index, mark] of marks.entries()) {
    document.save();
    if (mark.type === 'text') drawText(document, mark);
    else if (mark.paths.length > 0) drawPaths(document, mark, `Marker${index}`);
    document.restore();
  }
  document.end();
  return buffer(document);
}

function paintOf(color: string, opacity = 1): [[number, number, number], number | undefined] {
  const { r, g, b, opacity: own } = rgb(color);
  return [[r, g, b], own * opacity < 1 ? own * opacity : undefined];
}

function drawText(document: Document, { text, x, y, size, italic, turned, color }: TextMark): void {
  document.translate(x, y).rotate(turned ? -90 : 0);
  document.font(fontFile(italic), size).fillColor(...paintOf(color));
  document.text(text, 0, BASELINE * size, { baseline: 'alphabetic', lineBreak: false });
}

/** PDFKit's own path methods take several times as long over the points of a contour plot. */
function operatorsOf(mark: PathMark): string {
  const operators: string[] = [];
  trace(mark, {
    moveTo: (x, y) => operators.push(`${x} ${y} m`),
    lineTo: (x, y) => operators.push(`${x} ${y} l`),
    bezierCurveTo: (...points) => operators.push(`${points.join(' ')} c`),
    closePath: () => operators.push('h'),
  });
  return `${operators.join('\n')}\n${mark.fill ? (mark.stroke ? 'B' : 'f') : mark.stroke ? 'S' : 'n'}`;
}

function drawPaths(document: Document, { at, ...mark }: PathMark, name: string): void {
  const { fill, stroke, width = 0, dash, opacity, clip } = mark;
  if (clip) document.rect(clip.x, clip.y, clip.width, clip.height).clip();
  if (fill) document.fillColor(...paintOf(fill, opacity));
  if (stroke) document.strokeColor(...paintOf(stroke, opacity)).lineWidth(width);
  if (dash) document.addContent(`[${dash.map(rounded).join(' ')}] 0 d`);
  if (!at) {
    document.addContent(operatorsOf(mark));
    return;
  }
  // A marker is stored once, as a form, however many points it stands at.
  const form = document.ref({
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [-1, -1, 1, 1].map((end) => end * MARKER_REACH),
  });
  form.end(operatorsOf(mark));
  (document.page.xobjects as Record<string, unknown>)[name] = form;
  document.addContent(at.map(([x, y]) => `q 1 0 0 1 ${rounded(x)} ${rounded(y)} cm /${name} Do Q`).join('\n'));
}
