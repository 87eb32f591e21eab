import { Call, INT_BYTES } from './call.js';
import { checkCount, isObject, lengthOf, outOfRange, wrongType } from './check.js';
import { COUNT } from './exchange.js';
import { Input, isIterable } from './input.js';
import { addMeasure } from './measure.js';
import { DEFAULTS, readAccessor } from './options.js';

/** @import { List } from './column.js' */
/** @import { Arcs } from './nestmatch.js' */

/** The wasm writes these columns end to end. Only the arcs between two sets have the last. */
const COLUMNS = ['left', 'right', 'parent', 'depth', 'height', 'entry'];

/**
 * @param {Record<string, unknown>} result
 * @param {string} field
 * @param {number} count
 * @param {string} what The things that are as many.
 */
function column(result, field, count, what) {
  const length = lengthOf(result[field], `result.${field}`);
  if (length === count) return /** @type {number[]} */ (result[field]);
  throw outOfRange(`result.${field}.length`, `the number of ${what}, ${count}`, length);
}

/**
 * @param {Call} call
 * @param {List} indices
 * @param {string} field
 */
function putIndices(call, indices, field) {
  const address = call.reserve(INT_BYTES * indices.length);
  const { ints } = call.instance;
  for (let k = 0, at = address / INT_BYTES; k < indices.length; k++) {
    const index = indices[k];
    if (typeof index !== 'number') throw wrongType(`result.${field}[${k}]`, 'a number', index);
    if (index !== (index | 0)) throw outOfRange(`result.${field}[${k}]`, 'an index or -1', index);
    ints[at + k] = index;
  }
  return address;
}

/**
 * @param {Record<string, Int32Array>} columns
 * @returns {Arcs}
 */
function arcsOf({ left, right, parent, depth, height }) {
  const exposed = new Uint8Array(parent.length);
  for (let k = 0; k < parent.length; k++) exposed[k] = parent[k] < 0 ? 1 : 0;
  return { left, right, parent, depth, height, exposed };
}

/**
 * @param {Input} input
 * @param {Record<string, unknown>} result
 */
function ofOneSet(input, result) {
  const n = input.count;
  const mate = column(result, 'mate', n, 'positions');
  const names = COLUMNS.slice(0, -1);
  const room = n >> 1;
  const columnBytes = INT_BYTES * room * names.length;
  const call = new Call(DEFAULTS, input, INT_BYTES * n + columnBytes);
  const mates = putIndices(call, mate, 'mate');
  const address = call.reserve(columnBytes);
  call.check(call.wasm.arcs(call.io, call.positions, mates, n, address));
  const columns = call.columns(address, names, room, call.read(COUNT));
  call.end();
  return arcsOf(columns);
}

/**
 * @param {Input} input
 * @param {Record<string, unknown>} result
 */
function ofTwoSets(input, result) {
  const aCount = input.sets[0].positions.length;
  const flows = !('mate' in result);
  const count = flows ? lengthOf(result.mass, 'result.mass') : aCount;
  checkCount(Math.max(count, input.count), 'sweep');
  const indexBytes = INT_BYTES * count;
  const columnBytes = indexBytes * COLUMNS.length;
  const call = new Call(DEFAULTS, input, 2 * indexBytes + columnBytes);
  /** @param {string} field */
  const put = (field) =>
    putIndices(call, column(result, field, count, flows ? 'flows' : 'points of a'), field);
  const from = flows ? put('from') : 0;
  const to = put(flows ? 'to' : 'mate');
  const address = call.reserve(columnBytes);
  call.check(
    call.wasm.arcs_between(call.io, call.positions, input.count, aCount, from, to, count, address),
  );
  const columns = call.columns(address, COLUMNS, count, call.read(COUNT));
  call.end();
  if (!flows) return arcsOf(columns);
  const given = /** @type {number[]} */ (result.mass);
  const mass = new Float64Array(columns.entry.length);
  for (let k = 0; k < mass.length; k++) mass[k] = given[columns.entry[k]];
  return { ...arcsOf(columns), mass };
}

/**
 * @param {unknown} first
 * @param {unknown[]} rest
 */
export function arcs(first, ...rest) {
  const [second] = rest;
  const two =
    isIterable(second) ||
    (isObject(second) && ('positions' in second || 'masses' in second) && !second.mate);
  const [result, options] = rest.slice(two ? 1 : 0);
  const position = isObject(options) ? readAccessor(options, 'position') : undefined;
  const input = new Input({ position }, 'sweep');
  /** @type {(side: unknown, name: string) => number} */
  const addSide = (side, name) =>
    isObject(side) && 'positions' in side
      ? input.add(side.positions, name)
      : addMeasure(input, side, name);
  if (two) addSide(first, 'a');
  else input.add(first, 'positions');
  if (!isObject(result)) {
    throw wrongType(
      'result',
      `the result of ${two ? 'assign() or transport()' : 'match()'}`,
      result,
    );
  }
  if (two) addSide(second, 'b');
  return (two ? ofTwoSets : ofOneSet)(input, result);
}
