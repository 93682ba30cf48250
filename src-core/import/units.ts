import { warning, type Finding } from '../findings';
import { withoutFloatError } from '../numerics/rounding';

export const MM_PER_UNIT = {
  mm: 1,
  um: 1e-3,
  nm: 1e-6,
  angstrom: 1e-7,
  cm: 10,
  dm: 100,
  m: 1000,
  in: 25.4,
  mil: 0.0254,
  uin: 2.54e-5,
  ft: 304.8,
} as const;
export const SECONDS_PER_UNIT = { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, min: 60 } as const;

export type LengthUnit = keyof typeof MM_PER_UNIT;
export type TimeUnit = keyof typeof SECONDS_PER_UNIT;
/** `other` is a unit of something else (m/s², °C), `scaled` an unclear multiple: `mm × 1000`. */
export type Unit = LengthUnit | TimeUnit | 'other' | 'scaled';

export function isLengthUnit(unit: string | undefined): unit is LengthUnit {
  return unit !== undefined && Object.hasOwn(MM_PER_UNIT, unit);
}

export function isTimeUnit(unit: string | undefined): unit is TimeUnit {
  return unit !== undefined && Object.hasOwn(SECONDS_PER_UNIT, unit);
}

export function toMm(value: number, unit: LengthUnit): number {
  return (unit === 'mm' ? value : withoutFloatError(value * MM_PER_UNIT[unit])) + 0;
}

/** A chosen unit holds against the file's own, but not silently. */
export function overrideWarnings(stated: Unit | undefined, chosen: LengthUnit): Finding[] {
  if (!isLengthUnit(stated) || stated === chosen) return [];
  const names = { stated: `t:import.unit.${stated}`, chosen: `t:import.unit.${chosen}` };
  return [warning('import.unitOverridden', names)];
}

const METRE = 'm[eè]t(?:ern?|re)s?';
const SPELLINGS: [Unit, string][] = [
  ['mm', `[mм][mм]|milli${METRE}|миллиметр.*`],
  ['um', `[uμ?\uFFFD][mм]|μ|мкм|мк|mkm|mum|mü|mi[ck]rons?|mi[ck]ro${METRE}|микрон.*|микрометр.*`],
  ['nm', `nm|нм|nano${METRE}|нанометр.*`],
  ['angstrom', 'k?å|[aå]ngstr[oö]ms?'],
  ['cm', `cm|см|[cz]enti${METRE}|сантиметр.*`],
  ['m', `m|м|${METRE}|метр(?:ы|ах|ов)?`],
  ['in', "in|ins|inch(?:es)?|zoll|pouces?|\"|′′|''|”|дюйм.*"],
  ['mil', 'mils?|thous?'],
  ['uin', '(?:[uμ?\uFFFD]|micro|mikro)(?:in|inch|inches|zoll)|м(?:к|икро)дюйм.*'],
  ['ft', 'ft|feet|foot|фут.*'],
  ['s', 's|secs?|seconds?|sekunden?|с|сек|секунд.*'],
  ['ms', 'ms|msecs?|millis|millitm|millise[ck](?:onds?|unden?)?|мс|миллисекунд.*'],
  ['us', '[uμ]s|[uμ]secs?|micros|mi[ck]rose[ck](?:onds?|unden?)?|мкс|микросекунд.*'],
  ['ns', 'ns|nsec|nanoseconds?|нс|наносекунд.*'],
  ['min', 'minute[sn]?|минут.*'],
  [
    'other',
    '°[cсf]?|%|g|m?v|volts?|kw|квт|watts?|amps?|counts|м?в|k?hz|к?гц|db|дб|deg|град|rpm|km|км|yd|\\p{L}+/\\p{L}+\\^?\\d?',
  ],
];
const PATTERNS = SPELLINGS.map(
  ([unit, words]) => [unit, new RegExp(`^(?:${words})$`, 'u')] as const,
);

const MILLIONTHS =
  /millionths|(?:[x×*] ?)?(?:10\^?|1e)[-−]0?6 ?in(?:ch)?\b|\bin(?:ch)? ?[x×*] ?(?:10\^?|1e)[-−]0?6/;

/** Joins a prefix to its unit: `micro-inch`, `µ in`, `µ"`. The µ may be saved twice over, or marked up. */
function withPrefixJoined(lowerCase: string): string {
  return lowerCase
    .replace(/[âв¬]μ|î1⁄4|&(?:micro|mu|#181);|\$?\\mu\$?|(?<=[[(])m[uy](?=[\])]| ?in)/g, 'μ')
    .replace(/(?<!\p{L})(?:micro|μ)[ -]?m(?!\p{L})/gu, 'μm')
    .replace(MILLIONTHS, 'μin')
    .replace(
      /(?<![a-z])(micro|[uμ])[ -]?(?:"|”|′′|'')(?!\p{L})(?=\W*$)/u,
      (whole, prefix, at, all) =>
        prefix === 'μ' || !/["“]/.test(all.slice(0, at)) ? 'μin' : whole,
    )
    .replace(
      /(?<!\p{L})(micro|milli|nano|centi|[uμ])[ _-](?=in(?:ch|ches)?\W*$|inch|met[er]|sec)/gu,
      '$1',
    );
}

/** The unit that a word is, with or without brackets: `mm`, `[мкм]`, `(in.)`. */
export function unitNamed(word: string): Unit | undefined {
  const bare = withPrefixJoined(word.normalize('NFKC').toLowerCase()).replace(
    /^[\s([{]+|[\s)\]}.,]+$/g,
    '',
  );
  return PATTERNS.find(([, pattern]) => pattern.test(bare))?.[0];
}

/** The unit after a number. There `min` is no minimum. */
export function unitAfterNumber(word: string): Unit | undefined {
  return /^(?:min|мин)\.?$/i.test(word) ? 'min' : unitNamed(word);
}

const WORD_JOINT =
  /(?<=\p{L})(?=\p{Lu}\p{Ll})|(?<=\p{Ll}{2})(?=\p{Lu})|(?<=\p{Ll})(?=\p{Lu}{2})|(?<=[A-Za-z])(?=μ|мк?м$)|(?<=^[xyzdrhXYZDRH])(?=[mun]m$)|(?<=^t)(?=[mu]s$)/gu;

/**
 * In one case throughout, only a known quantity shows where its unit begins. A bare `in` counts after
 * few of them, as `DIAMIN` is a least diameter, and Devin and Xin are names.
 */
const QUANTITY_AND_UNIT =
  /(?<!\p{L})(crown|camber|dev(?:iation)?|err(?:or)?|dia(?:m|meter)?|rad(?:ius)?|height|pos(?:ition)?|[xyz])([mu]m|microns?|inch(?:es)?|(?<=dia|diameter|radius|height|crown)in)(?!\p{L})/giu;

/** A header's words, with `zMm`, `crownMicrometer`, `Zµm`, `CROWNUM` and `z_mm` taken apart. */
export function wordsOf(header: string): string[] {
  const spaced = header
    .normalize('NFKC')
    .replace(WORD_JOINT, ' ')
    .replace(QUANTITY_AND_UNIT, '$1 $2');
  // Quotes in pairs are no inch marks.
  const unquoted = withPrefixJoined(spaced.toLowerCase()).replace(/["“]([^"”]*)["”]/g, ' $1 ');
  return unquoted.match(/[?\uFFFD](?:m|in)|\p{L}+|°[cсf]?|′′|["”%№#⌀∅]/gu) ?? [];
}

const RATE = /(?<!\p{L})(?:[uμmcn]?m|м?к?м|in)\s*\/\s*(?:s|с|min|мин)/iu;
const UNIT_AT_END = String.raw`\s*(?:[\p{L}"”]{1,6}\.?|′′)[\])]?$`;
/** A number before the unit, and the part of the unit that it means. */
const FRACTIONS: [RegExp, (digits: string) => number][] = [
  [
    new RegExp(String.raw`(?<![\d.]|\d,)0?[.,](0*1)${UNIT_AT_END}`, 'u'),
    (part) => Number(`.${part}`),
  ],
  [
    new RegExp(String.raw`(?<!\d)1\s?/\s?(10+)${UNIT_AT_END}`, 'u'),
    (divisor) => 1 / Number(divisor),
  ],
  [
    new RegExp(String.raw`(?:10\^?|1e)[-−](\d+)${UNIT_AT_END}`, 'u'),
    (power) => Number(`1e-${power}`),
  ],
  [/(?<!\p{L})\p{L}{2,4}\s?\/\s?(10+)[\])]?$/u, (divisor) => 1 / Number(divisor)],
];
/** After other words, the fraction may be a resolution or a step. */
const BEFORE_FRACTION = /(?:^\p{L}*|[([,/×*]|(?<!\p{L})(?:x|in|в))\s*$/u;
const TOLERANCE_SIGN = /(?:±|\+\/?-)\s*$/;
/** NaN where there are two meanings: the numbers were multiplied, or are to be. A tenth is also 0.0001 in. */
const MULTIPLES: [RegExp, number][] = [
  [/[x×*]\s?(?:10+|1e)[\d^−-]*\s*\p{L}{0,4}[\])]?$|tenths|ten.thousandths/u, NaN],
  [/hundredths|hundertstel|(?<!\p{L})сот(?:ки|ках|ы[ех])/u, 0.01],
  [/thousandths|tausendstel|тысячны[ех]/u, 0.001],
  [/(?<!\p{L})kå/u, 1000],
];

/** How much of its unit each 1 in a column is: 0.01 under `D, 1/100 mm`. NaN if that is unclear. */
export function multipleOfHeader(header: string): number {
  const plain = withPrefixJoined(header.normalize('NFKC').toLowerCase());
  for (const [pattern, sizeOf] of FRACTIONS) {
    const found = pattern.exec(plain);
    if (!found) continue;
    const before = plain.slice(0, found.index);
    if (TOLERANCE_SIGN.test(before)) return 1;
    return BEFORE_FRACTION.test(before) ? sizeOf(found[1]) : NaN;
  }
  return MULTIPLES.find(([pattern]) => pattern.test(plain))?.[1] ?? 1;
}

function unitAmongWords(header: string): Unit | undefined {
  const words = wordsOf(header);
  // A one-letter unit, `in` or `second` is also a name or a common word, so it counts only at the end.
  const spelled = words.map((word, index) => {
    const last = index === words.length - 1;
    const counts = /^(?:ins?|second)$/.test(word) ? last : word.length > 1 || (last && index > 0);
    return counts ? unitNamed(word) : undefined;
  });
  return spelled.findLast(Boolean);
}

/** The unit that a column's header states: `Z, мм`, `Diameter (in)`, `z_um`, `Raw Micrometer`. */
export function unitOfHeader(header: string): Unit | undefined {
  if (RATE.test(header.normalize('NFKC'))) return 'other';
  const bracketed = [...header.matchAll(/[([]([^()[\]]*)[)\]]/g)].map(([, word]) =>
    unitNamed(word),
  );
  // In `µm from 450 mm`, the last unit is the number's.
  const unit =
    bracketed.findLast(Boolean) ??
    unitAmongWords(header.replace(/ \d[\d.,]* ?°?\p{L}+/gu, '')) ??
    unitAmongWords(header.replace(/ \d[\d.,]* ?°\p{L}?/gu, ''));
  const multiple = multipleOfHeader(header);
  const isUnclear = isLengthUnit(unit) || isTimeUnit(unit) ? Number.isNaN(multiple) : false;
  return isUnclear || (!unit && multiple !== 1 && !/\d/.test(header)) ? 'scaled' : unit;
}

/** How many of one unit another is. NaN unless both are lengths, or both times. */
export function unitRatio(unit: Unit | undefined, to: Unit | undefined): number {
  if (unit === to) return 1;
  if (isLengthUnit(unit) && isLengthUnit(to)) return MM_PER_UNIT[unit] / MM_PER_UNIT[to];
  return isTimeUnit(unit) && isTimeUnit(to) ? SECONDS_PER_UNIT[unit] / SECONDS_PER_UNIT[to] : NaN;
}
