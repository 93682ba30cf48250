import { SECTIONS_ACROSS_WHEEL } from '../wheel-state';
import { MOST_PLACES } from './stock';

/** Cuts thinner than this are rounding, not contact. */
export const THINNEST_CUT_MM = 1e-7;
/** Room for the face's sections, and for as many points again on the wheel's edges. */
const MOST_POINTS = 2 * SECTIONS_ACROSS_WHEEL;

/**
 * The working arrays of the step. There is one set, so it holds the wheel that was placed last and
 * the contact that was found last; wheels and stocks keep nothing here.
 *
 * The engine compiles the address and length of a module's constant array into the loops that read
 * it, which then run more than twice as fast. So a module takes what it needs into constants of its own.
 */
export const SCRATCH = {
  /** By the outline's point. */
  pointsZMm: new Float64Array(MOST_POINTS),
  pointRadiiMm: new Float64Array(MOST_POINTS),
  /** By the wheel's section: its worn radius, and how deep it cuts. */
  wornRadiiMm: new Float64Array(MOST_POINTS),
  sectionDepthsMm: new Float64Array(MOST_POINTS),
  /** By the stock's place: its radius before the cut, and its height above the wheel. */
  surfacesMm: new Float64Array(MOST_PLACES),
  depthsMm: new Float64Array(MOST_PLACES),
};
