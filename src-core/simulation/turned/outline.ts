import { isParallel, type Pose } from '../../geometry/pose';
import { SweptProfile } from '../../geometry/swept-profile';
import { wheelShape, type WheelShape } from '../../geometry/wheel-shape';
import { interpolate, maxOf, meanOf, RAD_PER_DEG } from '../../numerics/scalars';
import type { WheelState } from '../wheel-state';
import { SCRATCH } from './scratch';

const { pointsZMm, pointRadiiMm, wornRadiiMm } = SCRATCH;

/** Each piece of the curve that an edge of a tilted wheel sweeps is cut into this many chords. */
const CHORDS_PER_EDGE_PIECE = 3;
const NO_LENGTH_MM = 1e-6;

/**
 * What the worn wheel sweeps out of the work's axial section, as a row of points with Z rising:
 * one for each section of the face, and a few more on either side for its edges. The points are
 * in the working arrays, so they hold until any wheel is placed again.
 */
export class WornOutline {
  readonly zMm = pointsZMm;
  readonly radiusMm = pointRadiiMm;
  readonly shape: WheelShape;
  /** The envelope of the dressed profile, shrunk by the mean wear. */
  readonly swept: SweptProfile;
  /** The point of the face's first section, and the first and last points in use. */
  readonly faceStart: number;
  first = 0;
  last = -1;
  readonly formingRadiusMm: number;
  /** How far the dressed wheel reaches from its axis, and along it from the forming point. */
  private readonly mostRadiusMm: number;
  private readonly mostUMm: number;

  constructor(readonly wheel: WheelState) {
    this.shape = wheelShape(wheel.dressed);
    this.swept = new SweptProfile(this.shape);
    const edgePieces = (this.shape.nodes.length - this.shape.face.length) / 2;
    this.faceStart = edgePieces * CHORDS_PER_EDGE_PIECE;
    const [usMm, radiiMm] = [0, 1].map((column) => wheel.dressed.map((point) => point[column]));
    this.formingRadiusMm = interpolate(usMm, radiiMm, 0);
    this.mostRadiusMm = maxOf(radiiMm);
    this.mostUMm = maxOf(usMm.map(Math.abs));
  }

  /** The placed face's length along Z. */
  get faceMm(): number {
    return pointsZMm[this.faceStart + this.wheel.uMm.length - 1] - pointsZMm[this.faceStart];
  }

  place(pose: Pose): this {
    this.first = this.faceStart;
    this.last = this.faceStart + this.wheel.uMm.length - 1;
    if (isParallel(pose)) this.placeParallel(pose.xMm, pose.zMm);
    else this.placeCrossed(pose);
    return this;
  }

  /** A quick bound, with no need to place the wheel: no part of it is nearer to the work's axis. */
  leastRadiusMm({ xMm, bDeg }: Pose): number {
    const swivelRad = bDeg * RAD_PER_DEG;
    const centreMm = xMm + this.formingRadiusMm * Math.cos(swivelRad);
    return centreMm - this.mostUMm * Math.abs(Math.sin(swivelRad)) - this.mostRadiusMm;
  }

  /** Moves the placed wheel along X, by too little to change what it sweeps. */
  raise(byMm: number): void {
    for (let i = this.first; i <= this.last; i++) pointRadiiMm[i] += byMm;
  }

  /** With parallel axes the wheel sweeps its own profile. */
  private placeParallel(xMm: number, zMm: number): void {
    const { faceStart } = this;
    const { uMm, dressedRadiusMm, lossMm, sectionMm } = this.wheel;
    const axisMm = xMm + this.formingRadiusMm;
    const fromZMm = zMm + uMm[0];
    const count = uMm.length;
    for (let j = 0; j < count; j++) {
      const radiusMm = dressedRadiusMm[j] - lossMm[j];
      wornRadiiMm[j] = radiusMm;
      pointsZMm[faceStart + j] = fromZMm + j * sectionMm;
      pointRadiiMm[faceStart + j] = axisMm - radiusMm;
    }
  }

  /**
   * The envelope takes the mean wear exactly. What a section has lost beyond that moves its point
   * along the tilt axis n = (cos B, 0, −sin B), which is exact to first order.
   */
  private placeCrossed(pose: Pose): void {
    const meanMm = meanOf(this.wheel.lossMm);
    const { trailing, leading } = this.swept.place(pose, meanMm);
    if (leading <= trailing) {
      this.last = -1;
      return;
    }
    const swivelRad = pose.bDeg * RAD_PER_DEG;
    this.placeFace(meanMm, Math.cos(swivelRad), -Math.sin(swivelRad));
    this.first = this.addEdge(this.first, trailing, -1);
    this.last = this.addEdge(this.last, leading, 1);
  }

  private placeFace(meanMm: number, outward: number, along: number): void {
    const { swept, faceStart } = this;
    const { uMm, lossMm, dressedRadiusMm } = this.wheel;
    const { trailing, leading } = swept;
    for (let piece = trailing, j = 0; piece < leading; piece++) {
      const fromUMm = swept.uMm[piece];
      const spanMm = swept.uMm[piece + 1] - fromUMm;
      const endUMm = piece + 1 < leading ? swept.uMm[piece + 1] : Infinity;
      const fromZMm = swept.zMm[piece];
      const lengthMm = swept.zMm[piece + 1] - fromZMm;
      const zPerU = spanMm > 0 ? lengthMm / spanMm : 0;
      // The piece's cubic, read once for all its sections.
      const fromMm = swept.radiusMm[piece];
      const slope = swept.slope[piece];
      const square = swept.square[piece];
      const cube = swept.cube[piece];
      for (; j < uMm.length && uMm[j] < endUMm; j++) {
        const aheadMm = Math.min(lengthMm, Math.max(0, (uMm[j] - fromUMm) * zPerU));
        const sweptMm = fromMm + aheadMm * (slope + aheadMm * (square + aheadMm * cube));
        const beyondMm = lossMm[j] - meanMm;
        wornRadiiMm[j] = dressedRadiusMm[j] - lossMm[j];
        pointsZMm[faceStart + j] = fromZMm + aheadMm + along * beyondMm;
        pointRadiiMm[faceStart + j] = sweptMm + outward * beyondMm;
      }
    }
  }

  /** Adds the curve of one edge, outwards from the face's end point, and gives the last point. */
  private addEdge(end: number, node: number, step: 1 | -1): number {
    const { swept, zMm, radiusMm } = this;
    const shiftZMm = zMm[end] - swept.zMm[node];
    const shiftMm = radiusMm[end] - swept.radiusMm[node];
    for (let next = node + step; next >= 0 && next < swept.count; node = next, next += step) {
      const lengthMm = swept.zMm[next] - swept.zMm[node];
      if (Math.abs(lengthMm) < NO_LENGTH_MM) continue;
      for (let chord = 1; chord <= CHORDS_PER_EDGE_PIECE; chord++) {
        const atMm = swept.zMm[node] + (lengthMm * chord) / CHORDS_PER_EDGE_PIECE;
        end += step;
        zMm[end] = atMm + shiftZMm;
        radiusMm[end] = swept.radiusInPieceMm(Math.min(node, next), atMm) + shiftMm;
      }
    }
    return end;
  }
}
