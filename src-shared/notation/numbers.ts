/** Numbers as people type and read them. Whatever is formatted here can be typed back in. */

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
/** 12.5, 1e8, 1E+08 and Fortran's 1d8. */
const E_NOTATION = new RegExp(String.raw`^(?<mantissa>${DECIMAL})(?:[ed](?<exponent>[+-]?\d+))?$`, 'i');
/** 10^8, 10^7.5, 10^(13/4), 3x10^5, 3 × 10^5 and 3*10^5. */
const POWER_OF_TEN = new RegExp(
  String.raw`^(?:(?<mantissa>${DECIMAL}) ?[x×*·] ?)?10\^(?<exponent>[+-]?${DECIMAL})(?:/(?<root>\d+))?$`,
  'i',
);
const INFINITY = /^(?:inf|infinity|∞)$/i;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻';
const ON_THE_LINE = '0123456789+-';

/** Undefined for anything but one number, and for infinity unless it is allowed. */
export function parseNumber(text: string, { allowInfinity = false } = {}): number | undefined {
  // Without brackets, 10^13/4 may as well be a quarter of 10^13.
  if (/\/\d+$/.test(text.trim())) return undefined;
  const plain = withPlainSymbols(text.trim());
  const magnitude = parseMagnitude(plain.replace(/^[+-]/, ''), allowInfinity);
  return magnitude !== undefined && plain.startsWith('-') ? -magnitude : magnitude;
}

const RAISED = new RegExp(`[${SUPERSCRIPTS}]+`, 'g');

/** Rewrites 10⁻⁸ and 10**−8 as 10^-8. */
export function withCarets(text: string): string {
  const lower = (raised: string): string => raised.replace(/./g, (sign) => ON_THE_LINE[SUPERSCRIPTS.indexOf(sign)]);
  return text
    .replaceAll('−', '-')
    .replaceAll('**', '^')
    .replace(RAISED, (raised) => `^${lower(raised)}`);
}

/** Rewrites 10^(-8) and 10^{-8} too, and makes every kind of space plain. */
function withPlainSymbols(text: string): string {
  return withCarets(text)
    .replace(/\s/g, ' ')
    .replace(/\^(?:\((.*)\)|\{(.*)\})$/, '^$1$2');
}

function parseMagnitude(text: string, allowInfinity: boolean): number | undefined {
  if (INFINITY.test(text)) return allowInfinity ? Infinity : undefined;
  const parts = (E_NOTATION.exec(text) ?? POWER_OF_TEN.exec(text))?.groups;
  if (!parts) return undefined;
  const { mantissa = '1', exponent = '0', root = '1' } = parts as Partial<typeof parts>;
  const power = Number(exponent) / Number(root);
  // Reading "1.1e5" rounds once. The product 1.1 * 10 ** 5 rounds twice, and would miss a saved solution.
  const value = Number.isInteger(power) ? Number(`${mantissa}e${power}`) : Number(mantissa) * 10 ** power;
  return Number.isFinite(value) ? value : undefined;
}

/** At most `digits` significant digits, with an exponent only if the number is very large or small. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const isModerate = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return isModerate ? String(rounded) : formatScientific(value, digits);
}

/** 3e5, 1.77828e4 or 2e-9. */
export function formatScientific(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', '∞');
  return Number(value.toPrecision(digits)).toExponential().replace('+', '');
}

/** 1707.76 near onset and 1e5 beyond, as the literature writes them. */
export function formatRayleigh(ra: number, digits = 6): string {
  return ra < 1e4 ? formatNumber(ra, digits) : formatScientific(ra, digits);
}

/** Rounding errors of the solve itself show below this. Empirical. */
const SMALLEST_CREDIBLE_ERROR = 1e-11;

/** Stops at the last decimal whose unit is no smaller than the error. Trailing zeros are significant, and stay. */
export function formatToError(value: number, relativeError: number): string {
  const error = Math.abs(value) * Math.max(relativeError, SMALLEST_CREDIBLE_ERROR);
  return value.toFixed(Math.min(Math.max(Math.floor(-Math.log10(error)), 0), 20));
}

/** 0.4 s, 12 s, 3 min 20 s or 2 h 5 min. */
export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** 10⁸, 3.16×10⁵, 1707.76 or ∞, with a true minus sign. */
export function typesetNumber(value: number, digits = 6): string {
  const isLarge = Math.abs(value) >= 1e4;
  const [mantissa, exponent] = (isLarge ? formatScientific : formatNumber)(value, digits).split('e') as [
    string,
    string?,
  ];
  const raised = exponent?.replace(/./g, (sign) => SUPERSCRIPTS[ON_THE_LINE.indexOf(sign)]);
  const factor = mantissa === '1' ? '' : `${mantissa}×`;
  return (raised === undefined ? mantissa : `${factor}10${raised}`).replace('-', '−');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
