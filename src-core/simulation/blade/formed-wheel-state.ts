import type { WheelProfile } from '../../geometry/wheel-shape';
import { clamp } from '../../numerics/scalars';
import { WheelState } from '../wheel-state';

/** Fine enough for the tip radii of a fir-tree. */
const SECTION_MM = 0.05;
const MOST_SECTIONS = 2000;

/**
 * A formed wheel's state. A continuous dresser takes `dressedMm` off its whole face, and `lossMm` is
 * what each section has worn below the dresser's roll.
 */
export class FormedWheelState extends WheelState {
  dressedMm = 0;
  /** All that the cuts have worn off. */
  wornMm3 = 0;
  /** The steps, from section to section, of the volume lost for each millimetre of width. */
  private readonly pendingMm2: Float64Array;

  constructor(dressed: WheelProfile) {
    const widthMm = dressed.at(-1)![0] - dressed[0][0];
    super(dressed, Math.min(MOST_SECTIONS, Math.ceil(widthMm / SECTION_MM)));
    this.pendingMm2 = new Float64Array(this.uMm.length + 1);
  }

  /** Shares the dressed profile, which never changes. */
  copy(): FormedWheelState {
    return Object.assign(Object.create(FormedWheelState.prototype), this, {
      lossMm: this.lossMm.slice(),
    });
  }

  lossAtMm(uMm: number): number {
    return this.lossMm[Math.round(this.placeOf(uMm))];
  }

  /** Notes a volume that a width of the face, about u, has lost. `settle` takes it off. */
  lose(uMm: number, widthMm: number, volumeMm3: number): void {
    this.wornMm3 += volumeMm3;
    this.addStep(uMm - widthMm / 2, volumeMm3 / widthMm);
    this.addStep(uMm + widthMm / 2, -volumeMm3 / widthMm);
  }

  /** ΔR = V/(2π·R·b). A continuous dresser then cuts back whatever still stands above its roll. */
  settle(dressedMm: number): void {
    const { lossMm, pendingMm2, dressedRadiusMm } = this;
    const infeedMm = dressedMm - this.dressedMm;
    let areaMm2 = 0;
    for (let at = 0; at < lossMm.length; at++) {
      areaMm2 += pendingMm2[at];
      const rimMm = 2 * Math.PI * (dressedRadiusMm[at] - dressedMm);
      // The two sections on the faces are half as wide as the rest.
      const wornMm = ((at === 0 || at === lossMm.length - 1 ? 2 : 1) * areaMm2) / rimMm;
      lossMm[at] = Math.max(0, lossMm[at] + wornMm - infeedMm);
    }
    pendingMm2.fill(0);
    this.dressedMm = dressedMm;
  }

  /** A stop for dressing also puts the forming point back on the programmed point. */
  override dress(): number {
    this.dressedMm = 0;
    return super.dress();
  }

  private placeOf(uMm: number): number {
    return clamp((uMm - this.uMm[0]) / this.sectionMm, 0, this.uMm.length - 1);
  }

  private addStep(uMm: number, areaMm2: number): void {
    const place = this.placeOf(uMm) + 0.5;
    const at = Math.floor(place);
    this.pendingMm2[at] += areaMm2 * (at + 1 - place);
    this.pendingMm2[at + 1] += areaMm2 * (place - at);
  }
}
