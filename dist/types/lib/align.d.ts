/**
 * @template A, B
 * @overload
 * @param {Iterable<A>} a
 * @param {Iterable<B>} b
 * @param {AlignOptions & By<A | B> & Grouped<A | B>} options
 * @returns {Alignment}
 */
export function align<A, B>(a: Iterable<A>, b: Iterable<B>, options: AlignOptions & By<A | B> & Grouped<A | B>): Alignment;
/**
 * @template {Position} P
 * @template {Position} Q
 * @overload
 * @param {Iterable<P>} a
 * @param {Iterable<Q>} b
 * @param {AlignOptions & Required<Grouped<P | Q>>} options
 * @returns {Alignment}
 */
export function align<P extends Position, Q extends Position>(a: Iterable<P>, b: Iterable<Q>, options: AlignOptions & Required<Grouped<P | Q>>): Alignment;
/**
 * Joins two lists one to one, in order. It makes as many pairs as `within` allows, and among those
 * matchings it has the least total gap.
 * @overload
 * @param {Positions} a
 * @param {Positions} b
 * @param {AlignOptions} [options]
 * @returns {Alignment}
 */
export function align(a: Positions, b: Positions, options?: AlignOptions | undefined): Alignment;
/**
 * @template A, B
 * @overload
 * @param {Iterable<A>} a
 * @param {Iterable<B>} b
 * @param {OptionsFor<A | B, AlignOptions & Grouped<A | B>>} options
 * @returns {Alignment}
 */
export function align<A, B>(a: Iterable<A>, b: Iterable<B>, options: OptionsFor<A | B, AlignOptions & Grouped<A | B>>): Alignment;
import type { AlignOptions } from './types.js';
import type { By } from './types.js';
import type { Grouped } from './types.js';
import type { Alignment } from './types.js';
import type { Position } from './types.js';
import type { Positions } from './types.js';
import type { OptionsFor } from './types.js';
