import { MM_PER_INCH, TURN_DEG, withinTurn } from '../../simulation/axes';
import { refuseCharacters, refuseWord, splitWords, type Block } from './block';
import { driveSpindle, pathLength, takeLengthOffset, type Grammar, type Modes } from './grammar';

const WORD = /([A-Z$])([+-]?(?:\d+\.?\d*|\.\d+))/y;
const COMMENT = /\([^()]*\)|;.*/gs;
/** The interpreter never feeds more slowly than this under G93. */
const LEAST_INVERSE_TIME_FEED = 0.1;
/** A wrapped axis this near its target is on it, and does not go round again. */
const SAME_ANGLE_DEG = 1e-9;

function takeSpindleWords(block: Block, modes: Modes): void {
  const speed = block.takeAmount('S');
  const command = block.take('M', [3, 4, 5]);
  if (!speed && !command) return;
  const number = block.take('$', [-1, 0, 1])?.value ?? 0;
  if (number !== 1) driveSpindle(modes.wheel, speed, command);
  if (number !== 0) driveSpindle(modes.work, speed, command);
}

/**
 * P rounds corners, and Q, which is P unless given, first joins short moves, so the two add up.
 * Both are in the units that the block leaves in force.
 */
function takePathMode(block: Block, modes: Modes): void {
  const word = block.take('G', [61, 61.1, 64]);
  if (word) modes.blendMm = 0;
  if (word?.value !== 64) return;
  const corners = block.takeAmount('P')?.value ?? 0;
  const joins = block.takeAmount('Q')?.value ?? corners;
  const isInch = block.find('G', 20) || (modes.isInch && !block.find('G', 21));
  modes.blendMm = corners > 0 ? (corners + joins) * (isInch ? MM_PER_INCH : 1) : undefined;
}

export function linuxcncGrammar(): Grammar {
  return {
    maxLineBytes: 251,
    hasBlendWord: true,
    pairsPercent: true,
    wordsOf(line) {
      // The interpreter's line ends at a zero byte, even within a comment.
      if (line.includes('\0')) refuseCharacters('\0');
      const code = line.replace(COMMENT, (comment) =>
        /^(\(\s*abort\s*,|[(;]\s*py(run)?,)/i.test(comment) ? refuseWord(comment) : '\n',
      );
      refuseCharacters(code, /[^\t\n -~]/u);
      // The interpreter passes over spaces, even inside a number, but a comment ends a word.
      const pieces = code.replace(/[ \t]/g, '').toUpperCase().split('\n');
      const lateNumber = pieces.slice(1).find((piece) => piece.startsWith('N'));
      if (lateNumber) refuseWord(lateNumber);
      return pieces.flatMap((piece) => splitWords(piece, WORD));
    },
    units: { 20: { isInch: true }, 21: { isInch: false } },
    feedModes: { 93: { isInverseTime: true, feed: 0 }, 94: { isInverseTime: false, feed: 0 } },
    otherGroups: [
      { 7: { isDiameter: true }, 8: { isDiameter: false } },
      { 90: { isIncremental: false }, 91: { isIncremental: true } },
      { 97: {} },
    ],
    workOffsets: [54, 55, 56, 57, 58, 59],
    incrementalAddresses: {},
    dwellS: (block) => block.takeAmount('P')?.value,
    takeOwnWords(block, modes) {
      takeSpindleWords(block, modes);
      takePathMode(block, modes);
    },
    takeToolOffset: takeLengthOffset,
    // The sign gives the direction, and the number the place.
    moduloTurnDeg({ text }, valueDeg, fromDeg) {
      if (Math.abs(valueDeg) >= TURN_DEG) refuseWord(text, 'outsideTurn');
      const sense = text.includes('-') ? -1 : 1;
      const turnDeg = withinTurn(sense * (Math.abs(valueDeg) - fromDeg));
      return turnDeg > TURN_DEG - SAME_ANGLE_DEG ? 0 : sense * turnDeg;
    },
    coordinate: (word) => word.value,
    // F applies to X, Y and Z if any of them moves, else to U, V and W, else to the rotary axes.
    feedTimeMin(legs, modes) {
      const length =
        pathLength(legs, modes, 'XYZ') ||
        pathLength(legs, modes, 'UVW') ||
        pathLength(legs, modes, 'ABC');
      if (!modes.isInverseTime) return length / modes.feed;
      return length / Math.max(LEAST_INVERSE_TIME_FEED, length * modes.feed);
    },
  };
}
