import type { WornOutline } from './outline';
import { SCRATCH } from './scratch';
import type { TurnedStock } from './stock';
import type { Strips } from './strips';

const { pointsZMm, pointRadiiMm, wornRadiiMm, sectionDepthsMm, surfacesMm, depthsMm } = SCRATCH;

/**
 * The deepest section counts as at least this share of it over the work. At a barrel's end it may
 * overhang while its neighbour barely cuts, and would else lose many times the volume that was cut.
 */
const LEAST_SHARE_OVER = 1 / 4;

/** Shares the volume that a wheel loses in one cut among its sections, by the depth that each cuts. */
export class Wear {
  /** The first and last sections that are over the work, or within a section of its ends. */
  private first = 0;
  private last = 0;
  /** The section that is deepest in the stock, or nearest to it. */
  private deepest = 0;

  constructor(
    private readonly outline: WornOutline,
    private readonly strips: Strips,
  ) {}

  /** For the strips that were found last, where the machine has yielded by `yieldedMm`. */
  lose(volumeMm3: number, stock: TurnedStock, yieldedMm: number): void {
    const { faceStart, wheel } = this.outline;
    const { lossMm, sectionMm } = wheel;
    const last = lossMm.length - 1;
    const isClearOfEnds =
      pointsZMm[faceStart] > stock.fromMm + sectionMm &&
      pointsZMm[faceStart + last] < stock.toMm - sectionMm;
    this.first = 0;
    this.last = last;
    if (!isClearOfEnds) this.dropOverhang(stock);
    const wholeMm2 = this.findDepths(stock.fromMm, 1 / stock.stepMm, yieldedMm);
    // The face ends at its first and last sections, so they count half.
    const overMm2 = isClearOfEnds
      ? wholeMm2 - (ringMm2(0) + ringMm2(last)) / 2
      : this.sumOverWorkMm2(stock);
    const { deepest } = this;
    const sumMm2 = Math.max(overMm2, LEAST_SHARE_OVER * ringMm2(deepest));
    const lostMm2 = volumeMm3 / (2 * Math.PI * sectionMm);
    if (sumMm2 > 0) this.addDepths(lossMm, lostMm2 / sumMm2);
    else lossMm[deepest] += lostMm2 / wornRadiiMm[deepest];
  }

  /** A section that only just overhangs the work wears too, or it would groove the work's edge. */
  private dropOverhang({ fromMm, toMm }: TurnedStock): void {
    const { faceStart, wheel } = this.outline;
    let { first, last } = this;
    while (first < last && pointsZMm[faceStart + first] <= fromMm - wheel.sectionMm) first++;
    while (first < last && pointsZMm[faceStart + last] >= toMm + wheel.sectionMm) last--;
    this.first = first;
    this.last = last;
  }

  /** Gives Σ depth·radius over the sections. */
  private findDepths(fromMm: number, placesPerMm: number, yieldedMm: number): number {
    const { first, last } = this;
    const { faceStart } = this.outline;
    const { firstUnder, lastUnder } = this.strips;
    const firstMm = depthsMm[firstUnder] - yieldedMm;
    const lastMm = depthsMm[lastUnder] - yieldedMm;
    let sumMm2 = 0;
    let deepestMm = -Infinity;
    let deepest = 0;
    for (let j = first; j <= last; j++) {
      const place = (pointsZMm[faceStart + j] - fromMm) * placesPerMm;
      // A section beyond the last strip is as deep as that strip. The stock beside it may be a
      // shoulder that it does not cut, and on a slope the last strip's radius is not its own.
      let depthMm = place <= firstUnder ? firstMm : lastMm;
      if (place > firstUnder && place < lastUnder) {
        const below = place | 0;
        const belowMm = surfacesMm[below];
        const surfaceMm = belowMm + (surfacesMm[below + 1] - belowMm) * (place - below);
        depthMm = surfaceMm - pointRadiiMm[faceStart + j] - yieldedMm;
      }
      if (depthMm > deepestMm) {
        deepestMm = depthMm;
        deepest = j;
      }
      const cutMm = depthMm > 0 ? depthMm : 0;
      sectionDepthsMm[j] = cutMm;
      sumMm2 += cutMm * wornRadiiMm[j];
    }
    this.deepest = deepest;
    return sumMm2;
  }

  /** The same sum, with each section by the share of it that is over the work. */
  private sumOverWorkMm2({ fromMm, toMm }: TurnedStock): number {
    const { first, last } = this;
    const { faceStart, wheel } = this.outline;
    const halfMm = wheel.sectionMm / 2;
    const lastSection = wheel.lossMm.length - 1;
    let sumMm3 = 0;
    for (let j = first; j <= last; j++) {
      const atMm = pointsZMm[faceStart + j];
      const lowMm = Math.max(fromMm, atMm - (j === 0 ? 0 : halfMm));
      const highMm = Math.min(toMm, atMm + (j === lastSection ? 0 : halfMm));
      sumMm3 += Math.max(0, highMm - lowMm) * sectionDepthsMm[j] * wornRadiiMm[j];
    }
    return sumMm3 / wheel.sectionMm;
  }

  private addDepths(lossMm: Float64Array, factor: number): void {
    const { first, last } = this;
    for (let j = first; j <= last; j++) lossMm[j] += sectionDepthsMm[j] * factor;
  }
}

function ringMm2(section: number): number {
  return sectionDepthsMm[section] * wornRadiiMm[section];
}
