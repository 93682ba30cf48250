import type { Finding } from '../../findings';
import { MM_PER_INCH, TURN_DEG, withinTurn } from '../../simulation/axes';
import { refuseWord, type Block, type Word } from './block';

export interface Spindle {
  rpm: number;
  /** 1 forwards, −1 backwards, 0 stopped. */
  sense: number;
  /** The present block starts or stops it. */
  isCommanded?: boolean;
}

/** What the control remembers from block to block. */
export interface Modes {
  motion?: 'rapid' | 'feed';
  isInch: boolean;
  isDiameter: boolean;
  isIncremental: boolean;
  isInverseTime: boolean;
  /** As programmed, so its unit depends on the block that uses it. */
  feed: number;
  /** The letters of the axes to which F applies, where the control lets the program choose. */
  feedGroup: string;
  wheel: Spindle;
  work: Spindle;
  hasCoolant: boolean;
  isDressing?: boolean;
  dresserUmPerRev?: number;
  variesSpeed?: boolean;
  /** How far the control may round a corner. Absent where that is left to the machine's own data. */
  blendMm?: number;
  /** Sinumerik keeps its path mode and its tolerance apart. */
  pathCode?: number;
  contourToleranceMm?: number;
}

/** G codes that exclude each other, and what each of them sets. */
export type ModalGroup = Record<number, Partial<Modes>>;

/** How far an axis goes in one block: millimetres, with X as a radius, or degrees. */
export interface Leg {
  letter: string;
  distance: number;
  isRotary: boolean;
}

/** Keeps a finding about the present block, and reads on. */
export type Note = (finding: Finding) => void;

/** How one control understands a program. */
export interface Grammar {
  maxLineBytes: number;
  /** Whether a program can state how far corners may be rounded. */
  hasBlendWord: boolean;
  /** Whether a closing % needs an opening one on the first line. */
  pairsPercent?: boolean;
  /** The line's words, without its comments. */
  wordsOf(line: string, note?: Note): Word[];
  units: ModalGroup;
  feedModes: ModalGroup;
  otherGroups: ModalGroup[];
  workOffsets: number[];
  /** For an axis letter, the address that moves it by an increment in any mode. */
  incrementalAddresses: Record<string, string>;
  /** The time of a G4 block. */
  dwellS(block: Block): number | undefined;
  /** Takes the spindles' words, and any others that only this control has. */
  takeOwnWords(block: Block, modes: Modes, note: Note): void;
  /** Takes the words that select a tool offset, and gives its number. 0 cancels it. */
  takeToolOffset(block: Block): number | undefined;
  /** How far a modulo axis turns for a word, from where it stands. Both are as the control shows them. */
  moduloTurnDeg(word: Word, valueDeg: number, fromDeg: number): number;
  /** An axis word's number in the program's units. */
  coordinate(word: Word, isInch: boolean, note: Note): number;
  feedTimeMin(legs: Leg[], modes: Modes): number;
}

const SPINDLE_SENSES: Record<number, number> = { 3: 1, 4: -1, 5: 0 };

/** Applies a speed word and an M3, M4 or M5 to a spindle. */
export function driveSpindle(spindle: Spindle, speed?: Word, command?: Word): void {
  if (speed) spindle.rpm = speed.value;
  if (command) Object.assign(spindle, { sense: SPINDLE_SENSES[command.value], isCommanded: true });
}

/** The length of the legs, or of those with certain letters, in the program's units. A degree counts as one. */
export function pathLength(legs: Leg[], { isInch }: Modes, letters?: string): number {
  let squares = 0;
  for (const { letter, distance, isRotary } of legs) {
    if (letters !== undefined && !letters.includes(letter)) continue;
    squares += (distance / (isInch && !isRotary ? MM_PER_INCH : 1)) ** 2;
  }
  return Math.sqrt(squares);
}

export function shorterTurnDeg(toDeg: number, fromDeg: number): number {
  return withinTurn(toDeg - fromDeg + TURN_DEG / 2) - TURN_DEG / 2;
}

/** G43 with its H, or G49. */
export function takeLengthOffset(block: Block): number | undefined {
  const word = block.take('G', [43, 49]);
  if (word?.value !== 43) return word && 0;
  return block.takeAmount('H')?.value ?? refuseWord(word.text);
}
