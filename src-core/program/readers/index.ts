import { BYTES_PER_MB } from '../../file-limits';
import { BadInput, error, warning, type Finding } from '../../findings';
import type { Axis } from '../../geometry/pose';
import type { Control, Machine } from '../../project/schema/machine';
import type { TracedMove } from '../../simulation/moves';
import { refuse } from './block';
import { fanucGrammar } from './fanuc';
import type { Grammar } from './grammar';
import { Interpreter } from './interpreter';
import { linuxcncGrammar } from './linuxcnc';
import type { Work } from './set-up';
import { sinumerikGrammar } from './sinumerik';

export const MAX_PROGRAM_BYTES = 32 * BYTES_PER_MB;
const PERCENT_LINE = /^[ \t]*%[ \t]*$/;
const MAX_PROGRAM_LINES = 1_000_000;

const GRAMMARS: Record<Control, (machine: Machine) => Grammar> = {
  linuxcnc: linuxcncGrammar,
  fanuc: fanucGrammar,
  sinumerik: sinumerikGrammar,
};

export interface Reading {
  /** The moves of the machine's own axes. Lines are counted on through a program's parts. */
  moves: TracedMove[];
  /** Every change of a spindle's speed, as a dwell of no time. */
  speedChanges: TracedMove[];
  /** The line on which each axis is first named. */
  firstLines: Map<Axis, number>;
  /** The most axes that one feed block moves. */
  mostAxes: number;
  findings: Finding[];
}

const encoder = new TextEncoder();

function withoutReturns(line: string): string {
  let start = 0;
  let end = line.length;
  while (line[start] === '\r') start++;
  while (end > start && line[end - 1] === '\r') end--;
  return line.slice(start, end);
}

/** CR ends a line only in a file with no LF. Beside an LF, any number of them is part of the line's end. */
export function programLines(text: string): string[] {
  const lines = text.includes('\n') ? text.split('\n').map(withoutReturns) : text.split('\r');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function checkLength(line: string, most: number): void {
  // No UTF-16 unit takes more than three bytes, so most lines need no encoding.
  if (3 * line.length > most && encoder.encode(line).length > most) refuse('longLine', { most });
}

/** Runs one file up to its end: M2, M30, or the second of two % lines. */
function runFile(lines: string[], linesBefore: number, grammar: Grammar, by: Interpreter): void {
  const movesBefore = by.moves.length;
  const opening = lines.findIndex((text) => text.trim() !== '');
  for (let index = 0; index < lines.length && !by.hasEnded; index++) {
    const line = linesBefore + index + 1;
    try {
      checkLength(lines[index], grammar.maxLineBytes);
      if (!PERCENT_LINE.test(lines[index])) by.run(lines[index], line);
      else if (index === opening || !grammar.pairsPercent || lines[opening].trim() === '%') {
        by.hasEnded = grammar.pairsPercent ? index > opening : by.moves.length > movesBefore;
      } else refuse('lonePercent');
    } catch (failure) {
      if (failure instanceof BadInput) failure.findings[0].line = line;
      throw failure;
    }
  }
}

/** The way that the file was saved leaves its meaning clear, but the control would not load it. */
function savingWarnings(text: string, { control }: Machine): Finding[] {
  return [
    ...(text.startsWith('\uFEFF') ? [warning('reader.marked')] : []),
    ...(control !== 'fanuc' && !text.includes('\n') && text.includes('\r')
      ? [warning('reader.returnsAlone')]
      : []),
  ];
}

/** Reads a program's parts in order. Throws `BadInput` at the first word that it does not know. */
export function readProgram(texts: readonly string[], machine: Machine, work: Work): Reading {
  const grammar = GRAMMARS[machine.control](machine);
  const interpreter = new Interpreter(grammar, machine, work);
  const { moves, speedChanges, firstLines, findings } = interpreter;
  let lineCount = 0;
  for (const text of texts) {
    const lines = programLines(text.replace(/^\uFEFF/, ''));
    if (lineCount + lines.length > MAX_PROGRAM_LINES) {
      refuse('tooManyLines', { most: MAX_PROGRAM_LINES });
    }
    findings.push(...savingWarnings(text, machine).map((one) => ({ ...one, line: lineCount + 1 })));
    interpreter.reset();
    runFile(lines, lineCount, grammar, interpreter);
    lineCount += lines.length;
    if (!interpreter.hasEnded) findings.push({ ...error('reader.noEnd'), line: lineCount });
  }
  if (moves.length === 0) refuse('noMoves');
  return { moves, speedChanges, firstLines, mostAxes: interpreter.positions.mostAxes, findings };
}
