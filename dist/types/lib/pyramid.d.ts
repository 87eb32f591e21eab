/**
 * @template T
 * @overload
 * @param {Iterable<T>} records
 * @param {PyramidOptions & By<T>} options
 * @returns {Pyramid}
 */
export function pyramid<T>(records: Iterable<T>, options: PyramidOptions & By<T>): Pyramid;
/**
 * @template {Position} P
 * @overload
 * @param {Iterable<P>} positions
 * @param {PyramidOptions & Partial<By<P>>} options
 * @returns {Pyramid}
 */
export function pyramid<P extends Position>(positions: Iterable<P>, options: PyramidOptions & Partial<By<P>>): Pyramid;
/**
 * The table of Delon, Salomon and Sobolevski: the optimum of every even run of sorted points.
 * @overload
 * @param {Positions} positions
 * @param {PyramidOptions} [options]
 * @returns {Pyramid}
 */
export function pyramid(positions: Positions, options?: PyramidOptions | undefined): Pyramid;
/**
 * @template T
 * @overload
 * @param {Iterable<T>} items
 * @param {OptionsFor<T, PyramidOptions>} options
 * @returns {Pyramid}
 */
export function pyramid<T>(items: Iterable<T>, options: OptionsFor<T, PyramidOptions>): Pyramid;
import type { PyramidOptions } from './types.js';
import type { By } from './types.js';
import type { Pyramid } from './types.js';
import type { Position } from './types.js';
import type { Positions } from './types.js';
import type { OptionsFor } from './types.js';
