import { Call } from './call.js';
import { checkCount, lengthOf } from './check.js';
import { COST } from './exchange.js';
import { readOptions, refuse } from './options.js';

/** @import { AssignOptions, Matching, Numbers } from './types.js' */

/**
 * Pairs points of `a` with points of `b` at the least total cost. The smaller set is wholly matched,
 * unless there is a `skipCost`.
 * @param {Numbers} a
 * @param {Numbers} b
 * @param {AssignOptions} [options]
 * @returns {Omit<Matching, 'potentials'>} `mate[i]` is an index into `b`, or -1.
 */
export function assign(a, b, options) {
  const settings = readOptions(options);
  refuse(settings.certify, 'assign', 'certify');
  refuse(settings.skipOdd, 'assign', "odd: 'skip'");
  const n = lengthOf(a, 'a');
  const m = lengthOf(b, 'b');
  checkCount(n + m, settings.method);

  const call = new Call(settings, 12 * n + 8 * m);
  const x = call.put(a, n, 'a');
  const y = call.put(b, m, 'b');
  const mate = call.reserve(4 * n);
  call.check(call.wasm.assign(call.io, x, n, y, m, mate), ['a', 'b'], [n, m]);

  const result = { cost: call.read(COST), mate: call.ints(mate, n) };
  call.end();
  return result;
}
