// What an Apache Arrow vector or table knows about its values, and loses when it is iterated. It is
// recognised by its shape, so Arrow is no dependency.

/** @import { Column } from './column.js' */

/** Arrow's numbers for its types and precisions. */
const FLOAT = 3;
const TIME = 9;
const TIMESTAMP = 10;
const STRUCT = 13;
const DURATION = 18;
const SINGLE_PRECISION = 1;
/** By Arrow's number for the unit. */
const UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
/** @type {Record<string, bigint>} */
const TICKS_A_MILLISECOND = { microseconds: 1000n, nanoseconds: 1_000_000n };

/**
 * The vectors that have a value for each item: a table's columns, a struct's fields, or the vector
 * itself. There are none for items that are not Arrow's.
 * @param {any} items
 * @returns {any[]}
 */
function vectorsOf(items) {
  const isStruct = items.type?.typeId === STRUCT;
  /** @type {unknown[] | undefined} */
  const fields = isStruct ? items.type.children : items.schema?.fields;
  if (fields && items.getChildAt) return fields.flatMap((_, k) => vectorsOf(items.getChildAt(k)));
  return items.type?.typeId === undefined ? [] : [items];
}

/**
 * The type of a vector's values, also if they are kept in a dictionary.
 * @param {any} vector
 */
function typeOf({ type }) {
  return type.dictionary ?? type;
}

/**
 * Whether the column was read from this vector, directly or through an accessor.
 * @param {Iterable<unknown>} vector
 * @param {Column} column
 */
function isSourceOf(vector, { values, bigints }) {
  let k = 0;
  for (const value of vector) {
    if (value !== (bigints ?? values)[k]) return false;
    k++;
  }
  return true;
}

/**
 * The vector that a column was read from, if its type is a wanted one.
 * @param {unknown} items
 * @param {Column} column What was read from them.
 * @param {(type: any) => boolean} isWanted
 */
function sourceOf(items, column, isWanted) {
  return vectorsOf(items).find((vector) => isWanted(typeOf(vector)) && isSourceOf(vector, column));
}

/**
 * @param {unknown} items
 * @param {Column} column What was read from them.
 */
export function hasFloat32Source(items, column) {
  /** @param {any} type */
  const isFloat32 = (type) => type.typeId === FLOAT && type.precision === SINGLE_PRECISION;
  return sourceOf(items, column, isFloat32) !== undefined;
}

/**
 * The unit of a column of durations or times of day, which Arrow gives as bare numbers.
 * @param {unknown} items
 * @param {Column} column What was read from them.
 */
export function unitOf(items, column) {
  const vector = sourceOf(items, column, ({ typeId }) => typeId === DURATION || typeId === TIME);
  return vector && column.length > 0 ? UNITS[typeOf(vector).unit] : undefined;
}

/**
 * The integers that a vector of timestamps stores, one for each item.
 * @param {any} vector
 * @returns {ArrayLike<bigint> & Pick<bigint[], 'forEach'>}
 */
function storedIntegers(vector) {
  if (!vector.type.dictionary) return vector.toArray();
  return vector.data.flatMap((/** @type {any} */ chunk) => {
    const entries = chunk.dictionary.toArray();
    return Array.from(chunk.values.subarray(0, chunk.length), (index) => entries[index]);
  });
}

/**
 * The exact values of a column of timestamps, which Arrow has rounded to doubles of milliseconds.
 * @param {unknown} items
 * @param {Column} column What was read from them.
 */
export function ticksOf(items, column) {
  /** @param {any} type */
  const ticksIn = (type) => TICKS_A_MILLISECOND[UNITS[type.unit]];
  const vector = sourceOf(items, column, (type) => type.typeId === TIMESTAMP && ticksIn(type) > 0);
  if (!vector) return undefined;
  const counts = storedIntegers(vector);
  const perMillisecond = ticksIn(typeOf(vector));
  return typeof counts[0] === 'bigint' ? { counts, perMillisecond } : undefined;
}
