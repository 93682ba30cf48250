/** A longer stock has its places further apart. */
export const MOST_PLACES = 200_001;

/**
 * What is left of work that turns: one axial section, as its radius at evenly spaced places along
 * Z. A section meets the wheel once a revolution, so it keeps the marks of the feed. Each place
 * also keeps the lowest radius that any cut has damaged, and the line that cut it last.
 */
export class TurnedStock {
  readonly fromMm: number;
  readonly toMm: number;
  readonly stepMm: number;
  readonly radiusMm: Float64Array;
  /** Infinite where no cut has passed the damage temperature. */
  readonly damagedMm: Float64Array;
  readonly line: Int32Array;
  readonly damageLine: Int32Array;

  constructor(fromMm: number, toMm: number, radiusMm: Float64Array) {
    this.fromMm = fromMm;
    this.toMm = toMm;
    this.stepMm = (toMm - fromMm) / (radiusMm.length - 1);
    this.radiusMm = radiusMm.slice();
    this.damagedMm = new Float64Array(radiusMm.length).fill(Infinity);
    this.line = new Int32Array(radiusMm.length);
    this.damageLine = new Int32Array(radiusMm.length);
  }

  zMm(index: number): number {
    return this.fromMm + index * this.stepMm;
  }
}

/** The first place, of all or of those from `start` up to `end`, where one radius stands highest above another. */
export function greatestExcess(
  upperMm: Float64Array,
  lowerMm: Float64Array,
  start = 0,
  end = upperMm.length,
): number {
  let most = start;
  let mostMm = -Infinity;
  for (let i = start; i < end; i++) {
    const excessMm = upperMm[i] - lowerMm[i];
    if (excessMm > mostMm) {
      mostMm = excessMm;
      most = i;
    }
  }
  return most;
}

/** A curve at the places of a stock, which are as close as the wheel's sections. */
export function sampled(
  { fromMm, toMm }: { fromMm: number; toMm: number },
  wheel: { widthMm: number; uMm: ArrayLike<number> },
  radiusAtMm: (zMm: number) => number,
): Float64Array {
  const sections = wheel.uMm.length - 1;
  const wanted = Math.ceil(((toMm - fromMm) / wheel.widthMm) * sections);
  const steps = Math.min(MOST_PLACES - 1, Math.max(sections, wanted));
  const radiusMm = new Float64Array(steps + 1);
  for (let i = 0; i <= steps; i++) radiusMm[i] = radiusAtMm(fromMm + (i * (toMm - fromMm)) / steps);
  return radiusMm;
}
