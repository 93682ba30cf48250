import { FLOAT_SLACK } from '../../numerics/rounding';
import { maxOf } from '../../numerics/scalars';
import type { WheelState } from '../wheel-state';
import { SCRATCH, THINNEST_CUT_MM } from './scratch';
import type { TurnedStock } from './stock';
import type { Strips } from './strips';

const { wornRadiiMm, sectionDepthsMm, surfacesMm, depthsMm } = SCRATCH;
/** The sections that cut, and a copy of what each section has lost, which is quicker to read. */
const cutting = new Int32Array(sectionDepthsMm.length);
const lossesMm = new Float64Array(sectionDepthsMm.length);
const CONTACT_MM = THINNEST_CUT_MM;
/** A place that lies on a section but for rounding belongs to the chord before it. */
const PAST_SECTION = 1 + FLOAT_SLACK;

/**
 * A short cut for the commonest revolution: parallel axes, and the whole face over the work. Sections
 * and places are then both evenly spaced, so one walk with no search finds the depths of both. The
 * strips and the wear are those of `WornOutline`, `Strips.find` and `Wear`, in half the time.
 */
export class ParallelFace {
  constructor(
    private readonly wheel: WheelState,
    private readonly strips: Strips,
  ) {}

  /** With its forming point at z, the face is a section clear of both ends, and has a place under each chord. */
  isOver({ fromMm, toMm, stepMm }: TurnedStock, zMm: number): boolean {
    const { uMm, sectionMm } = this.wheel;
    return (
      zMm + uMm[0] > fromMm + sectionMm &&
      zMm + uMm[uMm.length - 1] < toMm - sectionMm &&
      stepMm <= sectionMm * PAST_SECTION
    );
  }

  /** Finds the strips and each section's depth, for the wheel's axis at a radius of the work. */
  find(stock: TurnedStock, axisMm: number, zMm: number): void {
    const { dressedRadiusMm, lossMm, uMm, sectionMm } = this.wheel;
    const { fromMm, stepMm, radiusMm: stockMm } = stock;
    const lastSection = lossMm.length - 1;
    const sectionsPerPlace = stepMm / sectionMm;
    const placesPerSection = sectionMm / stepMm;
    const start = (zMm + uMm[0] - fromMm) / stepMm;
    const firstUnder = Math.ceil(start - FLOAT_SLACK) | 0;
    let i = firstUnder;
    let behindMm = stockMm[i];
    // The place i lies `share` of the way along the chord that ends at the section j.
    let j = 0;
    let share = 1 + (i - start) * sectionsPerPlace;
    wornRadiiMm.set(dressedRadiusMm);
    lossesMm.set(lossMm);
    let toWornMm = (wornRadiiMm[0] -= lossesMm[0]);
    let fromWornMm = toWornMm;
    let first = -1;
    let last = -1;
    let deepest = 0;
    let deepestMm = 0;
    for (; ; i++, share += sectionsPerPlace) {
      const surfaceMm = stockMm[i];
      const aboveMm = surfaceMm - axisMm;
      if (share > PAST_SECTION) {
        if (j === lastSection) break;
        share -= 1;
        fromWornMm = toWornMm;
        sectionDepthsMm[j] =
          aboveMm - (surfaceMm - behindMm) * share * placesPerSection + fromWornMm;
        j++;
        toWornMm = wornRadiiMm[j] -= lossesMm[j];
      }
      const depthMm = aboveMm + fromWornMm + share * (toWornMm - fromWornMm);
      surfacesMm[i] = behindMm = surfaceMm;
      depthsMm[i] = depthMm;
      if (!(depthMm > CONTACT_MM)) continue;
      if (first < 0) first = i;
      last = i;
      if (depthMm > deepestMm) {
        deepestMm = depthMm;
        deepest = i;
      }
    }
    // As in `Wear`, each edge is as deep as the strip next to it.
    sectionDepthsMm[0] = depthsMm[firstUnder];
    sectionDepthsMm[lastSection] = depthsMm[i - 1];
    this.strips.setFound(stock, first, last, deepest);
  }

  /** Shares a volume among the sections, by the depth that each cuts once the machine has yielded. */
  lose(volumeMm3: number, _: TurnedStock, yieldedMm: number): void {
    const { lossMm, sectionMm } = this.wheel;
    const last = lossMm.length - 1;
    const lostMm2 = volumeMm3 / (2 * Math.PI * sectionMm);
    let count = 0;
    // The face ends at its first and last sections, so they count half.
    let sumMm2 = -(ringMm2(0, yieldedMm) + ringMm2(last, yieldedMm)) / 2;
    for (let j = 0; j <= last; j++) {
      if (!(sectionDepthsMm[j] > yieldedMm)) continue;
      sumMm2 += (sectionDepthsMm[j] - yieldedMm) * wornRadiiMm[j];
      cutting[count++] = j;
    }
    if (count === 0) return this.loseAtNearest(lostMm2);
    const factor = lostMm2 / sumMm2;
    for (let k = 0; k < count; k++) {
      const j = cutting[k];
      lossMm[j] += (sectionDepthsMm[j] - yieldedMm) * factor;
    }
  }

  /** Only a ridge between two sections was cut. */
  private loseAtNearest(lostMm2: number): void {
    const { lossMm } = this.wheel;
    const nearest = sectionDepthsMm.indexOf(maxOf(sectionDepthsMm.subarray(0, lossMm.length)));
    lossMm[nearest] += lostMm2 / wornRadiiMm[nearest];
  }
}

function ringMm2(section: number, yieldedMm: number): number {
  return Math.max(0, sectionDepthsMm[section] - yieldedMm) * wornRadiiMm[section];
}
