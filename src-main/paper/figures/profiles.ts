/** Figures 12 to 15: the mean temperature. */
import type { InsetDocument } from '../../../src-shared/figures/document/document.ts';
import type { LayerOf } from '../../../src-shared/figures/document/layers.ts';
import type { Style } from '../../../src-shared/figures/document/styles.ts';
import { cutView } from '../../../src-shared/figures/layers/fields.ts';
import type { Sources } from '../../../src-shared/figures/layers/part.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { PRANDTLS, PRIMARY_ALPHA, RA_OF_PRANDTL_SCAN } from '../study.ts';
import { familyStyle, type Plate, prandtlStyle, raText } from './style.ts';

type Profile = Style & { roll: Solution };

const INSET = 'The inset magnifies T; the layer is stably stratified where T rises with y.';

/** The largest |T| between the boundary layers, which end where T first turns back. */
function coreAmplitude(temperature: number[]): number {
  const turn = temperature.findIndex((value, j) => temperature[j + 1] > value);
  const edge = turn < 0 ? Math.floor(temperature.length / 3) : turn;
  return Math.max(...temperature.slice(edge, temperature.length - edge).map(Math.abs));
}

function profilePlate(name: string, caption: string, profiles: Profile[], sources: Sources): Plate {
  const layers = profiles.map(({ roll, ...style }): LayerOf<'profile'> => ({
    kind: 'profile',
    solution: roll.id,
    ...style,
  }));
  const amplitudes = layers.map((layer) => coreAmplitude(sources.cut(cutView(layer, { layers })).values));
  const reach = Number((1.25 * Math.max(...amplitudes)).toPrecision(3));
  const inset: InsetDocument = { box: [0.67, 0.33, 0.28, 0.62], x: { min: -reach, max: reach }, layers };
  return { name, caption, document: { height: 100, panels: [{ layers, insets: [inset] }] } };
}

export function profilesOfThreeRolls(findings: Findings, sources: Sources): Plate {
  const [pr, ra] = [10, 2e6];
  const primary = findings.roll({ pr, ra, alpha: PRIMARY_ALPHA });
  const [first, second] = [1, 2].map((maximum) => findings.maximum(pr, ra, maximum));
  const profiles: Profile[] = [
    { roll: primary, label: 'Primary roll', color: 'black', line: 'dash-dot' },
    { roll: first, label: 'First maximum', color: 'sky', line: 'dashed' },
    { roll: second, label: 'Second maximum', color: prandtlStyle(pr).color },
  ];
  const caption =
    `Horizontally averaged temperature at Pr = ${pr}, ${raText(ra)}, of the primary roll (α = ${primary.alpha}) and ` +
    `of the first and second maxima (α = ${first.alpha.toFixed(2)} and ${second.alpha.toFixed(2)}). ${INSET}`;
  return profilePlate('profiles-three-rolls', caption, profiles, sources);
}

function optimalProfiles(pr: number, family: number[], findings: Findings, sources: Sources): Plate {
  const profiles = family.map((ra) => ({ roll: findings.optimum(pr, ra), ...familyStyle(ra, family) }));
  const kinds = ['first', 'second'].flatMap((ordinal, k) => {
    const where = profiles.filter(({ roll }) => roll.maximum === k + 1).map(({ roll }) => typesetNumber(roll.ra));
    return where.length > 0 ? [`the ${ordinal} maximum at Ra = ${where.join(', ')}`] : [];
  });
  const caption =
    `Horizontally averaged temperature of the optimal rolls at Pr = ${pr}: ` + `${kinds.join(', and ')}. ${INSET}`;
  return profilePlate(`profiles-pr${pr}`, caption, profiles, sources);
}

export function profilesAtPr10(findings: Findings, sources: Sources): Plate {
  return optimalProfiles(10, [2e5, 5e5, 2e6, 1e7, 1e8], findings, sources);
}

export function profilesAtPr1(findings: Findings, sources: Sources): Plate {
  return optimalProfiles(1, [1e5, 1e6, 1e7, 1e8], findings, sources);
}

export function profilesByPrandtl(findings: Findings, sources: Sources): Plate {
  const ra = RA_OF_PRANDTL_SCAN;
  const profiles = PRANDTLS.map((pr): Profile => {
    const { label, color } = prandtlStyle(pr);
    const roll = findings.optimum(pr, ra);
    return { roll, label, color, line: roll.maximum === 1 ? 'dashed' : 'solid' };
  });
  const caption =
    `Horizontally averaged temperature of the optimal rolls at ${raText(ra)}: dashed where the optimum is the first ` +
    `maximum, and solid where it is the second. ${INSET}`;
  return profilePlate('profiles-by-pr', caption, profiles, sources);
}
