/**
 * @template A, B
 * @template {boolean} [Certify=false]
 * @overload
 * @param {Iterable<A>} a
 * @param {Iterable<B>} b
 * @param {AssignOptions & By<A | B> & { certify?: Certify }} options
 * @returns {Certified<Assignment, Certify>}
 */
export function assign<A, B, Certify extends boolean = false>(a: Iterable<A>, b: Iterable<B>, options: AssignOptions & By<A | B> & {
    certify?: Certify;
}): Certified<Assignment, Certify>;
/**
 * @overload
 * @param {Positions} a
 * @param {Positions} b
 * @param {AssignOptions & { certify: true }} options
 * @returns {Required<Assignment>}
 */
export function assign(a: Positions, b: Positions, options: AssignOptions & {
    certify: true;
}): Required<Assignment>;
/**
 * Pairs points of `a` with points of `b` at the least total cost. The smaller set is wholly matched,
 * unless there is a `skipCost` or an `amount`.
 * @overload
 * @param {Positions} a
 * @param {Positions} b
 * @param {AssignOptions} [options]
 * @returns {Omit<Assignment, 'potentials'>}
 */
export function assign(a: Positions, b: Positions, options?: AssignOptions | undefined): Omit<Assignment, "potentials">;
import type { AssignOptions } from './types.js';
import type { By } from './types.js';
import type { Assignment } from './types.js';
import type { Certified } from './types.js';
import type { Positions } from './types.js';
