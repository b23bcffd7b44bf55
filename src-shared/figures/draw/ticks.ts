/** Round values along an axis, as many as have room for their labels. */
import { typesetNumber } from '../../notation/numbers.ts';
import type { Axis, Range } from '../figure.ts';
import type { Text } from '../text.ts';
import type { Look } from './look.ts';
import type { Scale } from './scale.ts';
import { widthOf } from './typeset.ts';

export interface Ticks {
  major: { value: number; label: Text }[];
  minor: number[];
  /** The labels of ticks that were given run into each other. */
  isCrowded?: boolean;
}

/** The least distance between labelled ticks, in ems. Empirical. */
const SPACING = { x: 2.6, y: 1.9, cramped: 1.15, touching: 0.8 };
const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

export function widestLabel({ major }: Ticks, look: Look): number {
  return Math.max(0, ...major.map(({ label }) => widthOf(label, look)));
}

export function ticksOf(scale: Scale, direction: 'x' | 'y', look: Look, axis: Axis = {}): Ticks {
  const hasRoom = ({ major }: Ticks, spacing: number): boolean =>
    major.slice(1).every((tick, index) => {
      const gap = Math.abs(scale.place(tick.value) - scale.place(major[index].value));
      const labels = direction === 'x' ? (widthOf(tick.label, look) + widthOf(major[index].label, look)) / 2 : 0;
      return gap >= Math.max(spacing * look.em, labels + (spacing > 1 ? 0.6 : 0.1) * look.em);
    });
  const most = Math.min(Math.max(scale.length / look.em / 3, 5), 10);
  const candidates = scale.isLog ? logCandidates(scale, most, look) : linearCandidates(scale.range, most);
  if (axis.ticks) {
    const given = {
      major: givenTicks(axis.ticks, axis.tickLabels ?? [], scale),
      minor: scale.isLog ? candidates[0].minor : [],
    };
    return { ...given, isCrowded: !hasRoom(given, SPACING.touching) };
  }
  const usable = candidates.filter(({ major }) => major.length >= 2);
  const roomy = usable.find((ticks) => hasRoom(ticks, SPACING[direction]));
  if (roomy) return roomy;

  // On a cramped axis labels may come closer, and then some are left out.
  const { major, minor } = usable.at(-1) ?? candidates[0];
  for (let stride = 1; ; stride++) {
    const ticks = { major: major.filter((_, index) => index % stride === 0), minor };
    if (hasRoom(ticks, SPACING.cramped)) return ticks;
  }
}

/** Plain numbers all get the same decimals. */
function givenTicks(values: number[], labels: Text[], { range: [low, high], isLog }: Scale): Ticks['major'] {
  const isPlain = values.every((value) => value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e4));
  const plain = (value: number): string => typesetNumber(value, 12);
  const decimals = Math.max(...values.map((value) => plain(value).split('.').at(1)?.length ?? 0));
  const label = (value: number): string => {
    if (!isPlain) return scientific(value);
    return isLog ? plain(value) : value.toFixed(decimals).replace('-', '−');
  };
  const slack = (end: number): number => 1e-9 * Math.abs(end);
  return values
    .map((value, index) => ({ value, label: labels.at(index) ?? label(value) }))
    .filter(({ value }) => value >= low - slack(low) && value <= high + slack(high))
    .sort((a, b) => a.value - b.value);
}

function multiples(step: number, [low, high]: Range): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}

/** Steps of 1, 2 and 5 times a power of ten, densest first. */
function linearCandidates(range: Range, most: number): Ticks[] {
  const finest = (range[1] - range[0]) / most;
  const decade = Math.floor(Math.log10(finest));
  const largest = Math.max(...range.map(Math.abs));
  return [decade, decade + 1].flatMap((power) =>
    [1, 2, 5]
      .filter((digit) => digit * 10 ** power >= finest * (1 - 1e-9))
      .map((digit) => {
        const step = digit * 10 ** power;
        const label = (value: number): string =>
          largest >= 1e5 || largest < 1e-3 ? scientific(value) : value.toFixed(Math.max(0, -power)).replace('-', '−');
        return {
          major: multiples(step, range).map((value) => ({ value, label: label(value) })),
          minor: multiples(step / (digit === 2 ? 4 : 5), range),
        };
      }),
  );
}

function scientific(value: number): string {
  if (value === 0) return '0';
  const [mantissa, exponent] = value.toExponential().split('e').map(Number);
  const power = powerOfTen(exponent);
  return Math.abs(mantissa) === 1 ? `${value < 0 ? '−' : ''}${power}` : `${typesetNumber(mantissa, 15)}×${power}`;
}

function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(sign)])}`;
}

/** Powers of ten; over a short range 1, 2, 5, 10; over a shorter one still, even steps. */
function logCandidates({ range, length }: Scale, most: number, look: Look): Ticks[] {
  const [low, high] = range.map(Math.log10);
  const decades = multiples(1, [Math.floor(low), high]);
  const within = (digits: number[]): number[] =>
    decades
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((value) => value >= range[0] * (1 - 1e-12) && value <= range[1] * (1 + 1e-12));
  const minor = within(length / (high - low) > 2 * look.em ? DIGITS : [1]);

  const byDecade = [1, 2, 3, 5, 10, 20, 50, 100].map((stride) => ({
    major: multiples(stride, [low, high]).map((power) => ({ value: 10 ** power, label: powerOfTen(power) })),
    minor,
  }));
  if (byDecade[0].major.length >= 3) return byDecade;

  const isModerate = low >= -3 && high < 4;
  const byDigit = (digits: number[]): Ticks => ({
    major: within(digits).map((value) => ({ value, label: isModerate ? String(value) : scientific(value) })),
    minor,
  });
  const rounded = [byDigit([1, 2, 5]), byDigit([1, 3])].filter(({ major }) => major.length >= 3);
  if (byDecade[0].major.length === 2) return [...(isModerate ? rounded : []), ...byDecade];
  return [...rounded, ...linearCandidates(range, most), byDigit([1, 3])];
}
