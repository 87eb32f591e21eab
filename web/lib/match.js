import { Call } from './call.js';
import { checkCount, lengthOf } from './check.js';
import { COST } from './exchange.js';
import { readOptions } from './options.js';

/** @import { Matching, MatchOptions, Numbers } from './types.js' */

/**
 * @overload
 * @param {Numbers} positions
 * @param {MatchOptions & { certify: true }} options
 * @returns {Required<Matching>}
 */
/**
 * Pairs points on a line so that the total cost of their distances is least.
 * @overload
 * @param {Numbers} positions In any order, repeats allowed. Never modified.
 * @param {MatchOptions} [options]
 * @returns {Matching}
 */
/**
 * @param {Numbers} positions
 * @param {MatchOptions} [options]
 */
export function match(positions, options) {
  return matchWith(positions, readOptions(options, 'match'));
}

/**
 * @param {Numbers} positions
 * @param {Readonly<import('./options.js').Settings>} settings
 * @returns {Matching}
 */
export function matchWith(positions, settings) {
  const n = lengthOf(positions, 'positions');
  checkCount(n, settings.method);

  const call = new Call(settings, (settings.certify ? 20 : 12) * n);
  const x = call.put(positions, n, 'positions');
  const mate = call.reserve(4 * n);
  const potentials = settings.certify ? call.reserve(8 * n) : 0;
  call.check(call.wasm.match(call.io, x, n, mate, potentials), ['positions'], [n]);

  /** @type {Matching} */
  const result = { cost: call.read(COST), mate: call.ints(mate, n) };
  if (settings.certify) result.potentials = call.doubles(potentials, n);
  call.end();
  return result;
}
