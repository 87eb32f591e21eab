/**
 * @template T
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Iterable<T>} records
 * @param {MatchOptions & By<T> & Grouped<T> & Proof<Certify, Amount>} options
 * @returns {Certified<Matching, Certify, Amount>}
 */
export function match<T, Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(records: Iterable<T>, options: MatchOptions & By<T> & Grouped<T> & Proof<Certify, Amount>): Certified<Matching, Certify, Amount>;
/**
 * @template {Position} P
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Iterable<P>} positions
 * @param {MatchOptions & Grouped<P> & Proof<Certify, Amount>} options
 * @returns {Certified<Matching, Certify, Amount>}
 */
export function match<P extends Position, Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(positions: Iterable<P>, options: MatchOptions & Grouped<P> & Proof<Certify, Amount>): Certified<Matching, Certify, Amount>;
/**
 * Pairs points on a line so that the total cost of their distances is least.
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Positions} positions In any order, repeats allowed. Never modified.
 * @param {MatchOptions & Proof<Certify, Amount>} [options]
 * @returns {Certified<Matching, Certify, Amount>}
 */
export function match<Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(positions: Positions, options?: (MatchOptions & Proof<Certify, Amount>) | undefined): Certified<Matching, Certify, Amount>;
/**
 * @template T
 * @overload
 * @param {Iterable<T>} items
 * @param {OptionsFor<T, MatchOptions & Grouped<T>>} options
 * @returns {Matching}
 */
export function match<T>(items: Iterable<T>, options: OptionsFor<T, MatchOptions & Grouped<T>>): Matching;
/**
 * @param {unknown} positions
 * @param {Readonly<import('./options.cjs').Settings>} settings
 * @returns {Matching}
 */
export function matchWith(positions: unknown, settings: Readonly<import("./options.cjs").Settings>): Matching;
import type { MatchOptions } from './types.cjs';
import type { By } from './types.cjs';
import type { Grouped } from './types.cjs';
import type { Proof } from './types.cjs';
import type { Matching } from './types.cjs';
import type { Certified } from './types.cjs';
import type { Position } from './types.cjs';
import type { Positions } from './types.cjs';
import type { OptionsFor } from './types.cjs';
