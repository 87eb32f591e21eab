/**
 * The table of Delon, Salomon and Sobolevski: the optimum of every even run of sorted points.
 * @param {Numbers} positions
 * @param {PyramidOptions} [options]
 * @returns {Pyramid}
 */
export function pyramid(positions: Numbers, options?: PyramidOptions): Pyramid;
import type { Numbers } from './types.js';
import type { PyramidOptions } from './types.js';
import type { Pyramid } from './types.js';
