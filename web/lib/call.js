// One call into the wasm: moves its options and arrays in, and its results out.
import { outOfMemory, statusError } from './errors.js';
import * as field from './exchange.js';
import { toNumber } from './input.js';
import { borrow, giveBack } from './instance.js';

/** Below this length a plain loop beats the typed arrays' own bulk copies. */
const SHORT = 64;

export class Call {
  /**
   * Reserves one block for all arguments and results. Addresses are in bytes.
   * @param {Readonly<import('./options.js').Settings>} settings
   * @param {number} bytes What `reserve` and `put` will take, before padding.
   */
  constructor(settings, bytes) {
    const { knots } = settings;
    const size = bytes + 8 * (field.LENGTH + knots.length) + 64;
    this.instance = borrow(size);
    this.wasm = this.instance.wasm;
    this.settings = settings;
    /** The address of the exchange, which is the first argument of every function. */
    this.io = this.wasm.allocate(size) >>> 0;
    if (this.io === 0) throw outOfMemory();
    this.next = this.io + 8 * field.LENGTH;

    const { doubles } = this.instance;
    const at = this.io / 8;
    doubles[at + field.TYPE] = settings.type;
    doubles[at + field.PARAMETER] = settings.parameter;
    this.put(knots, knots.length, 'cost.knots');
    doubles[at + field.KNOT_COUNT] = knots.length / 2;
    doubles[at + field.METHOD] = settings.method === 'pyramid' ? 1 : 0;
    doubles[at + field.SKIP_ODD] = settings.skipOdd ? 1 : 0;
    doubles[at + field.SKIP_COST] = settings.skipCost;
    doubles[at + field.PERIOD] = settings.period;
    doubles[at + field.NORMALIZE] = settings.normalize ? 1 : 0;
    doubles[at + field.SKIP_EXCESS] = settings.skipExcess ? 1 : 0;
    doubles[at + field.FIX_AMOUNT] = settings.amount === undefined ? 0 : 1;
    doubles[at + field.AMOUNT] = settings.amount ?? 0;
    this.instance.callback = settings.callback;
  }

  /** @param {number} bytes */
  reserve(bytes) {
    const address = this.next;
    this.next += bytes + (-bytes & 7);
    return address;
  }

  /**
   * Copies `count` numbers in as doubles, and returns their address.
   * @param {import('./input.js').List} values
   * @param {number} count
   * @param {string} name
   */
  put(values, count, name) {
    const address = this.reserve(8 * count);
    const { doubles } = this.instance;
    const at = address / 8;
    if (count > SHORT && ArrayBuffer.isView(values) && typeof values[0] === 'number') {
      doubles.subarray(at, at + count).set(/** @type {Float64Array} */ (values));
      return address;
    }
    for (let k = 0; k < count; k++) {
      const value = values[k];
      doubles[at + k] = typeof value === 'number' ? value : toNumber(value, k, name, values);
    }
    return address;
  }

  /**
   * Ends the call and throws, unless the status is success.
   * @param {number} status
   * @param {string[]} names The name of each set's positions.
   * @param {number[]} counts The length of each.
   */
  check(status, names, counts) {
    if (status === 0) return;
    const figures = this.doubles(this.io + 8 * field.FIGURES, 3);
    const index = this.read(field.INDEX);
    this.end();
    throw statusError(status, { index, figures, counts, names, settings: this.settings });
  }

  /** @param {number} name A field of the exchange. */
  read(name) {
    return this.instance.doubles[this.io / 8 + name];
  }

  /**
   * @param {number} address
   * @param {number} count
   */
  doubles(address, count) {
    return this.instance.doubles.slice(address / 8, address / 8 + count);
  }

  /**
   * @param {number} address
   * @param {number} count
   */
  ints(address, count) {
    const { ints } = this.instance;
    const at = address / 4;
    if (count > SHORT) return ints.slice(at, at + count);
    const copy = new Int32Array(count);
    for (let k = 0; k < count; k++) copy[k] = ints[at + k];
    return copy;
  }

  /**
   * The potentials of two sets, which lie end to end.
   * @param {number} address
   * @param {number} n
   * @param {number} m
   */
  sides(address, n, m) {
    return { a: this.doubles(address, n), b: this.doubles(address + 8 * n, m) };
  }

  end() {
    this.wasm.release(this.io);
    giveBack(this.instance);
  }
}
