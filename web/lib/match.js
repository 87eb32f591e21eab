import { Call } from './call.js';
import { COST } from './exchange.js';
import { Input } from './input.js';
import { readOptions } from './options.js';

/** @import { By, Certified, Grouped, Matching, MatchOptions, OptionsFor, Position, Positions, Proof } from './types.js' */

/**
 * @template T
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Iterable<T>} records
 * @param {MatchOptions & By<T> & Grouped<T> & Proof<Certify, Amount>} options
 * @returns {Certified<Matching, Certify, Amount>}
 */
/**
 * @template {Position} P
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Iterable<P>} positions
 * @param {MatchOptions & Grouped<P> & Proof<Certify, Amount>} options
 * @returns {Certified<Matching, Certify, Amount>}
 */
/**
 * Pairs points on a line so that the total cost of their distances is least.
 * @template {boolean | undefined} [Certify=false]
 * @template {number | undefined} [Amount=number | undefined]
 * @overload
 * @param {Positions} positions In any order, repeats allowed. Never modified.
 * @param {MatchOptions & Proof<Certify, Amount>} [options]
 * @returns {Certified<Matching, Certify, Amount>}
 */
/**
 * @template T
 * @overload
 * @param {Iterable<T>} items
 * @param {OptionsFor<T, MatchOptions & Grouped<T>>} options
 * @returns {Matching}
 */
/**
 * @param {unknown} positions
 * @param {unknown} [options]
 */
export function match(positions, options) {
  return matchWith(positions, readOptions(options, 'match'));
}

/**
 * @param {unknown} positions
 * @param {Readonly<import('./options.js').Settings>} settings
 * @returns {Matching}
 */
export function matchWith(positions, settings) {
  const input = new Input(settings, settings.method);
  const n = input.add(positions, 'positions');
  const call = new Call(settings, input, settings.certify ? 8 * n : 0);
  const potentials = settings.certify ? call.reserve(8 * n) : 0;
  call.check(call.wasm.pair(call.io, call.positions, n, -1, potentials));

  /** @type {Matching} */
  const result = { cost: call.read(COST), mate: call.ints(call.positions, n) };
  if (settings.certify) Object.assign(result, call.proof(potentials, n));
  call.end();
  return result;
}
