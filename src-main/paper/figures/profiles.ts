/** Figures 12 to 15: the mean temperature. */
import type { Figure, Inset, Series } from '../../../src-shared/figures/figure.ts';
import { math } from '../../../src-shared/figures/text.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { PRANDTLS, PRIMARY_ALPHA, RA_OF_PRANDTL_SCAN } from '../study.ts';
import { halfPeriod, type Sampler } from './sampler.ts';
import { familyStyle, type Plate, plate, prandtlStyle, raText } from './style.ts';

type Profile = Partial<Series> & { roll: Solution };

const ROWS = 401;
const INSET = 'The inset magnifies T; the layer is stably stratified where T rises with y.';

/** The largest |T| between the boundary layers, which end where T first turns back. */
function coreAmplitude(temperature: number[]): number {
  const turn = temperature.findIndex((value, j) => temperature[j + 1] > value);
  const edge = turn < 0 ? Math.floor(temperature.length / 3) : turn;
  return Math.max(...temperature.slice(edge, temperature.length - edge).map(Math.abs));
}

function profileFigure(profiles: Profile[], sample: Sampler): Figure {
  const series = profiles.map(({ roll, ...style }) => {
    // The saved profile has only the mesh's nodes, and would show corners in the inset.
    const { y, meanTemperature } = sample(roll.id, halfPeriod([-1, 1], 2, ROWS));
    return { ...style, x: meanTemperature, y };
  });
  const reach = 1.25 * Math.max(...series.map(({ x }) => coreAmplitude(x)));
  const [x, y] = [{ label: math('mean *T*') }, { label: math('*y*'), min: -1, max: 1 }];
  const inset: Inset = {
    box: [0.67, 0.33, 0.28, 0.62],
    x: { ...x, min: -reach, max: reach },
    y,
    series,
  };
  return { panels: [{ x: { ...x, min: -1, max: 1 }, y, series, insets: [inset] }] };
}

export function profilesOfThreeRolls(findings: Findings, sample: Sampler): Plate {
  const [pr, ra] = [10, 2e6];
  const primary = findings.roll({ pr, ra, alpha: PRIMARY_ALPHA });
  const [first, second] = [1, 2].map((maximum) => findings.maximum(pr, ra, maximum));
  const profiles: Profile[] = [
    { roll: primary, name: 'Primary roll', color: 'ink', line: 'dash-dot' },
    { roll: first, name: 'First maximum', color: 5, line: 'dashed' },
    { roll: second, name: 'Second maximum', color: prandtlStyle(pr).color },
  ];
  const caption =
    `Horizontally averaged temperature at Pr = ${pr}, ${raText(ra)}, of the primary roll (α = ${primary.alpha}) and ` +
    `of the first and second maxima (α = ${first.alpha.toFixed(2)} and ${second.alpha.toFixed(2)}). ${INSET}`;
  return plate('profiles-three-rolls', caption, profileFigure(profiles, sample), { height: 100 });
}

function optimalProfiles(pr: number, family: number[], findings: Findings, sample: Sampler): Plate {
  const profiles = family.map((ra) => ({ roll: findings.optimum(pr, ra), ...familyStyle(ra, family) }));
  const kinds = ['first', 'second'].flatMap((ordinal, k) => {
    const where = profiles.filter(({ roll }) => roll.maximum === k + 1).map(({ roll }) => typesetNumber(roll.ra));
    return where.length > 0 ? [`the ${ordinal} maximum at Ra = ${where.join(', ')}`] : [];
  });
  const caption =
    `Horizontally averaged temperature of the optimal rolls at Pr = ${pr}: ` + `${kinds.join(', and ')}. ${INSET}`;
  return plate(`profiles-pr${pr}`, caption, profileFigure(profiles, sample), { height: 100 });
}

export function profilesAtPr10(findings: Findings, sample: Sampler): Plate {
  return optimalProfiles(10, [2e5, 5e5, 2e6, 1e7, 1e8], findings, sample);
}

export function profilesAtPr1(findings: Findings, sample: Sampler): Plate {
  return optimalProfiles(1, [1e5, 1e6, 1e7, 1e8], findings, sample);
}

export function profilesByPrandtl(findings: Findings, sample: Sampler): Plate {
  const ra = RA_OF_PRANDTL_SCAN;
  const profiles = PRANDTLS.map((pr): Profile => {
    const { name, color } = prandtlStyle(pr);
    const roll = findings.optimum(pr, ra);
    return { roll, name, color, line: roll.maximum === 1 ? 'dashed' : 'solid' };
  });
  const caption =
    `Horizontally averaged temperature of the optimal rolls at ${raText(ra)}: dashed where the optimum is the first ` +
    `maximum, and solid where it is the second. ${INSET}`;
  return plate('profiles-by-pr', caption, profileFigure(profiles, sample), { height: 100 });
}
