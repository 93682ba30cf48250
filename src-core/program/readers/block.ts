import { BadInput, error, type FindingValues } from '../../findings';

const SHOWN_LENGTH = 40;
const LARGEST_NUMBER = 1e12;

export interface Word {
  /** A letter, or a longer name such as `S2` or `DIAMON`. */
  address: string;
  /** NaN where the word has no number. */
  value: number;
  text: string;
}

/** Stops the reading. The caller adds the line. */
export function refuse(code: string, values: FindingValues = {}): never {
  throw new BadInput(error(`reader.${code}`, values));
}

export function refuseWord(text: string, code = 'unknownWord'): never {
  refuse(code, { word: text.slice(0, SHOWN_LENGTH).replace(/\p{C}/gu, '?') });
}

const CHARACTER_NAMES: Record<string, string> = {
  '\u00a0': 'noBreakSpace',
  '\u202f': 'noBreakSpace',
  '\u2212': 'dash',
  '\u2013': 'dash',
  '\u2014': 'dash',
};

/** Refuses the first character that the pattern finds, naming it, since it may not show in an editor. */
export function refuseCharacters(code: string, pattern = /[^\t -~]/u): void {
  const found = pattern.exec(code);
  if (!found) return;
  const [character] = found;
  if (/\p{Script=Cyrillic}/u.test(character)) {
    refuseWord(code.slice(found.index).replace(/\s/g, '').toUpperCase(), 'cyrillicLetter');
  }
  const isBlank = /[\p{C}\p{Z}]/u.test(character);
  const name = CHARACTER_NAMES[character] ?? (isBlank ? 'unseen' : 'other');
  const point = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const word = isBlank ? point : `${character} ${point}`;
  refuse('badCharacter', { name: `t:character.${name}`, word });
}

/** Splits upper-case text into words by a sticky pattern that captures an address and a number. */
export function splitWords(code: string, pattern: RegExp): Word[] {
  const words: Word[] = [];
  pattern.lastIndex = 0;
  while (pattern.lastIndex < code.length) {
    const start = pattern.lastIndex;
    const match = pattern.exec(code);
    if (!match) {
      // What sticks to a number, as in X1,5, is shown with its word.
      const before = /[A-Z]/.test(code[start]) ? '' : (words.at(-1)?.text ?? '');
      refuseWord(before + code.slice(start));
    }
    const [text, address, number] = match;
    if (Math.abs(Number(number)) >= LARGEST_NUMBER) refuseWord(text, 'hugeNumber');
    words.push({ address: address.replace('=', ''), value: Number(number), text: text.trim() });
  }
  return words;
}

const PLAIN_WORD = /(?:G0?[01]|N\d{1,9}|[XYZUVWABCF]-?\d{1,9}(?:\.\d*)?)/.source;
const PLAIN_MOVE = new RegExp(`^${PLAIN_WORD}(?: ${PLAIN_WORD})*$`);

/**
 * The words of a line that only moves, written as the posts write it. Nearly every line of a long
 * program is one, and every control reads it alike.
 */
export function plainMoveWords(line: string): Word[] | undefined {
  if (!PLAIN_MOVE.test(line)) return undefined;
  return line.split(' ').map((text) => ({ address: text[0], value: Number(text.slice(1)), text }));
}

const TAKEN = '';
const addressOf = ({ address }: Word): string => address;

/** The words of one line. Each is taken as it is understood, and none may be left over. */
export class Block {
  /** Of each word, until it is taken. The engine's own search of these is far quicker than a loop. */
  private readonly addresses: string[];

  constructor(private readonly words: Word[]) {
    this.addresses = words.map(addressOf);
  }

  /** A block number stands first, and has no sign. */
  takeNumber(): void {
    if (this.addresses[0] === 'N' && /^N ?\d+(\.\d+)?$/.test(this.words[0].text))
      this.addresses[0] = TAKEN;
  }

  /** The word with this address, and with one of these values if any are given. */
  take(address: string, values?: readonly number[]): Word | undefined {
    const { addresses } = this;
    let taken: Word | undefined;
    for (let at = addresses.indexOf(address); at >= 0; at = addresses.indexOf(address, at + 1)) {
      const word = this.words[at];
      if (values && !values.includes(word.value)) continue;
      if (taken) refuse('conflict', { first: taken.text, second: word.text });
      taken = word;
      addresses[at] = TAKEN;
    }
    return taken;
  }

  /** The same for a feed, a speed or a time, which cannot be negative. */
  takeAmount(address: string): Word | undefined {
    const word = this.take(address);
    if (word && word.value < 0) refuseWord(word.text, 'negative');
    return word;
  }

  /** Looks without taking. A value of NaN stands for any. */
  find(address: string, value = NaN): Word | undefined {
    return this.words.find(
      (word, at) => this.addresses[at] === address && (Number.isNaN(value) || word.value === value),
    );
  }

  finish(): void {
    const left = this.addresses.findIndex(Boolean);
    if (left >= 0) refuseWord(this.words[left].text);
  }
}
