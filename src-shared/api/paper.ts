/** Reproducing Sondak, Smith & Waleffe 2015. */
import * as z from 'zod';
import type { Run } from '../results/records.ts';
import { idSchema } from '../requests/schemas.ts';

export type Verdict = 'agrees' | 'close' | 'differs' | 'not tested';

/** A statement of the paper beside what was computed. */
export interface Claim {
  /** A section or figure of the paper. */
  where: string;
  what: string;
  paper: string;
  computed: string;
  verdict: Verdict;
  /** The paper's number over the computed one, less 1. */
  difference?: number;
}

export const REPORT_FILE = 'report.html';

export const paperParams = {
  start: z.strictObject({}),
  report: z.strictObject({ runs: z.array(idSchema) }),
};

export interface PaperReturns {
  /** Queues whatever the library still lacks, and gives all the study's runs. */
  start: Run[];
  /** From the runs that `start` gave, once they are done. */
  report: { claims: Claim[]; files: { name: string; base64: string }[] };
}

export function tally(claims: Claim[]): string {
  const verdicts: Verdict[] = ['agrees', 'close', 'differs', 'not tested'];
  return verdicts.map((each) => `${each}: ${claims.filter(({ verdict }) => verdict === each).length}`).join(', ');
}
