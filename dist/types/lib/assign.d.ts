/**
 * @template A, B
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Iterable<A>} a
 * @param {Iterable<B>} b
 * @param {AssignOptions & By<A | B> & Grouped<A | B> & Proof<Certify, Amount>} options
 * @returns {Certified<Assignment, Certify, Amount>}
 */
export function assign<A, B, Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(a: Iterable<A>, b: Iterable<B>, options: AssignOptions & By<A | B> & Grouped<A | B> & Proof<Certify, Amount>): Certified<Assignment, Certify, Amount>;
/**
 * @template {Position} P
 * @template {Position} Q
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Iterable<P>} a
 * @param {Iterable<Q>} b
 * @param {AssignOptions & { group: Grouped<P | Q>['group'] } & Proof<Certify, Amount>} options
 * @returns {Certified<Assignment, Certify, Amount>}
 */
export function assign<P extends Position, Q extends Position, Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(a: Iterable<P>, b: Iterable<Q>, options: AssignOptions & {
    group: Grouped<P | Q>["group"];
} & Proof<Certify, Amount>): Certified<Assignment, Certify, Amount>;
/**
 * Pairs points of `a` with points of `b` at the least total cost. The smaller set is wholly matched,
 * unless there is a `skipCost` or an `amount`.
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Positions} a
 * @param {Positions} b
 * @param {AssignOptions & Proof<Certify, Amount>} [options]
 * @returns {Certified<Assignment, Certify, Amount, Omit<Assignment, 'potentials'>>}
 */
export function assign<Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(a: Positions, b: Positions, options?: (AssignOptions & Proof<Certify, Amount>) | undefined): Certified<Assignment, Certify, Amount, Omit<Assignment, "potentials">>;
/**
 * @template A, B
 * @overload
 * @param {Iterable<A>} a
 * @param {Iterable<B>} b
 * @param {OptionsFor<A | B, AssignOptions & Grouped<A | B>>} options
 * @returns {Omit<Assignment, 'potentials'>}
 */
export function assign<A, B>(a: Iterable<A>, b: Iterable<B>, options: OptionsFor<A | B, AssignOptions & Grouped<A | B>>): Omit<Assignment, "potentials">;
import type { AssignOptions } from './types.js';
import type { By } from './types.js';
import type { Grouped } from './types.js';
import type { Proof } from './types.js';
import type { Assignment } from './types.js';
import type { Certified } from './types.js';
import type { Position } from './types.js';
import type { Positions } from './types.js';
import type { OptionsFor } from './types.js';
