import { Call } from './call.js';
import { checkCount, isObject, lengthOf, wrongType } from './check.js';
import { COST, COUNT, FROM, MASS, TO } from './exchange.js';
import { readOptions } from './options.js';

/** @import { Flows, Side, TransportOptions } from './types.js' */

/**
 * @param {Side} measure
 * @param {string} name
 */
function sizeOf(measure, name) {
  if (!isObject(measure)) throw wrongType(name, 'an object with positions', measure);
  const positions = lengthOf(measure.positions, `${name}.positions`);
  if (measure.masses === undefined) {
    // A misspelt `masses` must not pass for masses of 1.
    const stray = Object.keys(measure).find(
      (key) => /^(mass|weight|count|value)/i.test(key) && key !== 'masses',
    );
    if (stray)
      throw new TypeError(
        `${name} has ${stray} but no masses: name them masses, or leave them out`,
      );
    return positions;
  }
  const masses = lengthOf(measure.masses, `${name}.masses`);
  if (positions === masses) return positions;
  throw new RangeError(`${name} has ${positions} positions but ${masses} masses`);
}

/**
 * @overload
 * @param {Side} a
 * @param {Side} b
 * @param {TransportOptions & { certify: true }} options
 * @returns {Required<Flows>}
 */
/**
 * Moves the mass of `a` onto that of `b`, at the least total of mass times cost.
 * @overload
 * @param {Side} a
 * @param {Side} b With the same total mass, unless the options allow another.
 * @param {TransportOptions} [options]
 * @returns {Flows}
 */
/**
 * @param {Side} a
 * @param {Side} b
 * @param {TransportOptions} [options]
 */
export function transport(a, b, options) {
  const settings = readOptions(options, 'transport');
  const n = sizeOf(a, 'a');
  const m = sizeOf(b, 'b');
  checkCount(n + m, 'transport');
  const floats = a.masses instanceof Float32Array || b.masses instanceof Float32Array;

  const call = new Call(settings, (settings.certify ? 24 : 16) * (n + m));
  const potentials = settings.certify ? call.reserve(8 * (n + m)) : 0;
  const status = call.wasm.transport(
    call.io,
    call.put(a.positions, n, 'a.positions'),
    a.masses ? call.put(a.masses, n, 'a.masses') : 0,
    n,
    call.put(b.positions, m, 'b.positions'),
    b.masses ? call.put(b.masses, m, 'b.masses') : 0,
    m,
    floats ? 2 ** -23 : Number.EPSILON,
    potentials,
  );
  call.check(status, ['a.positions', 'b.positions'], [n, m]);

  const count = call.read(COUNT);
  /** @type {Flows} */
  const result = {
    cost: call.read(COST),
    from: call.ints(call.read(FROM), count),
    to: call.ints(call.read(TO), count),
    mass: call.doubles(call.read(MASS), count),
  };
  if (settings.certify) result.potentials = call.sides(potentials, n, m);
  call.wasm.release(call.read(MASS));
  call.end();
  return result;
}
