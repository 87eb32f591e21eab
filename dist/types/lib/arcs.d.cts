/**
 * @template A, B
 * @template {Mates | Moves} Result
 * @overload
 * @param {Side<Iterable<A>>} a
 * @param {Side<Iterable<B>>} b
 * @param {Result} result
 * @param {By<A | B>} options
 * @returns {Result extends Moves ? FlowArcs : Arcs}
 */
export function arcs<A, B, Result extends Mates | Moves>(a: Side<Iterable<A>>, b: Side<Iterable<B>>, result: Result, options: By<A | B>): Result extends Moves ? FlowArcs : Arcs;
/**
 * The arcs between two sets. Indices run through `a` and then `b`.
 * @template {Mates | Moves} Result
 * @overload
 * @param {Side} a
 * @param {Side} b
 * @param {Result} result Of `assign` or `transport` on the same sets.
 * @returns {Result extends Moves ? FlowArcs : Arcs}
 */
export function arcs<Result extends Mates | Moves>(a: Side, b: Side, result: Result): Result extends Moves ? FlowArcs : Arcs;
/**
 * @template T
 * @overload
 * @param {Iterable<T>} records
 * @param {Mates} result
 * @param {By<T>} options
 * @returns {Arcs}
 */
export function arcs<T>(records: Iterable<T>, result: Mates, options: By<T>): Arcs;
/**
 * Describes how the arcs of a matching nest, for drawing.
 * @overload
 * @param {Positions} positions
 * @param {Mates} result Of `match` on the same positions.
 * @returns {Arcs}
 */
export function arcs(positions: Positions, result: Mates): Arcs;
export type Indices = Int32Array | readonly number[];
export type Mates = {
    mate: Indices;
};
export type Moves = {
    from: Indices;
    to: Indices;
    mass: ArrayLike<number>;
};
import type { Side } from './types.cjs';
import type { By } from './types.cjs';
import type { FlowArcs } from './types.cjs';
import type { Arcs } from './types.cjs';
import type { Positions } from './types.cjs';
