/**
 * @template [A=never]
 * @template [B=never]
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Side<Iterable<A>>} a
 * @param {Side<Iterable<B>>} b
 * @param {TransportOptions & By<A | B> & Grouped<A | B> & Weighed<A | B> & Proof<Certify, Amount>} options
 * @returns {Certified<Flows, Certify, Amount>}
 */
export function transport<A = never, B = never, Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(a: Side<Iterable<A>>, b: Side<Iterable<B>>, options: TransportOptions & By<A | B> & Grouped<A | B> & Weighed<A | B> & Proof<Certify, Amount>): Certified<Flows, Certify, Amount>;
/**
 * @template {Position} [P=number]
 * @template {Position} [Q=number]
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Side<Iterable<P>>} a
 * @param {Side<Iterable<Q>>} b
 * @param {TransportOptions & Grouped<P | Q> & Weighed<P | Q> & Proof<Certify, Amount>} options
 * @returns {Certified<Flows, Certify, Amount>}
 */
export function transport<P extends Position = number, Q extends Position = number, Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(a: Side<Iterable<P>>, b: Side<Iterable<Q>>, options: TransportOptions & Grouped<P | Q> & Weighed<P | Q> & Proof<Certify, Amount>): Certified<Flows, Certify, Amount>;
/**
 * Moves the mass of `a` onto that of `b`, at the least total of mass times cost.
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Side} a
 * @param {Side} b With the same total mass, unless the options allow another.
 * @param {TransportOptions & Proof<Certify, Amount>} [options]
 * @returns {Certified<Flows, Certify, Amount>}
 */
export function transport<Certify extends boolean | undefined = false, Amount extends number | undefined = number | undefined>(a: Side, b: Side, options?: (Omit<import("./types.cjs").MatchOptions, "method" | "odd"> & import("./types.cjs").MassOptions & Proof<Certify, Amount>) | undefined): Certified<Flows, Certify, Amount>;
/**
 * @template [A=never]
 * @template [B=never]
 * @overload
 * @param {Side<Iterable<A>>} a
 * @param {Side<Iterable<B>>} b
 * @param {OptionsFor<A | B, TransportOptions & Grouped<A | B> & Weighed<A | B>>} options
 * @returns {Flows}
 */
export function transport<A = never, B = never>(a: Side<Iterable<A>>, b: Side<Iterable<B>>, options: OptionsFor<A | B, TransportOptions & Grouped<A | B> & Weighed<A | B>>): Flows;
import type { Side } from './types.cjs';
import type { TransportOptions } from './types.cjs';
import type { By } from './types.cjs';
import type { Grouped } from './types.cjs';
import type { Weighed } from './types.cjs';
import type { Proof } from './types.cjs';
import type { Flows } from './types.cjs';
import type { Certified } from './types.cjs';
import type { Position } from './types.cjs';
import type { OptionsFor } from './types.cjs';
