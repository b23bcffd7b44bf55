/** What a column's name says that it holds. An unknown word, as in Nu_err or Ra/Ra_c, makes it another quantity. */
import { ROLES, type Role } from './table.ts';

export interface Meaning {
  role: Role;
  /** Nu rather than Nu_mean or log Nu. */
  isPlain: boolean;
}

const WORDS: Record<Role, RegExp> = {
  ra: /^(?:ra|rayleigh(?:number|num|no|zahl)?)$/,
  nu: /^(?:nu|nuss|nusselt(?:number|num|no|zahl)?)$/,
  pr: /^(?:pr|prandtl(?:number|num|no|zahl)?)$/,
  re: /^(?:re|reynolds(?:number|num|no|zahl)?)$/,
};
const FILLER = /^(?:number|num|no|nr|zahl|nombre|numero|de|di|value|dimensionless)$/;
const QUALIFIER = new RegExp(
  '^(?:log|lg|mean|avg|ave?|averaged?|time|total|global|vol|volume|wall|top|bot|bottom|hot|cold|rms|' +
    'exp|meas|measured|corr|corrected|dns|sim|max|opt|[23]d)$',
);
/** [-], (1), [] and "/ -" all say that there is no unit. */
const NO_UNIT = /[[(]\s*[-–−1/]?\s*[\])]|\/\s*[-–−]$/g;
const LONGEST_NAME = 80;

function wordsOf(name: string): string[] {
  return name
    .slice(0, LONGEST_NAME)
    .normalize('NFKD')
    .replace(/\p{M}|\\(?:mathrm|mathit|text|rm|langle|rangle)/gu, '')
    .replace(NO_UNIT, '')
    .replace(/^\d+:/, '')
    .replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .replace(/(?<![a-z])(log|lg|ln)(?:[_{ ]*10)?(?=ra|nu|pr|re|[^a-z]|$)/, ' $1 ')
    .split(/[\s_.,:#$'"\\(){}[\]<>⟨⟩-]+/)
    .filter((word) => word !== '' && !FILLER.test(word));
}

export function meaningOf(name: string): Meaning | undefined {
  const words = wordsOf(name);
  const role = ROLES.find((each) => words.some((word) => WORDS[each].test(word)));
  if (!role) return undefined;
  const others = words.filter((word) => !WORDS[role].test(word));
  return others.every((word) => QUALIFIER.test(word)) ? { role, isPlain: others.length === 0 } : undefined;
}

export function logarithmIn(name: string): 'decimal' | 'natural' | undefined {
  const words = wordsOf(name);
  if (words.includes('ln')) return 'natural';
  return words.includes('log') || words.includes('lg') ? 'decimal' : undefined;
}

export function namesRaAndNu(cells: string[]): boolean {
  const roles = cells.map((cell) => (/ra|nu/i.test(cell.normalize('NFKC')) ? meaningOf(cell)?.role : undefined));
  return roles.includes('ra') && roles.includes('nu');
}
