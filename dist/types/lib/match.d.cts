/**
 * @template T
 * @template {boolean} [Certify=false]
 * @overload
 * @param {Iterable<T>} records
 * @param {MatchOptions & By<T> & { certify?: Certify }} options
 * @returns {Certified<Matching, Certify>}
 */
export function match<T, Certify extends boolean = false>(records: Iterable<T>, options: MatchOptions & By<T> & {
    certify?: Certify;
}): Certified<Matching, Certify>;
/**
 * @overload
 * @param {Positions} positions
 * @param {MatchOptions & { certify: true }} options
 * @returns {Required<Matching>}
 */
export function match(positions: Positions, options: MatchOptions & {
    certify: true;
}): Required<Matching>;
/**
 * Pairs points on a line so that the total cost of their distances is least.
 * @overload
 * @param {Positions} positions In any order, repeats allowed. Never modified.
 * @param {MatchOptions} [options]
 * @returns {Matching}
 */
export function match(positions: Positions, options?: MatchOptions | undefined): Matching;
/**
 * @param {import('./input.cjs').List} positions
 * @param {Readonly<import('./options.cjs').Settings>} settings
 * @returns {Matching}
 */
export function matchWith(positions: import("./input.cjs").List, settings: Readonly<import("./options.cjs").Settings>): Matching;
import type { MatchOptions } from './types.cjs';
import type { By } from './types.cjs';
import type { Matching } from './types.cjs';
import type { Certified } from './types.cjs';
import type { Positions } from './types.cjs';
