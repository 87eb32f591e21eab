/**
 * @template T
 * @overload
 * @param {Iterable<T>} records
 * @param {PyramidOptions & By<T>} options
 * @returns {Pyramid}
 */
export function pyramid<T>(records: Iterable<T>, options: PyramidOptions & By<T>): Pyramid;
/**
 * The table of Delon, Salomon and Sobolevski: the optimum of every even run of sorted points.
 * @overload
 * @param {Positions} positions
 * @param {PyramidOptions} [options]
 * @returns {Pyramid}
 */
export function pyramid(positions: Positions, options?: PyramidOptions | undefined): Pyramid;
import type { PyramidOptions } from './types.js';
import type { By } from './types.js';
import type { Pyramid } from './types.js';
import type { Positions } from './types.js';
