import { Call } from './call.js';
import { checkCount, isObject, lengthOf, outOfRange, wrongType } from './check.js';
import { COUNT } from './exchange.js';
import { DEFAULTS } from './options.js';

/** @import { Arcs, Numbers } from './types.js' */

/**
 * Describes how the arcs of a matching nest, for drawing.
 * @param {Numbers} positions
 * @param {{ mate: Int32Array | readonly number[] }} result Of `match` on the same positions.
 * @returns {Arcs}
 */
export function arcs(positions, result) {
  const n = lengthOf(positions, 'positions');
  checkCount(n, 'sweep');
  if (!isObject(result)) throw wrongType('result', 'the result of match()', result);
  const { mate } = result;
  if (lengthOf(mate, 'result.mate') !== n) {
    throw outOfRange('result.mate.length', `the number of positions, ${n}`, mate.length);
  }

  const room = n >> 1;
  const call = new Call(DEFAULTS, 12 * n + 20 * room);
  const x = call.put(positions, n, 'positions');
  const mates = call.reserve(4 * n);
  const { ints } = call.instance;
  for (let k = 0, at = mates / 4; k < n; k++) {
    const other = mate[k];
    if (typeof other !== 'number') throw wrongType(`result.mate[${k}]`, 'a number', other);
    if (other !== (other | 0)) throw outOfRange(`result.mate[${k}]`, 'an index or -1', other);
    ints[at + k] = other;
  }
  const columns = call.reserve(20 * room);
  call.check(call.wasm.arcs(call.io, x, mates, n, columns), ['positions'], [n]);

  const count = call.read(COUNT);
  const [left, right, parent, depth, height] = [0, 1, 2, 3, 4].map((column) =>
    call.ints(columns + 4 * room * column, count),
  );
  call.end();
  const exposed = new Uint8Array(count);
  for (let k = 0; k < count; k++) exposed[k] = parent[k] < 0 ? 1 : 0;
  return { left, right, parent, depth, height, exposed };
}
