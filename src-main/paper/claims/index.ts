import type { Claim } from '../../../src-shared/api/paper.ts';
import type { Findings } from '../findings.ts';
import { maximaClaims } from './maxima.ts';
import { profileClaims } from './profiles.ts';
import { rollClaims } from './rolls.ts';
import { scalingClaims } from './scaling.ts';

export function paperClaims(findings: Findings): Claim[] {
  return [rollClaims, maximaClaims, scalingClaims, profileClaims].flatMap((claimsOf) => claimsOf(findings));
}
