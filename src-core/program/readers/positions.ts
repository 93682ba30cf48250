import { error, warning } from '../../findings';
import { ZERO_POSE, type Axis, type Pose } from '../../geometry/pose';
import type { Machine } from '../../project/schema/machine';
import {
  axisNames,
  crowningName,
  isRotary,
  lengthStepMm,
  MM_PER_INCH,
  type AxisName,
  type CrowningName,
} from '../../simulation/axes';
import { refuseWord, type Block, type Word } from './block';
import { shorterTurnDeg, type Grammar, type Leg, type Modes, type Note } from './grammar';

type Name = AxisName | CrowningName;

/** Rounding in sums of increments moves nothing. */
const STILL = 1e-9;

/** What one block does to the axes. */
export interface Motion {
  to: Pose;
  /** The axes that move. */
  legs: Leg[];
  /** The axes that no block has named before. */
  firstNamed: Axis[];
}

/** Follows the axis words of a program. */
export class Positions {
  /** The most axes that one feed block has moved. */
  mostAxes = 0;

  private readonly names: Name[];
  private readonly crowning?: CrowningName;
  /** Each slide by itself, so X is without the crowning axis. */
  private readonly slides: Pose & { uMm: number };
  private readonly named = new Set<Name>();

  constructor(
    private readonly grammar: Grammar,
    private readonly machine: Machine,
    handSet: Partial<Pose>,
    private readonly note: Note,
  ) {
    this.crowning = crowningName(machine);
    this.names = [...axisNames(machine), this.crowning ?? []].flat();
    this.slides = { ...ZERO_POSE, ...handSet, uMm: 0 };
  }

  /** Until cutting has begun, an axis is taken to start at its first value, and afterwards at 0. */
  take(block: Block, modes: Modes, hasCut: boolean): Motion | undefined {
    const { slides } = this;
    const legs: Leg[] = [];
    const firstNamed: Axis[] = [];
    let hasWords = false;
    for (const name of this.names) {
      const { axis, letter } = name;
      const absolute = block.take(letter);
      const increment = this.grammar.incrementalAddresses[letter];
      const word = absolute ?? (increment && block.take(increment));
      if (!word) continue;
      hasWords = true;
      const isFirst = !this.named.has(name);
      const isIncrement = modes.isIncremental || !absolute;
      if (isFirst && isIncrement) refuseWord(word.text, 'incrementFromNowhere');
      const place = isIncrement
        ? slides[axis] + name.sign * this.valueOf(name, word, modes)
        : this.placeOf(name, word, modes, isFirst);
      const distance = isFirst && !hasCut ? 0 : place - slides[axis];
      if (Math.abs(distance) > STILL) legs.push({ letter, distance, isRotary: isRotary(axis) });
      slides[axis] = place;
      if (isFirst) this.named.add(name);
      if (isFirst && axis !== 'uMm') firstNamed.push(axis);
    }
    if (!hasWords) return undefined;
    this.checkLimits(legs, modes);
    const { xMm, uMm, yMm, zMm, aDeg, bDeg, cDeg } = slides;
    return { to: { xMm: xMm + uMm, yMm, zMm, aDeg, bDeg, cDeg }, legs, firstNamed };
  }

  /** In millimetres on the radius, or degrees, as the control counts. */
  private valueOf({ axis, letter }: Name, word: Word, modes: Modes): number {
    const isInch = modes.isInch && !isRotary(axis);
    const scale = (isInch ? MM_PER_INCH : 1) / (modes.isDiameter && letter === 'X' ? 2 : 1);
    return scale * this.grammar.coordinate(word, isInch, this.note);
  }

  private placeOf(name: Name, word: Word, modes: Modes, isFirst: boolean): number {
    const { sign, axis } = name;
    const value = this.valueOf(name, word, modes);
    if (axis !== 'cDeg') return sign * value;
    const { cOffsetDeg, cModulo } = this.machine.post;
    if (!cModulo) return sign * (value - cOffsetDeg);
    const turnDeg = this.grammar.moduloTurnDeg(word, value, sign * this.slides.cDeg + cOffsetDeg);
    const placeDeg = this.slides.cDeg + sign * turnDeg;
    return isFirst ? shorterTurnDeg(placeDeg, 0) : placeDeg;
  }

  private checkLimits(legs: Leg[], modes: Modes): void {
    const { crowning, machine, note } = this;
    const { simultaneousAxes: limit = Infinity, crowningAxis } = machine.post;
    if (modes.motion === 'feed') this.mostAxes = Math.max(this.mostAxes, legs.length);
    if (legs.length > limit) {
      const values = { axes: legs.map(({ letter }) => letter).join(', '), limit };
      note(error('check.tooManyAxes', values, 'machine.post.simultaneousAxes'));
    }
    if (!crowning || !crowningAxis) return;
    const axis = crowning.letter;
    if (modes.motion === 'feed' && !this.named.has(crowning)) {
      note(warning('reader.crowningUnset', { axis }));
    }
    if (Math.abs(this.slides.uMm) > crowningAxis.travelMm + lengthStepMm(machine)) {
      const values = { axis, limit: crowningAxis.travelMm };
      note(error('check.crowningTravel', values, 'machine.post.crowningAxis.travelMm'));
    }
  }
}
