// Keeps the last digits of BigInts and of fine timestamps, by counting all the positions of a call
// from one origin.
import { kindOf } from './check.js';
import { fitsDouble } from './column.js';

/** @import { Column } from './column.js' */

/**
 * A column's positions less the origin, or the index of the first that is then not exact.
 * @param {Column} column
 * @param {bigint} origin
 */
function shifted({ values, bigints, length }, origin) {
  const result = new Float64Array(length);
  // Arithmetic on BigInts is slow, so a 64-bit array is read as 32-bit halves. That halves the time
  // of a match of a million.
  const halves =
    ArrayBuffer.isView(bigints) && new Uint32Array(bigints.buffer, bigints.byteOffset, 2 * length);
  const signed = kindOf(bigints) === 'BigInt64Array';
  const [originHigh, originLow] = [origin >> 32n, origin & 0xffffffffn].map(Number);
  for (let k = 0; k < length; k++) {
    if (halves) {
      const high = signed ? halves[2 * k + 1] | 0 : halves[2 * k + 1];
      result[k] = (high - originHigh) * 2 ** 32 + (halves[2 * k] - originLow);
      if (Math.abs(result[k]) < 2 ** 53) continue;
    }
    const value = bigints?.[k] ?? values[k];
    if (typeof value === 'number' && !(origin && Number.isFinite(value))) result[k] = value;
    else if (typeof value === 'number' && !Number.isInteger(value)) return k;
    else if (fitsDouble(BigInt(value) - origin)) result[k] = Number(BigInt(value) - origin);
    else return k;
  }
  return result;
}

/**
 * A 64-bit array beside Dates counts as milliseconds, if every value could be a date before the
 * year 10,000. Finer units are far larger than that.
 * @param {Column} column
 * @param {Column} timed
 */
const suitsTime = ({ bigints }, { time, ticks }) =>
  !bigints ||
  (ArrayBuffer.isView(bigints) &&
    (ticks || kindOf(time) === 'Date') &&
    bigints.every((value) => Math.abs(Number(value)) < 2.534e14));

/**
 * The origin is 0 if every position is exact as it is, and otherwise the least BigInt.
 * @param {Column[]} columns
 */
export function subtractOrigin(columns) {
  const timed = columns.find(({ time, ticks }) => time || ticks);
  const clash = timed && columns.find((column) => !suitsTime(column, timed));
  if (clash) {
    throw new TypeError(
      `${clash.name} has BigInts and ${timed.name} has times, whose units may differ: convert the times, as with BigInt(date.getTime()) * 1000000n for nanoseconds`,
    );
  }
  let results = columns.map((column) => shifted(column, 0n));
  const firstInexact = () => results.findIndex((result) => typeof result === 'number');
  if (firstInexact() >= 0) {
    /** @type {bigint | undefined} */
    let least;
    for (const { bigints = [] } of columns) {
      for (let k = 0; k < bigints.length; k++) {
        if (least === undefined || bigints[k] < least) least = bigints[k];
      }
    }
    results = columns.map((column) => shifted(column, least ?? 0n));
    const bad = firstInexact();
    if (bad >= 0) {
      throw new RangeError(
        `${columns[bad].name}[${results[bad]}] is too far from the least BigInt, ${least}, for the difference to be exact as a double: use a coarser unit, as with value / 1000n`,
      );
    }
  }
  columns.forEach((column, k) => (column.values = /** @type {Float64Array} */ (results[k])));
}

/** Beyond this many milliseconds, about 99 days, doubles lie more than a nanosecond apart. */
const NANOSECOND_RANGE = 2 ** 33;

/**
 * Counts from the first whole millisecond of a column that has ticks, and puts their fractions back.
 * The unit is still the millisecond.
 * @param {Column[]} columns
 */
export function restoreTicks(columns) {
  const origin = Math.floor(Number(columns.find(({ ticks }) => ticks)?.values[0]));
  for (const column of columns) {
    const { values, ticks, length, name } = column;
    const result = new Float64Array(length).map((_, k) => values[k] - origin);
    ticks?.counts.forEach((count, k) => {
      const fraction = Number(count % ticks.perMillisecond) / Number(ticks.perMillisecond);
      result[k] = Number(count / ticks.perMillisecond) - origin + fraction;
      const hasNanoseconds = count % (ticks.perMillisecond / 1000n) !== 0n;
      if (hasNanoseconds && Math.abs(result[k]) > NANOSECOND_RANGE) {
        throw new RangeError(
          `${name}[${k}] is too far from the first timestamp to keep its nanoseconds: pass microseconds, as with column.toArray().map((t) => t / 1000n)`,
        );
      }
    });
    column.values = result;
  }
}
