import type { WheelProfile } from '../geometry/wheel-shape';
import { interpolate, linspace, maxOf } from '../numerics/scalars';

/** Enough to resolve the steps that a feed wears into the face. */
export const SECTIONS_ACROSS_WHEEL = 160;

/**
 * A wheel as it was dressed, and as it is now. The face is cut into evenly spaced sections, and
 * each keeps the radius that it has lost since the last dressing. Wear does not move the
 * programmed point, so a worn wheel stands that much further from the work.
 */
export class WheelState {
  readonly dressed: WheelProfile;
  readonly uMm: Float64Array;
  readonly dressedRadiusMm: Float64Array;
  readonly lossMm: Float64Array;
  /** From one section to the next. */
  readonly sectionMm: number;

  constructor(dressed: WheelProfile, sections = SECTIONS_ACROSS_WHEEL) {
    const [usMm, radiiMm] = [0, 1].map((column) => dressed.map((point) => point[column]));
    this.dressed = dressed;
    this.uMm = Float64Array.from(linspace(usMm[0], usMm[usMm.length - 1], sections + 1));
    this.dressedRadiusMm = this.uMm.map((uMm) => interpolate(usMm, radiiMm, uMm));
    this.lossMm = new Float64Array(sections + 1);
    this.sectionMm = this.widthMm / sections;
  }

  get widthMm(): number {
    return this.uMm[this.uMm.length - 1] - this.uMm[0];
  }

  /** Restores the profile, and gives the least depth that the dresser must take to do so. */
  dress(): number {
    const deepestMm = maxOf(this.lossMm);
    this.lossMm.fill(0);
    return deepestMm;
  }
}
