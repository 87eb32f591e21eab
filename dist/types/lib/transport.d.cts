/**
 * @template A, B
 * @template {boolean} [Certify=false]
 * @overload
 * @param {Side<Iterable<A>>} a
 * @param {Side<Iterable<B>>} b
 * @param {TransportOptions & By<A | B> & { certify?: Certify }} options
 * @returns {Certified<Flows, Certify>}
 */
export function transport<A, B, Certify extends boolean = false>(a: Side<Iterable<A>>, b: Side<Iterable<B>>, options: TransportOptions & By<A | B> & {
    certify?: Certify;
}): Certified<Flows, Certify>;
/**
 * @overload
 * @param {Side} a
 * @param {Side} b
 * @param {TransportOptions & { certify: true }} options
 * @returns {Required<Flows>}
 */
export function transport(a: Side, b: Side, options: TransportOptions & {
    certify: true;
}): Required<Flows>;
/**
 * Moves the mass of `a` onto that of `b`, at the least total of mass times cost.
 * @overload
 * @param {Side} a
 * @param {Side} b With the same total mass, unless the options allow another.
 * @param {TransportOptions} [options]
 * @returns {Flows}
 */
export function transport(a: Side, b: Side, options?: TransportOptions | undefined): Flows;
import type { Side } from './types.cjs';
import type { TransportOptions } from './types.cjs';
import type { By } from './types.cjs';
import type { Flows } from './types.cjs';
import type { Certified } from './types.cjs';
