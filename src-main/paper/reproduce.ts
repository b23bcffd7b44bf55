/** From the finished study to its files. */
import { type PaperReturns, REPORT_FILE } from '../../src-shared/api/paper.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import { renderFigure } from '../exchange/figure/render.ts';
import type { Library } from '../store/library.ts';
import { paperClaims } from './claims/index.ts';
import { type Sampler, paperFigures } from './figures/index.ts';
import { Findings } from './findings.ts';
import { FORMATS, claimsAsMarkdown, fileNameOf, reportAsHtml } from './report.ts';
import { paperStudy } from './study.ts';

function findingsOf({ runs, solutions, events }: Library, ids: number[]): Findings {
  const study = paperStudy();
  if (ids.length !== study.length || ids.some((id) => runs.get(id).state !== 'done')) {
    throw badRequest(`The paper is drawn once all its ${study.length} runs are done.`);
  }
  const parts = study.map((part, k) => ({
    ...part,
    solutions: solutions.list({ run: ids[k] }),
    events: events.list({ run: ids[k] }),
  }));
  return new Findings(parts, ({ id }) => solutions.detail(id).profile);
}

export async function reproduce(
  library: Library,
  runs: number[],
  sample: Sampler,
  version: string,
): Promise<PaperReturns['report']> {
  const findings = findingsOf(library, runs);
  const claims = paperClaims(findings);
  const figures = paperFigures(findings, sample);
  const files = new Map<string, Buffer>();
  for (const each of figures) {
    // A PNG is made on another thread, beside the other formats.
    const contents = await Promise.all(FORMATS.map((format) => renderFigure(each.figure, format, each.page)));
    FORMATS.forEach((format, k) => files.set(fileNameOf(each, format), contents[k]));
  }
  files.set('claims.md', Buffer.from(claimsAsMarkdown(claims)));
  files.set(REPORT_FILE, Buffer.from(reportAsHtml(claims, figures, version)));
  return { claims, files: [...files].map(([name, contents]) => ({ name, base64: contents.toString('base64') })) };
}
