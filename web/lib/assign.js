import { Call } from './call.js';
import { checkCount } from './check.js';
import { COST } from './exchange.js';
import { Input } from './input.js';
import { readOptions } from './options.js';

/** @import { AssignOptions, Assignment, By, Certified, Grouped, OptionsFor, Position, Positions, Proof } from './types.js' */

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
/**
 * @template A, B
 * @overload
 * @param {Iterable<A>} a
 * @param {Iterable<B>} b
 * @param {OptionsFor<A | B, AssignOptions & Grouped<A | B>>} options
 * @returns {Omit<Assignment, 'potentials'>}
 */
/**
 * @param {unknown} first
 * @param {unknown} second
 * @param {unknown} [options]
 */
export function assign(first, second, options) {
  const settings = readOptions(options, 'assign');
  const { certify, method } = settings;
  const input = new Input(settings, certify && method === 'sweep' ? 'transport' : method);
  input.checkLengths(first, second);
  const n = input.add(first, 'a');
  const m = input.add(second, 'b');
  checkCount(n + m, input.limit);

  const call = new Call(settings, input, certify ? 8 * (n + m) : 0);
  const potentials = certify ? call.reserve(8 * (n + m)) : 0;
  call.check(call.wasm.pair(call.io, call.positions, n + m, n, potentials));

  /** @type {Assignment} */
  const result = { cost: call.read(COST), mate: call.ints(call.positions, n) };
  if (certify) Object.assign(result, call.proof(potentials, n, m));
  call.end();
  return result;
}
