// Writes the atlas from libraries that hold its studies: node scripts/atlas.ts LIBRARY...
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';

interface Listed {
  pr: number | 'inf';
  ra: number;
  alpha: number;
  nu: number;
  re: number;
  pe: number;
  dNuDRa: number;
  nuError: number;
  maximum?: number;
  optimal?: boolean;
}

const root = path.resolve(import.meta.dirname, '..');
const HEADINGS = ['pr', 'ra', 'maximum', 'optimal', 'alpha', 'nu', 're', 'pe', 'exponent', 'nuError'];

function maximaIn(library: string): Listed[] {
  const command = [path.join(root, 'resources/nusselt.js'), 'list', '--json', '--db', library];
  const { solutions } = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as {
    solutions: Listed[];
  };
  return solutions
    .filter(({ maximum }) => maximum)
    .sort((a, b) => a.ra - b.ra || Number(a.maximum) - Number(b.maximum));
}

const digits = (value: number, count: number): number => Number(value.toPrecision(count));

const rows = process.argv
  .slice(2)
  .flatMap(maximaIn)
  .map(({ pr, ra, maximum, optimal, alpha, nu, re, pe, dNuDRa, nuError }) => [
    ...[pr, ra, maximum, optimal === undefined ? null : Number(optimal), digits(alpha, 5), digits(nu, 8)],
    ...[digits(re, 5), digits(pe, 5), digits((dNuDRa * ra) / nu, 5), digits(nuError, 1)],
  ]);
writeFileSync(path.join(root, 'atlas/atlas.csv'), [HEADINGS, ...rows].map((row) => `${row.join()}\n`).join(''));
// The workbench's overlays are built into its page.
const overlays = rows.map(([pr, ra, maximum, , alpha, nu, , pe]) => JSON.stringify([pr, ra, maximum, alpha, nu, pe]));
writeFileSync(path.join(root, 'src-shared/literature/atlas.json'), `[\n${overlays.join(',\n')}\n]\n`);
