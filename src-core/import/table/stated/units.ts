import { isLengthUnit, isTimeUnit, unitNamed, unitRatio, wordsOf, type Unit } from '../../units';
import { roleOf } from '../roles';
import { isPlainCount } from '../select';
import { numberIn } from '../text/cells';
import type { Column, Row } from '../types';

const UNIT_STATEMENT =
  /(?<!\p{L})(?:units?|uom|dimensions|values|readings|measurements|heights|in inches|в дюймах|einheit|maße|единиц|ед\.? ?изм|размеры|значения)/iu;
/** Units of small errors, in which nobody gives a position along a part. */
export const FINE_UNITS: (Unit | undefined)[] = ['um', 'nm', 'angstrom', 'uin', 'mil'];
const UNIT_COLUMN = /(?:units?|uom|einheit|единиц\p{L}*(?: изм\p{L}*)?|ед\.? ?изм)\.?$/iu;
const INCH_SYSTEM = /^(?:imperial|english)$/;
/** A line of G codes alone, with the one for inches among them: G20, or Sinumerik's G700. */
const INCH_BLOCK = /^(?:[NG]\d+[\s,;]*)*?G(?:20|700)(?:[\s,;]*G\d+)*[\s,;]*$/i;
/** Words that agree this far are one, whatever their endings. */
const STEM_LETTERS = 7;
const MAX_PLACES = 600;
const FIRST_AXIS = /^(?:x|horizontal|lateral|time|position|length)$/;
const LAST_AXIS = /^(?:y|z|vertical|heights?|высот.*)$/;

/** A column of words such as `in` beside the numbers. */
export class UnitColumn {
  /** Each row's unit. A row that has none has that of the row above. */
  readonly units: (Unit | undefined)[] = [];
  private last: { cell?: unknown; unit?: Unit } = {};

  constructor(readonly place: number) {}

  add({ cells }: Row): void {
    const cell = cells[this.place];
    if (cell && cell !== this.last.cell)
      this.last = { cell, unit: unitNamed(String(cell)) ?? 'other' };
    this.units.push(this.last.unit);
  }
}

/** The places that are named as units, or whose cells all are. One letter alone may be a mark. */
export function unitPlaces(rows: Row[], names: string[]): number[] {
  const isUnitAt = (place: number): boolean => {
    if (UNIT_COLUMN.test(names[place] ?? '')) return true;
    const words = [...new Set(rows.map(({ cells }) => String(cells[place] ?? '')))].filter(Boolean);
    return words.every((word) => unitNamed(word) && !(names[place] && /^\p{L}$/u.test(word)));
  };
  const cells = rows[0]?.cells.slice(0, MAX_PLACES) ?? [];
  return [...cells.keys()].filter((at) => cells[at] !== '' && !numberIn(cells[at]) && isUnitAt(at));
}

/** A column in its first row's unit, where the rows name several. */
function inUnits(column: Column, { units }: UnitColumn): Column {
  const [unit] = units;
  const isLength = units.map(isLengthUnit);
  if (isLength.includes(true) && isLength.includes(false)) return { ...column, unit: 'other' };
  const values = column.values.map((value, row) => value * unitRatio(units[row], unit));
  return { ...column, unit, values };
}

/** Each column of units serves the numbers before it. A single one serves the whole row. */
export function withUnitColumns(columns: Column[], unitColumns: UnitColumn[]): Column[] {
  return columns.map((column, index) => {
    const next = columns[index + 1]?.number ?? Infinity;
    const own = unitColumns.find(({ place }) => place >= column.number && place < next);
    const [first] = unitColumns;
    const serves =
      unitColumns.length === 1 &&
      isLengthUnit(first.units[0]) &&
      (index > 0 || !FINE_UNITS.includes(first.units[0]));
    const source = own ?? (serves ? first : undefined);
    return source && !column.unit ? inUnits(column, source) : column;
  });
}

interface Statement {
  unit: Unit;
  /** The words since the unit before, which may say what it is for. */
  words: string[];
  /** Its line does not speak of units, so it holds only for a column that it names. */
  isAside: boolean;
}

/** The units in lines such as `Units: inch`, `X unit: mm` or `Размеры в мкм`, in order. */
function statementsOf(notes: string[]): Statement[] {
  const statements: Statement[] = [];
  for (const note of notes) {
    if (INCH_BLOCK.test(note)) statements.push({ unit: 'in', words: [], isAside: false });
    // A unit before or right after a number is that number's.
    const all = wordsOf(note.replace(/^.*\d(?:[ \t]?[\p{L}"]+)?/su, ''));
    const line = all.join(' ').replace(/(?<!\p{L})([xyz])unit/u, '$1 unit');
    // A line of just `Inches` is for the whole table. `in` may be the opposite of `out`.
    const isLone = /^\P{L}*(?:inch(?:es)?|zoll|дюймы|mm|мм)\P{L}*$/iu.test(note);
    const isAside = !UNIT_STATEMENT.test(line) && !isLone;
    const words: string[] = [];
    all.forEach((word, index) => {
      const isWordIn =
        word === 'in' && index < all.length - 1 && !/^(?:in|[xyzd])$/.test(all[index + 1]);
      const isInitial =
        /^\p{L}$/u.test(word) && index < all.length - 1 && !/units?$/.test(words.at(-1) ?? '');
      const isSystem = INCH_SYSTEM.test(word) && /units?$/.test(words.at(-1) ?? '');
      const unit = isSystem ? 'in' : isWordIn || isInitial ? undefined : unitNamed(word);
      if (!unit) words.push(word.replace(/^([xyz])units?$/, '$1'));
      else statements.push({ unit, words: words.splice(0), isAside });
    });
  }
  return statements;
}

function columnsNamed({ words }: Statement, columns: Column[]): Column[] {
  const stems = words.map((word) => word.slice(0, STEM_LETTERS));
  return columns.filter(({ header }) => stems.includes(wordsOf(header)[0]?.slice(0, STEM_LETTERS)));
}

/** The column that a statement names: by its header, or else as the first or the last axis. */
function targetOf(statement: Statement, columns: Column[]): Column | undefined {
  const named = columnsNamed(statement, columns);
  if (named.length > 1) return undefined;
  const [isFirst, isLast] = [FIRST_AXIS, LAST_AXIS].map((axis) =>
    statement.words.some((word) => axis.test(word)),
  );
  return named[0] ?? (isFirst === isLast ? undefined : columns.at(isFirst ? 0 : -1));
}

/** `Deviation in µm` tells a column's unit, and `Diameter tolerance in µm` does not. */
function isAbout(statement: Statement, columns: Column[]): boolean {
  const words = statement.words.filter((word) => !/^(?:and|und|и)$/.test(word));
  const isPlain = words.length === 2 && /^(?:in|в)$/.test(words[1]);
  return isPlain && columnsNamed(statement, columns).length === 1;
}

function isOfFirst({ words }: Statement): boolean {
  return words.some((word) => FIRST_AXIS.test(word));
}

/** The unit that the notes state for the first axis, in which a bare step is meant. */
export function statedAxisUnit(notes: string[]): Unit | undefined {
  return statementsOf(notes).find((one) => !one.isAside && isOfFirst(one))?.unit;
}

/** Gives the columns that have no unit those that the notes state. */
export function withStatedUnits(columns: Column[], notes: string[]): Column[] {
  const statements = statementsOf(notes)
    .filter((one) => !one.isAside || isAbout(one, columns))
    .filter((one) => isLengthUnit(one.unit) || (isTimeUnit(one.unit) && isOfFirst(one)));
  // A lone column is the last axis, whatever the notes say of the first.
  const owned = columns.length > 1 ? statements : statements.filter((one) => !isOfFirst(one));
  const targets = owned.map((one) => targetOf(one, columns));
  const general = owned.filter((_, index) => !targets[index]).map(({ unit }) => unit);
  const shared = new Set(general).size === 1 ? general[0] : undefined;
  const isOfErrors =
    FINE_UNITS.includes(shared) && columns.some((column) => roleOf(column) === 'deviation');
  const skipped = columns.length - general.length;
  return columns.map((column, index) => {
    if (isPlainCount(column)) return column;
    const inOrder = skipped >= 0 ? general[index - skipped] : undefined;
    const common = isOfErrors && roleOf(column) !== 'deviation' ? undefined : (shared ?? inOrder);
    return { ...column, unit: column.unit ?? owned[targets.lastIndexOf(column)]?.unit ?? common };
  });
}
