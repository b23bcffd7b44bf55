/** The figures of Sondak, Smith & Waleffe 2015, in their order. */
import type { Sources } from '../../../src-shared/figures/layers/part.ts';
import type { PaperFigure } from '../figure.ts';
import type { Findings } from '../findings.ts';
import { boundaryLayers, contoursAtHighRayleigh, contoursAtPr1, contoursAtPr10, contoursAtPr100 } from './contours.ts';
import { nuAlpha, nuAlphaFamilies } from './curves.ts';
import { profilesAtPr1, profilesAtPr10, profilesByPrandtl, profilesOfThreeRolls } from './profiles.ts';
import { compensatedNu, nuPrandtl, optimalAlpha, optimalNu, ratioOfMaxima } from './scalings.ts';
import type { Plate } from './style.ts';

const PLATES: ((findings: Findings, sources: Sources) => Plate)[] = [
  nuAlpha,
  nuAlphaFamilies,
  ratioOfMaxima,
  optimalNu,
  optimalAlpha,
  compensatedNu,
  contoursAtPr100,
  contoursAtPr10,
  contoursAtPr1,
  contoursAtHighRayleigh,
  boundaryLayers,
  profilesOfThreeRolls,
  profilesAtPr10,
  profilesAtPr1,
  profilesByPrandtl,
  nuPrandtl,
];

export function paperFigures(findings: Findings, sources: Sources): PaperFigure[] {
  return PLATES.map((plate, index) => {
    const { document, ...rest } = plate(findings, sources);
    return { number: index + 1, ...rest, document: { name: `Paper, figure ${index + 1}: ${rest.name}`, ...document } };
  });
}
