/** The maxima of Nu over α that ship with Nusselt. scripts/atlas.ts writes them. They are only ever drawn. */
import { typesetNumber } from '../notation/numbers.ts';
import { fromPrandtl, type Prandtl } from '../notation/prandtl.ts';
import rows from './atlas.json' with { type: 'json' };
import type { Citation, Table } from './overlay.ts';

type Row = [pr: Prandtl, ra: number, maximum: number, alpha: number, nu: number, pe: number];

const tracks = Map.groupBy(rows as Row[], ([pr, , maximum]) => `atlas-${pr}-${maximum}`);

/** Further tracks are in the CSV alone. */
export const ATLAS: readonly (Table & Citation)[] = [...tracks]
  .filter(([, [[, , maximum]]]) => maximum <= 2)
  .map(([id, track]) => {
    const [[pr, lowest, maximum]] = track;
    const fluid = `Pr = ${typesetNumber(fromPrandtl(pr))}`;
    const range = [lowest, track[track.length - 1][1]].map((ra) => typesetNumber(ra, 2)).join(' to ');
    return {
      ...{ id, name: `Atlas, ${fluid}, maximum ${maximum}`, group: 'Atlas', source: 'The Nusselt atlas' },
      provenance: 'Computed by the studies in the folder atlas, to 1e-6 in Nu.',
      holdsFor: `Steady rolls at a maximum of Nu over α, no-slip plates, ${fluid}, Ra = ${range}.`,
      points: track.map(([, ra, , alpha, nu, pe]) => ({ ra, pr, alpha, nu, pe })),
    };
  });
