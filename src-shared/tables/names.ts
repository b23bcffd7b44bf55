/** What a column's name says that it holds. An unknown word, as in Nu_0 or Ra/Ra_c, makes it another quantity. */
import { withCarets } from '../notation/numbers.ts';
import { conversionFor, conversionIn, isAsWritten, type Stated } from './conversions.ts';
import { ROLES, type Conversion, type Role } from './table.ts';
import { printed } from './tex.ts';

export interface Meaning {
  role: Role;
  /** The lowest is preferred: Nu, then Nu_mean, then Nu_wall, then log Nu. */
  rank: number;
}

export interface ErrorMeaning {
  /** Undefined for a bare "error", which belongs to the column before it. */
  role: Role | undefined;
  side: 'lower' | 'upper' | undefined;
  /** False for Nu_min and Nu_max, which are errors only as a pair around Nu. */
  isCertain: boolean;
  relative: 'fraction' | 'percent' | undefined;
  isLog: boolean;
}

const WORDS: Record<Role, RegExp> = {
  ra: /^(?:ra|rayleigh(?:number|num|no|zahl)?)$/,
  nu: /^(?:nu|nuss|nusselt(?:number|num|no|zahl)?)$/,
  pr: /^(?:pr|prandtl(?:number|num|no|zahl)?)$/,
  re: /^(?:re|reynolds(?:number|num|no|zahl)?)$/,
  alpha: /^(?:alpha|α)$/,
  k: /^(?:k|kx|wavenumber|wave)$/,
  gamma: /^(?:gamma|γ|aspect|aspectratio|ar)$/,
};
const FILLER = /^(?:number|num|no|nr|zahl|nombre|numero|de|di|value|dimensionless|ratio|of|in|at|the)$/;
const AVERAGE = /^(?:mean|avg|ave?|averaged?|time|total|global|cum|cumulative|running|final|steady|t)$/;
const QUALIFIER =
  /^(?:vol|volume|wall|top|bot|bottom|hot|cold|rms|exp|meas|measured|corr|corrected|dns|sim|max|opt|[23]d)$/;
/** The places and the balances from which Nu is found. */
const ESTIMATE = /^(?:plates?|bulk|mid|flux|kin|kinetic|th|thermal|visc|viscous|diss|dissipation|eps)$/;
const ERROR = /^(?:err(?:ors?|bar)?|std(?:dev|err)?|stdev|sd|sem|se|unc|uncertainty|±)$/;
/** These mean an error only beside a quantity's name. */
const ERROR_PREFIX = /^(?:d|e|sig|sigma|σ|delta|δ|ci|standard|dev|deviation|abs|absolute|bar)$/;
const SIDES = { lower: /^(?:lo|low|lower|minus|neg|down|min)$/, upper: /^(?:hi|high|upper|plus|pos|up|max)$/ };
const RELATIVE = { percent: /^(?:%|pct|percent)$/, fraction: /^(?:rel|relative|frac)$/ };
/** [-], (1), [] and "/ -" all say that there is no unit. */
const NO_UNIT = /[[(]\s*[-1/]?\s*[\])]|\/\s*-$/g;
const LONGEST_NAME = 80;

function plainName(name: string): string {
  // Γ is an aspect ratio, and γ an exponent.
  return withCarets(printed(name.slice(0, LONGEST_NAME)).replace('γ', 'exponent'))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[–−]/g, '-')
    .replace(/[×·⋅]/g, '*')
    .replace(/[{}]/g, (brace) => (brace === '{' ? '(' : ')'))
    .replace(/\s+/g, ' ')
    .replace(NO_UNIT, '')
    .replace(/^\d+:/, '')
    .trim();
}

function wordsOf(plain: string): string[] {
  return plain
    .replace(/(?<=[a-z])(?=[A-Z][a-z])|(?<=[Δδσ±%])|(?=[±%])/g, ' ')
    .toLowerCase()
    .split(/[\s_.,:#$'"\\()[\]<>⟨⟩-]+/)
    .filter((word) => word !== '' && !FILLER.test(word));
}

const statedIn = (name: string): Stated => conversionIn(plainName(name));
const roleOf = (words: string[]): Role | undefined =>
  ROLES.find((role) => words.some((word) => WORDS[role].test(word)));

export function meaningOf(name: string): Meaning | undefined {
  const stated = statedIn(name);
  const words = wordsOf(stated.rest);
  const role = roleOf(words);
  if (!role || (stated.shift !== undefined && role !== 'nu')) return undefined;
  if (stated.power !== undefined && role !== 'nu' && role !== 're') return undefined;
  const others = words.filter((word) => !WORDS[role].test(word));
  const special = others.filter((word) => !AVERAGE.test(word));
  if (!special.every((word) => QUALIFIER.test(word) || (role === 'nu' && ESTIMATE.test(word)))) return undefined;
  const rank = Math.sign(others.length) + Math.sign(special.length);
  return { role, rank: isAsWritten(conversionFor(role, stated)) ? rank : rank + 3 };
}

/** As the name states it, whatever else the name says. */
export function conversionOf(name: string, role: Role): Conversion {
  const stated = statedIn(name);
  // In "case-1" or "10^6 steps", nothing is stated about the quantity.
  return roleOf(wordsOf(stated.rest.replace(/[/*^]/g, ' '))) === role || /^\W*[a-z]?\W*$/i.test(stated.rest)
    ? conversionFor(role, stated)
    : { isLog: stated.isLog, ...(stated.isNatural && { isNatural: true }) };
}

/** Whether the name is a formula in the quantity that is not understood, such as Ra/Ra_c. */
export function isUnknownFormula(name: string, role: Role): boolean {
  const { rest } = statedIn(name);
  return /[/*^]/.test(rest) && wordsOf(rest.replace(/[/*^]/g, ' ')).some((word) => WORDS[role].test(word));
}

/** Programs call the viscosity ν "nu". */
export function mayBeViscosity(name: string): boolean {
  return /(?<![a-zA-Z])nu(?![a-z])/.test(name);
}

export function errorMeaningOf(name: string): ErrorMeaning | undefined {
  const stated = statedIn(name.replace(/\+\/-/, '±'));
  const spelled = stated.rest
    .replace(/(?:mean|avg)[ -]+min|-\)?$|^-/i, ' lower error ')
    .replace(/max[ -]+(?:mean|avg)|\+\)?$|^\+/i, ' upper error ')
    .replace(/^d(?=nu|ra|re)/i, 'd ')
    .replace(/(?<=(nu|ra|re)\)?) ?\/ ?\1/i, ' relative');
  const all = wordsOf(spelled);
  const role = roleOf(all);
  const words = all.filter((word) => !(role && WORDS[role].test(word)) && !AVERAGE.test(word));
  const has = (form: RegExp): boolean => words.some((word) => form.test(word));
  const forms = [ERROR, ERROR_PREFIX, ...Object.values(SIDES), ...Object.values(RELATIVE)];
  if (!words.every((word) => forms.some((form) => form.test(word)))) return undefined;
  const side = (['lower', 'upper'] as const).find((each) => has(SIDES[each]));
  const isCertain = has(ERROR) || (role !== undefined && has(ERROR_PREFIX));
  if (!isCertain && !(role && side)) return undefined;
  const relative = (['percent', 'fraction'] as const).find((each) => has(RELATIVE[each]));
  return { role, side, isCertain, relative, isLog: stated.isLog };
}

/** Whether these are the names of Nu and of something that it depends on. */
export function namesQuantities(cells: string[]): boolean {
  if (!cells.some((cell) => /nu/i.test(cell.normalize('NFKC')))) return false;
  const roles = cells.map((cell) => meaningOf(cell)?.role);
  return roles.includes('nu') && roles.some((role) => role && role !== 'nu' && role !== 're');
}
