// What an Apache Arrow vector or table knows about its values, and loses when it is iterated. It is
// recognised by its shape, so Arrow is no dependency.

/** @import { Column } from './column.js' */

/** Arrow's numbers for its types, and for their precisions and units. */
const FLOAT = 3;
const DECIMAL = 7;
const TIMESTAMP = 10;
const SINGLE_PRECISION = 1;
/** @type {Record<number, bigint>} For microseconds and nanoseconds. */
const TICKS_A_MILLISECOND = { 2: 1000n, 3: 1_000_000n };

/**
 * The columns of a table, a vector itself, or none for anything else.
 * @param {any} items
 * @param {number} typeId
 * @returns {any[]}
 */
function vectorsOf(items, typeId) {
  /** @type {any[]} */
  const vectors =
    items.getChildAt &&
    items.schema?.fields.map((/** @type {unknown} */ _, /** @type {number} */ k) =>
      items.getChildAt(k),
    );
  return (vectors ?? [items]).filter((vector) => vector.type?.typeId === typeId);
}

/**
 * Whether the column was read from this vector, directly or through an accessor.
 * @param {Iterable<unknown>} vector
 * @param {Column} column
 */
function isSourceOf(vector, { values }) {
  let k = 0;
  for (const value of vector) if (value !== values[k++]) return false;
  return true;
}

/**
 * The scale of the decimals in these items, unless it is unknown or they have several.
 * @param {unknown} items
 * @returns {number | undefined}
 */
export function decimalScaleOf(items) {
  const scales = vectorsOf(items, DECIMAL).map(({ type }) => type.scale);
  return scales.every((scale) => scale === scales[0]) ? scales[0] : undefined;
}

/**
 * @param {unknown} items
 * @param {Column} column What was read from them.
 */
export function hasFloat32Source(items, column) {
  return vectorsOf(items, FLOAT).some(
    (vector) => vector.type.precision === SINGLE_PRECISION && isSourceOf(vector, column),
  );
}

/**
 * The exact values of a column of timestamps, which Arrow has rounded to doubles of milliseconds.
 * @param {unknown} items
 * @param {Column} column What was read from them.
 * @returns {Column['ticks']}
 */
export function ticksOf(items, column) {
  for (const vector of vectorsOf(items, TIMESTAMP)) {
    const perMillisecond = TICKS_A_MILLISECOND[vector.type.unit];
    const counts = perMillisecond && isSourceOf(vector, column) ? vector.toArray() : [];
    if (typeof counts[0] === 'bigint') return { counts, perMillisecond };
  }
}
