/**
 * @overload
 * @param {Numbers} positions
 * @param {MatchOptions & { certify: true }} options
 * @returns {Required<Matching>}
 */
export function match(positions: Numbers, options: MatchOptions & {
    certify: true;
}): Required<Matching>;
/**
 * Pairs points on a line so that the total cost of their distances is least.
 * @overload
 * @param {Numbers} positions In any order, repeats allowed. Never modified.
 * @param {MatchOptions} [options]
 * @returns {Matching}
 */
export function match(positions: Numbers, options?: MatchOptions | undefined): Matching;
/**
 * @param {Numbers} positions
 * @param {Readonly<import('./options.cjs').Settings>} settings
 * @returns {Matching}
 */
export function matchWith(positions: Numbers, settings: Readonly<import("./options.cjs").Settings>): Matching;
import type { Numbers } from './types.cjs';
import type { MatchOptions } from './types.cjs';
import type { Matching } from './types.cjs';
