import { unitAfterNumber, unitOfHeader, wordsOf, unitNamed, type Unit } from '../../units';
import { asThousands, numberIn } from '../text/cells';
import type { DecimalMark } from '../types';
import { statedAxisUnit } from './units';

/** A step between samples that a file states, in seconds or in mm. */
export interface StatedStep {
  /** Two where the number's mark may be decimal or may group thousands: in that order. */
  steps: number[];
  mark?: DecimalMark;
  hasUnit: boolean;
  /** The words that state it. */
  text: string;
}

export const NUMBER = String.raw`(\d+(?:[ \u00a0\u202f'’.,]\d+)*(?:\.(?!\d))?(?:e[+-]?\d+)?|\.\d+)`;
/** The start of a note, or of one of its cells. */
export const CELL_START = String.raw`(?:^|\t)[^\p{L}\d]*`;
export const STEP = String.raw`intervall?|increment|incr?|step(?: ?size)?|spacing|pitch|delta`;
/** Other words after a bare `step` make it something else: a step height, the pitch of a thread. */
const STEP_DETAIL =
  /^(?:[xt]|in|of|is|between|along|axis|size|width|length|points?|samples?|readings?|time|в|по|оси|х|между|точ.*|измер.*|замер.*|дискр.*|скан.*|отсч.*|врем.*|запис.*|опрос.*|выбор.*|min|мин)$/;

/** A name, up to a few words and marks, a number, and what follows it in its cell or the next. */
export function settingPattern(names: string): RegExp {
  return new RegExp(
    String.raw`(?<!\p{L})(?:${names})(?!\p{L})(\D{0,28}?)${NUMBER}[\s,;]?([^\d,;]{0,20})`,
    'iu',
  );
}

/** A number, and words after it that say what it is: `2 kS/s`. */
export function numberFirstPattern(after: string): RegExp {
  return new RegExp(String.raw`()(?<![\p{L}\d.]|\d,)${NUMBER}\s?${after}`, 'iu');
}

export const STEP_PER_SAMPLE = numberFirstPattern(
  String.raw`(\p{L}+) ?(?:/|per) ?(?:sample|point|pt|pixel|точк)`,
);
export const EVERY = settingPattern('every|alle|через(?: каждые)?|каждые');

export interface Setting {
  values: number[];
  mark?: DecimalMark;
  /** The words between the name and the number, and those after it. */
  before: string;
  after: string;
  text: string;
}

/** Undoes what hides a setting's number: quotes, `rate_kHz`, a channel's number, 2×10^3, 00:00:02, 1/2000. */
function plainNote(note: string): string {
  return note
    .normalize('NFKC')
    .replace(/"([^"]*)"/g, '$1')
    .replaceAll('_', ' ')
    .replace(/(?<=\p{Ll}{2})(?=k?Hz|Ms|Us|Mm|Um)/u, ' ')
    .replace(/(?<!\p{L})(?:ch|channel|канал) ?\d+/giu, 'channel')
    .replace(/(?<=\d) ?[*x×·] ?10\^?([+−-]?)(?=\d)/, (_, sign) =>
      sign && sign !== '+' ? 'e-' : 'e',
    )
    .replace(
      /(?<![\d:])0?0:(\d\d):(\d\d(?:[.,]\d+)?)/,
      (_, minutes, seconds) =>
        `${(60 * Number(minutes) + Number(seconds.replace(',', '.'))).toExponential()} s`,
    )
    .replace(/(?<![\d./])(?<=[\s[(])1\/[sс](?!\p{L})/u, 'Hz')
    .replace(/<\/\w+>/g, '')
    .replace(/(?<![\d./])1\/(\d+)(?= ?[sс])/, (_, divisor) =>
      (1 / Number(divisor)).toExponential(),
    );
}

export function settingsIn(notes: string[], patterns: RegExp[]): Setting[] {
  const plain = notes.map(plainNote);
  return patterns.flatMap((pattern) =>
    plain.flatMap((note): Setting[] => {
      const [text, before, digits, after] = pattern.exec(note) ?? [];
      const number = text ? (numberIn(digits) ?? numberIn(digits.split(' ')[0])) : undefined;
      if (!number || !(number.value > 0) || /\p{L}-$|\s\p{L}+$/u.test(before)) return [];
      const values = number.doubtful ? [number.value, asThousands(number.value)] : [number.value];
      return [
        { values, mark: number.mark, before, after, text: text!.replace(/\s+/g, ' ').trim() },
      ];
    }),
  );
}

export function unitOf({ before, after }: Setting): Unit | undefined {
  const [word] = after.trim().split(/[\s/<]/);
  return unitAfterNumber(word) ?? unitOfHeader(`step ${before.replace(/[\s:=]+$/, '')}`);
}

/** Whether a setting that is named just `step` or `interval` is the one between samples. */
export function isPlainStep({ before }: Setting): boolean {
  return wordsOf(before).every((word) => STEP_DETAIL.test(word) || unitNamed(word));
}

/** The steps that are in one of some units, or in none. A bare one is in the unit of its axis. */
export function stepsIn(
  settings: Setting[],
  sizeOf: (unit: Unit) => number | false,
  notes: string[],
): StatedStep[] {
  const axisUnit = settings.every(unitOf) ? undefined : statedAxisUnit(notes);
  return settings.flatMap((setting) => {
    const { values, mark, text } = setting;
    const unit = unitOf(setting) ?? axisUnit;
    const size = unit ? sizeOf(unit) : 1;
    return size
      ? [{ steps: values.map((value) => value * size), mark, hasUnit: !!unit, text }]
      : [];
  });
}
