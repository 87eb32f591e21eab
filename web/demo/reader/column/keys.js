// A column that must be equal, as texts that are the same just where its values are.
import { formatPosition } from '../../shared/format-position.js';
import { isKnownValue, isMissing } from '../cell/classify.js';
import { UNCALCULATED, uncalculatedError } from '../read-error.js';
import { readCells } from './column.js';

/** How many cells decide whether a column holds values or words. */
const SAMPLE = 200;

/**
 * A number with as many digits as a spreadsheet's sums can be trusted to.
 * @param {number} value
 */
export const numberKey = (value) => String(Number(value.toPrecision(15)));

/** An id that is longer keeps every digit. */
const LONG_ID = /^-?\d{16,}$/;

/**
 * Numbers and dates compare by value, in the column's own notation. Any other text compares without
 * case or outer spaces.
 * @param {import('../base/cells.js').Cells} column
 * @param {import('../read-error.js').ReadOptions} options
 * @returns {string[]} By row, with '' where there is no value.
 */
export function readKeys(column, options) {
  const texts = column.texts();
  if (texts.includes(UNCALCULATED)) {
    throw uncalculatedError(column.lineOf(texts.indexOf(UNCALCULATED)));
  }
  const keys = texts.map((text) =>
    isMissing(text) ? '' : text.normalize().toLowerCase().replaceAll('\t', ' '),
  );
  const sample = texts.filter((_, row) => keys[row]).slice(0, SAMPLE);
  if (2 * sample.filter(isKnownValue).length <= sample.length) return keys;

  const asValues = { ...options, as: undefined, ranges: false, skipUnread: true };
  const { points, rows, kind } = readCells(column, asValues);
  rows.forEach((row, k) => {
    if (kind !== 'number') keys[row] = formatPosition(points[k], kind);
    else if (LONG_ID.test(texts[row])) keys[row] = String(BigInt(texts[row]));
    else if (isKnownValue(texts[row])) keys[row] = numberKey(points[k]);
  });
  return keys;
}
