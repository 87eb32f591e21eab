import { Call } from './call.js';
import { checkCount, isObject, lengthOf, wrongType } from './check.js';
import { COST, COUNT, FROM, MASS, TO } from './exchange.js';
import { readOptions, refuse } from './options.js';

/** @import { Flows, Measure, TransportOptions } from './types.js' */

/**
 * @param {Measure} measure
 * @param {string} name
 */
function sizeOf(measure, name) {
  if (!isObject(measure)) throw wrongType(name, 'an object with positions and masses', measure);
  const positions = lengthOf(measure.positions, `${name}.positions`);
  const masses = lengthOf(measure.masses, `${name}.masses`);
  if (positions === masses) return positions;
  throw new RangeError(`${name} has ${positions} positions but ${masses} masses`);
}

/**
 * Moves the mass of `a` onto that of `b`, at the least total of mass times cost.
 * @param {Measure} a
 * @param {Measure} b With the same total mass, but for rounding.
 * @param {TransportOptions} [options]
 * @returns {Flows}
 */
export function transport(a, b, options) {
  const settings = readOptions(options);
  refuse(settings.certify, 'transport', 'certify');
  refuse(settings.skipOdd, 'transport', "odd: 'skip'");
  refuse(settings.skipCost < Infinity, 'transport', 'skipCost');
  refuse(settings.method === 'pyramid', 'transport', "method: 'pyramid'");
  const n = sizeOf(a, 'a');
  const m = sizeOf(b, 'b');
  checkCount(n + m, 'transport');
  const floats = a.masses instanceof Float32Array || b.masses instanceof Float32Array;

  const call = new Call(settings, 16 * (n + m));
  const status = call.wasm.transport(
    call.io,
    call.put(a.positions, n, 'a.positions'),
    call.put(a.masses, n, 'a.masses'),
    n,
    call.put(b.positions, m, 'b.positions'),
    call.put(b.masses, m, 'b.masses'),
    m,
    floats ? 2 ** -23 : Number.EPSILON,
  );
  call.check(status, ['a.positions', 'b.positions'], [n, m]);

  const count = call.read(COUNT);
  const result = {
    cost: call.read(COST),
    from: call.ints(call.read(FROM), count),
    to: call.ints(call.read(TO), count),
    mass: call.doubles(call.read(MASS), count),
  };
  call.wasm.release(call.read(MASS));
  call.end();
  return result;
}
