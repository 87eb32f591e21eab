/**
 * @overload
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions & { certify: true }} options
 * @returns {Required<Assignment>}
 */
export function assign(a: Numbers, b: Numbers, options: AssignOptions & {
    certify: true;
}): Required<Assignment>;
/**
 * Pairs points of `a` with points of `b` at the least total cost. The smaller set is wholly matched,
 * unless there is a `skipCost`.
 * @overload
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions} [options]
 * @returns {Omit<Assignment, 'potentials'>}
 */
export function assign(a: Numbers, b: Numbers, options?: AssignOptions | undefined): Omit<Assignment, "potentials">;
import type { Numbers } from './types.cjs';
import type { AssignOptions } from './types.cjs';
import type { Assignment } from './types.cjs';
