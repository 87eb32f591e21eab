import { Call } from './call.js';
import { checkCount, lengthOf } from './check.js';
import { COST } from './exchange.js';
import { readOptions } from './options.js';

/** @import { AssignOptions, Assignment, Numbers } from './types.js' */

/**
 * @overload
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions & { certify: true }} options
 * @returns {Required<Assignment>}
 */
/**
 * Pairs points of `a` with points of `b` at the least total cost. The smaller set is wholly matched,
 * unless there is a `skipCost`.
 * @overload
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions} [options]
 * @returns {Omit<Assignment, 'potentials'>}
 */
/**
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions} [options]
 */
export function assign(a, b, options) {
  const settings = readOptions(options, 'assign');
  const { certify } = settings;
  const n = lengthOf(a, 'a');
  const m = lengthOf(b, 'b');
  checkCount(n + m, settings.method);
  if (certify) checkCount(n + m, 'transport');

  const call = new Call(settings, 4 * n + (certify ? 16 : 8) * (n + m));
  const x = call.put(a, n, 'a');
  const y = call.put(b, m, 'b');
  const mate = call.reserve(4 * n);
  const potentials = certify ? call.reserve(8 * (n + m)) : 0;
  call.check(call.wasm.assign(call.io, x, n, y, m, mate, potentials), ['a', 'b'], [n, m]);

  /** @type {Assignment} */
  const result = { cost: call.read(COST), mate: call.ints(mate, n) };
  if (certify) result.potentials = call.sides(potentials, n, m);
  call.end();
  return result;
}
