/** A balloon, as JSON and as text. */
import type { Balloon, BalloonEdge } from '../../../src-shared/api/stability.ts';
import { formatNumber, formatScientific } from '../../../src-shared/notation/numbers.ts';
import { describeBalloon } from '../../../src-shared/results/balloon.ts';
import type { DynamicsReport } from './results.ts';
import { type Column, table } from './table.ts';
import { formatPrandtl } from './words.ts';

const PLACE: Column<Pick<BalloonEdge, 'ra' | 'side' | 'alpha'>>[] = [
  { title: 'Ra', cell: ({ ra }) => formatNumber(ra, 5), align: 'right' },
  { title: 'Side', cell: ({ side }) => side, align: 'left' },
  { title: 'α', cell: ({ alpha }) => formatNumber(alpha, 5) },
];

const EDGES: Column<BalloonEdge>[] = [
  ...PLACE,
  { title: 'Error', cell: ({ error }) => formatScientific(error, 1), align: 'left' },
  { title: 'Instability', cell: ({ kind }) => kind, align: 'left' },
  { title: 'Bloch', cell: ({ bloch }) => formatNumber(bloch, 2) },
  { title: 'Spanwise', cell: ({ spanwise }) => formatNumber(spanwise, 3) },
  { title: 'Frequency', cell: ({ frequency }) => (frequency ? formatNumber(frequency, 4) : undefined) },
];

const CORNERS: Column<Balloon['corners'][number]>[] = [
  ...PLACE,
  { title: 'Corner', cell: ({ below, above }) => `${below} to ${above}`, align: 'left' },
];

export function balloonReport(balloon: Balloon): DynamicsReport {
  const { pr, walls, boundary, corners, top = null, optimumLimit = null } = balloon;
  return {
    json: { ...balloon, top, optimumLimit },
    blocks: [
      [`The Busse balloon at Pr = ${formatPrandtl(pr)}, ${walls}`],
      table(boundary, EDGES),
      table(corners, CORNERS),
      describeBalloon(balloon),
    ],
    notes: [],
  };
}
