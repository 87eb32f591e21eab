// A total that has no name that the reader knows: a last row that adds up those above it.
import { isMissing } from '../cell/classify.js';
import { parseNumber, splitUnit } from '../cell/numbers.js';

/** @import { Cells } from '../base/cells.js' */

/**
 * @param {Cells} column
 * @param {'.' | ','} decimal
 */
function endsWithSum(column, decimal) {
  /** @type {number[]} */
  const values = [];
  const unread = column.some((text) => {
    if (isMissing(text)) return false;
    values.push(parseNumber(splitUnit(text)[0], decimal));
    return Number.isNaN(values.at(-1));
  });
  const countsRows = values.join() === '1,2,3';
  const last = values.pop() ?? NaN;
  if (unread || countsRows || values.length < 2) return false;
  const sum = values.reduce((total, value) => total + value, 0);
  const size = values.reduce((total, value) => total + Math.abs(value), 0);
  return size > 0 && Math.abs(last - sum) <= 1e-12 * size;
}

/**
 * Whether the last row has an empty cell where no other row has one, and a number that is the sum of
 * those above it.
 * @param {import('./table.js').Table} table
 */
export function endsWithTotal({ columns, lines, last }) {
  const leavesGap = columns.some(
    ({ rows }, c) => !last.cells[c] && rows.length === lines.length - 1,
  );
  return (
    leavesGap &&
    columns.some(
      (column, c) =>
        /\d/.test(last.cells[c] ?? '') && (endsWithSum(column, '.') || endsWithSum(column, ',')),
    )
  );
}
