import { FLOAT_SLACK } from '../../numerics/rounding';
import { ROWS, type LoadTable } from './load-table';
import type { WornOutline } from './outline';
import { SCRATCH, THINNEST_CUT_MM } from './scratch';
import type { TurnedStock } from './stock';

const { pointsZMm, pointRadiiMm, surfacesMm, depthsMm } = SCRATCH;
const { single, bits, fractionBits } = ROWS;
const CONTACT_MM = THINNEST_CUT_MM;

/**
 * The places where the stock stands above a placed wheel, each a strip of contact. `yieldedMm` is how
 * far the machine yields, and `perRadius` is v_w over the radius. The stock's end places are half as wide.
 *
 * Each loop is a small method of its own that reads only numbers. The engine then compiles it
 * within the first revolutions, and once: a short program is over before a large method would be.
 */
export class Strips {
  /** The first and last places of the stock that are under the wheel. */
  firstUnder = 0;
  lastUnder = 0;
  /** The first, last and deepest of them that are in contact. */
  first = 0;
  last = -1;
  deepest = 0;
  /** What `sumPower` has found: ΣP, and how fast it grows with the depth. */
  powerW = NaN;
  powerWPerDepthMm = NaN;
  /** What `sumArea` or `take` has found. */
  widthMm = NaN;
  areaMm2 = NaN;
  removalMm3PerS = NaN;
  private stepMm = NaN;
  private lastPlace = 0;

  /** Of the deepest strip, or 0 where there is none. */
  get depthMm(): number {
    return this.last < 0 ? 0 : depthsMm[this.deepest];
  }

  /** The stock's radius there, before the cut. */
  get radiusMm(): number {
    return surfacesMm[this.deepest];
  }

  /** Finds the strips, counting stock within `nearMm` of the wheel. */
  find({ first, last }: WornOutline, stock: TurnedStock, nearMm: number): void {
    const { fromMm, stepMm, radiusMm } = stock;
    this.last = -1;
    if (last <= first) return;
    const firstUnder = Math.max(0, Math.ceil((pointsZMm[first] - fromMm) / stepMm - FLOAT_SLACK));
    const lastUnder = Math.min(
      radiusMm.length - 1,
      Math.floor((pointsZMm[last] - fromMm) / stepMm + FLOAT_SLACK),
    );
    if (!(firstUnder <= lastUnder)) return;
    this.firstUnder = firstUnder | 0;
    this.lastUnder = lastUnder | 0;
    this.findDepths(first, last, stock, nearMm);
  }

  /** Walks along the stock's places and the outline's chords together. */
  private findDepths(
    firstPoint: number,
    lastPoint: number,
    stock: TurnedStock,
    nearMm: number,
  ): void {
    const { firstUnder, lastUnder } = this;
    const { fromMm, stepMm, radiusMm: stockMm } = stock;
    let first = -1;
    let last = -1;
    let deepest = 0;
    let deepestMm = 0;
    let after = firstPoint + 1;
    for (let i = firstUnder; i <= lastUnder; i++) {
      const atMm = fromMm + i * stepMm;
      while (pointsZMm[after] <= atMm && after < lastPoint) after++;
      const beforeZMm = pointsZMm[after - 1];
      const beforeMm = pointRadiiMm[after - 1];
      const chordMm = pointsZMm[after] - beforeZMm;
      const share = chordMm > 0 ? (atMm - beforeZMm) / chordMm : 0;
      const surfaceMm = stockMm[i];
      const depthMm = surfaceMm - (beforeMm + share * (pointRadiiMm[after] - beforeMm)) + nearMm;
      surfacesMm[i] = surfaceMm;
      depthsMm[i] = depthMm;
      if (!(depthMm > CONTACT_MM)) continue;
      if (first < 0) first = i;
      last = i;
      if (depthMm > deepestMm) {
        deepestMm = depthMm;
        deepest = i;
      }
    }
    this.setFound(stock, first, last, deepest);
  }

  /** Takes the depths in the working arrays as the strips. With no contact, `first` and `last` are −1. */
  setFound({ stepMm, radiusMm }: TurnedStock, first: number, last: number, deepest: number): void {
    this.stepMm = stepMm;
    this.lastPlace = radiusMm.length - 1;
    this.first = Math.max(0, first);
    this.last = last;
    this.deepest = deepest;
  }

  /** Whether any strip is left once the machine has yielded. */
  cuts(yieldedMm: number): boolean {
    return depthsMm[this.deepest] - yieldedMm > CONTACT_MM;
  }

  sumPower(yieldedMm: number, perRadius: number, { powerLines }: LoadTable): void {
    const { first, last, lastPlace, stepMm } = this;
    let powerWPerMm = 0;
    let growth = 0;
    for (let i = first; i <= last; i++) {
      const takenMm = depthsMm[i] - yieldedMm;
      if (!(takenMm > CONTACT_MM)) continue;
      const share = i === 0 || i === lastPlace ? 0.5 : 1;
      const speedMmPerS = perRadius * (surfacesMm[i] - 0.5 * takenMm);
      single[0] = takenMm * speedMmPerS;
      const line = (bits[0] >>> fractionBits) << 1;
      const slope = powerLines[line + 1] * speedMmPerS;
      powerWPerMm += share * (powerLines[line] + slope * takenMm);
      growth += share * slope;
    }
    this.powerW = powerWPerMm * stepMm;
    this.powerWPerDepthMm = growth * stepMm;
  }

  /** Adds up the width that still cuts, and the area of those strips before the machine yields. */
  sumArea(yieldedMm: number): void {
    const { first, last, lastPlace, stepMm } = this;
    let count = 0;
    let totalMm = 0;
    for (let i = first; i <= last; i++) {
      if (!(depthsMm[i] > yieldedMm)) continue;
      const share = i === 0 || i === lastPlace ? 0.5 : 1;
      count += share;
      totalMm += share * depthsMm[i];
    }
    this.widthMm = count * stepMm;
    this.areaMm2 = totalMm * stepMm;
  }

  /** Takes the strips off the stock, and adds up their width and their removal. */
  take(stock: TurnedStock, yieldedMm: number, perRadius: number, line: number): void {
    const { first, last, lastPlace, stepMm } = this;
    const { radiusMm, line: lines } = stock;
    let count = 0;
    let ringsMm2 = 0;
    for (let i = first; i <= last; i++) {
      const takenMm = depthsMm[i] - yieldedMm;
      if (!(takenMm > CONTACT_MM)) continue;
      const share = i === 0 || i === lastPlace ? 0.5 : 1;
      const surfaceMm = surfacesMm[i];
      radiusMm[i] = surfaceMm - takenMm;
      lines[i] = line;
      count += share;
      ringsMm2 += share * takenMm * (surfaceMm - 0.5 * takenMm);
    }
    this.widthMm = count * stepMm;
    this.removalMm3PerS = ringsMm2 * stepMm * perRadius;
  }

  /** Notes how far down the strips that were just taken have damaged the stock. */
  burn(
    { damagedMm, damageLine }: TurnedStock,
    yieldedMm: number,
    perRadius: number,
    table: LoadTable,
    line: number,
  ): void {
    const { first, last, deepest } = this;
    const mostMm2PerS = (depthsMm[deepest] - yieldedMm) * perRadius * surfacesMm[deepest];
    const harmlessMm2PerS = table.harmlessBelow(mostMm2PerS);
    for (let i = first; i <= last; i++) {
      const takenMm = depthsMm[i] - yieldedMm;
      const radiusMm = surfacesMm[i] - takenMm;
      const removalMm2PerS = takenMm * perRadius * radiusMm;
      if (!(removalMm2PerS > harmlessMm2PerS)) continue;
      const damageMm = table.damageDepthMm(removalMm2PerS);
      if (damageMm === 0 || radiusMm - damageMm >= damagedMm[i]) continue;
      damagedMm[i] = radiusMm - damageMm;
      damageLine[i] = line;
    }
  }
}
