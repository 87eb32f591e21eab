/** @import { AssignOptions, Matching, Numbers } from './types.js' */
/**
 * Pairs points of `a` with points of `b` at the least total cost. The smaller set is wholly matched,
 * unless there is a `skipCost`.
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions} [options]
 * @returns {Omit<Matching, 'potentials'>} `mate[i]` is an index into `b`, or -1.
 */
export function assign(a: Numbers, b: Numbers, options?: AssignOptions): Omit<Matching, "potentials">;
import type { Numbers } from './types.js';
import type { AssignOptions } from './types.js';
import type { Matching } from './types.js';
