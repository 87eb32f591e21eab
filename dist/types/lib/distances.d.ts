/**
 * @template [T=never]
 * @overload
 * @param {Iterable<Side<Iterable<T>>>} list
 * @param {DistanceOptions & By<T> & Weighed<T>} options
 * @returns {Float64Array}
 */
export function distances<T = never>(list: Iterable<Side<Iterable<T>>>, options: DistanceOptions & By<T> & Weighed<T>): Float64Array;
/**
 * @template [A=never]
 * @template [B=never]
 * @overload
 * @param {Iterable<Side<Iterable<A>>>} as
 * @param {Iterable<Side<Iterable<B>>>} bs
 * @param {DistanceOptions & By<A | B> & Weighed<A | B>} options
 * @returns {Float64Array}
 */
export function distances<A = never, B = never>(as: Iterable<Side<Iterable<A>>>, bs: Iterable<Side<Iterable<B>>>, options: DistanceOptions & By<A | B> & Weighed<A | B>): Float64Array;
/**
 * The cost of `transport` from each measure of `as` to each of `bs`: an n × m matrix, by rows.
 * @overload
 * @param {Iterable<Side>} as
 * @param {Iterable<Side>} bs
 * @param {DistanceOptions & Weighed<Position>} [options]
 * @returns {Float64Array}
 */
export function distances(as: Iterable<Side>, bs: Iterable<Side>, options?: (DistanceOptions & Weighed<Position>) | undefined): Float64Array;
/**
 * The cost of `transport` between every two measures: an n × n matrix, by rows.
 * @overload
 * @param {Iterable<Side>} list
 * @param {DistanceOptions & Weighed<Position>} [options]
 * @returns {Float64Array}
 */
export function distances(list: Iterable<Side>, options?: (DistanceOptions & Weighed<Position>) | undefined): Float64Array;
/**
 * @template {Side<Iterable<unknown>>} S
 * @template {Side<Iterable<unknown>>} R
 * @overload
 * @param {Iterable<S>} as
 * @param {Iterable<R>} bs
 * @param {DistanceOptions & By<ItemOf<S | R>> & Weighed<ItemOf<S | R>>} options
 * @returns {Float64Array}
 */
export function distances<S extends Side<Iterable<unknown>>, R extends Side<Iterable<unknown>>>(as: Iterable<S>, bs: Iterable<R>, options: DistanceOptions & By<ItemOf<S | R>> & Weighed<ItemOf<S | R>>): Float64Array;
/**
 * @template [A=never]
 * @template [B=never]
 * @overload
 * @param {Iterable<Side<Iterable<A>>>} as
 * @param {Iterable<Side<Iterable<B>>>} bs
 * @param {OptionsFor<A | B, DistanceOptions & Weighed<A | B>>} options
 * @returns {Float64Array}
 */
export function distances<A = never, B = never>(as: Iterable<Side<Iterable<A>>>, bs: Iterable<Side<Iterable<B>>>, options: OptionsFor<A | B, DistanceOptions & Weighed<A | B>>): Float64Array;
/**
 * @template {Side<Iterable<unknown>>} S
 * @overload
 * @param {Iterable<S>} list
 * @param {OptionsFor<ItemOf<S>, DistanceOptions & Weighed<ItemOf<S>>>} options
 * @returns {Float64Array}
 */
export function distances<S extends Side<Iterable<unknown>>>(list: Iterable<S>, options: OptionsFor<ItemOf<S>, DistanceOptions & Weighed<ItemOf<S>>>): Float64Array;
import type { Side } from './types.js';
import type { DistanceOptions } from './types.js';
import type { By } from './types.js';
import type { Weighed } from './types.js';
import type { Position } from './types.js';
import type { ItemOf } from './types.js';
import type { OptionsFor } from './types.js';
