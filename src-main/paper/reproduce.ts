/** From the finished study to its files, and to figures in the library. */
import { type PaperReturns, REPORT_FILE } from '../../src-shared/api/paper.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import { rowCount } from '../../src-shared/figures/document/document.ts';
import { formatFigureFile } from '../../src-shared/figures/document/file.ts';
import { resolveFigure } from '../../src-shared/figures/document/resolve.ts';
import type { Sources } from '../../src-shared/figures/layers/part.ts';
import { pageOf } from '../../src-shared/figures/page.ts';
import { renderFigure } from '../exchange/figure/render.ts';
import type { Library } from '../store/library.ts';
import { paperClaims } from './claims/index.ts';
import type { PaperFigure } from './figure.ts';
import { contourTable } from './figures/contours.ts';
import { paperFigures } from './figures/index.ts';
import { Findings } from './findings.ts';
import { FORMATS, claimsAsMarkdown, fileNameOf, reportAsHtml } from './report.ts';
import { paperStudy } from './study.ts';

function findingsOf({ runs, solutions, events, branches }: Library, ids: number[]): Findings {
  const study = paperStudy();
  if (ids.length !== study.length || ids.some((id) => runs.get(id).state !== 'done')) {
    throw badRequest(`The paper is drawn once all its ${study.length} runs are done.`);
  }
  const parts = study.map((part, k) => ({
    ...part,
    solutions: solutions.list({ run: ids[k] }),
    events: events.list({ run: ids[k] }),
    branches: branches.list(ids[k]),
  }));
  return new Findings(parts, ({ id }) => solutions.detail(id).profile);
}

/** One that is there already may have been edited, and is left alone. */
function keepFigures(library: Library, figures: PaperFigure[]): void {
  library.transaction(() => {
    const names = new Set(library.figures.list().map(({ name }) => name));
    for (const { document } of figures) if (!names.has(document.name ?? '')) library.figures.add(document);
  });
}

export async function reproduce(
  library: Library,
  runs: number[],
  sources: Sources,
  version: string,
): Promise<PaperReturns['report']> {
  const findings = findingsOf(library, runs);
  const claims = paperClaims(findings);
  const figures = paperFigures(findings, sources);
  keepFigures(library, figures);
  const files = new Map<string, Buffer>();
  for (const each of figures) {
    const { document, dpi } = each;
    const { figure } = resolveFigure(document, sources);
    const page = pageOf({ ...document, dpi }, rowCount(document));
    // A PNG is made on another thread, beside the other formats.
    const drawn = await Promise.all(
      FORMATS.map((format) =>
        renderFigure(
          { ...figure, table: format === 'csv' ? contourTable(document, sources) : undefined },
          format,
          page,
        ),
      ),
    );
    FORMATS.forEach((format, k) => files.set(fileNameOf(each, format), drawn[k].contents));
    files.set(
      fileNameOf(each, 'toml'),
      Buffer.from(formatFigureFile({ ...document, library: library.runs.firstMade() })),
    );
  }
  files.set('claims.md', Buffer.from(claimsAsMarkdown(claims)));
  files.set(REPORT_FILE, Buffer.from(reportAsHtml(claims, figures, version)));
  return { claims, files: [...files].map(([name, contents]) => ({ name, base64: contents.toString('base64') })) };
}
