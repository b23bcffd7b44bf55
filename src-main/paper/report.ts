/** The table of claims and the figures, as one page that needs no script and no network. */
import { type Claim, tally } from '../../src-shared/api/paper.ts';
import { VERDICT_RULES, percent } from './claims/claim.ts';
import type { PaperFigure } from './figure.ts';

export const FORMATS = ['pdf', 'svg', 'png', 'csv'] as const;

const HEADINGS = ['Where', 'What', 'Paper', 'Computed', 'Paper is off by', 'Verdict'];

const STYLE = `
  body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; color: #1b2330; font: 15px/1.5 system-ui, sans-serif }
  table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
  th, td { padding: 4px 8px; border-bottom: 1px solid #e0e3e8; text-align: left; vertical-align: top }
  td:is(:first-child, :nth-child(3), :nth-child(5), :last-child) { white-space: nowrap }
  .agrees td:last-child { color: #1c7a4d } .close td:last-child { color: #9a5b00 }
  .differs td:last-child { color: #bb2d32; font-weight: 600 } .not-tested { color: #5d6878 }
  figure { margin: 3rem auto; max-width: 48rem } img { width: 100% } figcaption { font-size: 14px }`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const fileNameOf = ({ number, name }: PaperFigure, format: string): string =>
  `figure-${String(number).padStart(2, '0')}-${name}.${format}`;

function cellsOf({ where, what, paper, computed, difference, verdict }: Claim): string[] {
  return [where, what, paper, computed, difference === undefined ? '' : percent(difference), verdict];
}

export function claimsAsMarkdown(claims: Claim[]): string {
  return [HEADINGS, HEADINGS.map(() => '---'), ...claims.map(cellsOf)]
    .map((row) => `| ${row.join(' | ')} |\n`)
    .join('');
}

function figureAsHtml(figure: PaperFigure): string {
  const links = [...FORMATS, 'toml'].map(
    (format) => `<a href="${fileNameOf(figure, format)}">${format.toUpperCase()}</a>`,
  );
  return `<figure id="figure-${figure.number}">
  <img src="${fileNameOf(figure, 'svg')}" alt="Figure ${figure.number}">
  <figcaption><b>Figure ${figure.number}.</b> ${escaped(figure.caption)} ${links.join(' · ')}</figcaption>
</figure>`;
}

export function reportAsHtml(claims: Claim[], figures: PaperFigure[], version: string): string {
  const row = (tag: string, cells: string[]): string =>
    cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join('');
  const rows = claims.map(
    (claim) => `<tr class="${claim.verdict.replace(' ', '-')}">${row('td', cellsOf(claim))}</tr>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sondak, Smith &amp; Waleffe 2015, reproduced</title>
<style>${STYLE}</style>
<h1>Optimal heat transport solutions for Rayleigh-Bénard convection</h1>
<p>The results of Sondak, Smith &amp; Waleffe 2015, computed again by Nusselt ${escaped(version)}. The optima are local optima
among steady two-dimensional rolls. Most of the paper's values of Nu carry the error of a second-order grid, while
those in the table are converged.</p>
<h2>Numbers and claims</h2>
<p>${VERDICT_RULES} In all, ${tally(claims)}.</p>
<table>
<tr>${row('th', HEADINGS)}</tr>
${rows.join('\n')}
</table>
<h2>Figures</h2>
${figures.map(figureAsHtml).join('\n')}
</html>
`;
}
