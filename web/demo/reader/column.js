// A column's cells as positions. One column has one notation, so each cell is read in the light of all.
import { splitDate } from './dates.js';
import { checkCount } from './limits.js';
import { readNumbers } from './number-column.js';
import { isNumber, splitUnit } from './numbers.js';
import { ReadError, listLines, quote } from './read-error.js';
import { isMissing, isSpan } from './sense.js';
import { readDates, readSpans } from './time-column.js';

/** @import { Cells } from './cells.js' */
/** @import { Choice, ReadOptions } from './read-error.js' */

/**
 * @typedef {object} Reading
 * @property {Float64Array} points
 * @property {'number' | 'time'} axis
 * @property {'number' | 'date' | 'clock' | 'duration'} kind
 * @property {string[]} notes
 * @property {Choice[]} [offers] Other ways to read the same numbers.
 */

/**
 * The cells that hold a value.
 * @typedef {object} Values
 * @property {Cells} column
 * @property {Int32Array} rows
 * @property {(parse: (text: string) => number) => { points: Float64Array, reach: number }} read Stops at
 *   the first NaN. `reach` is how many were read.
 * @property {(k: number) => { text: string, line: number }} at
 * @property {(k: number, what: string) => ReadError} fault For a cell that is not what its column holds.
 */

/**
 * A mark for a missing value has no digit, but for some of a spreadsheet's errors.
 * @param {string} text
 */
const isAbsent = (text) =>
  !(text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57) && isMissing(text);

/**
 * @param {Cells} column
 * @returns {Values & { marks: Set<string> }}
 */
function valuesOf(column) {
  const all = new Int32Array(column.rows.length);
  const marks = new Set();
  let count = 0;
  column.some((text, row) => void (isAbsent(text) ? marks.add(text) : (all[count++] = row)));
  checkCount(count, 'points');
  /** @type {(visit: (text: string, k: number) => boolean) => void} */
  const each = (visit) => {
    let k = 0;
    column.some((text, row) => row === all[k] && k < count && visit(text, k++));
  };
  return {
    column,
    marks,
    rows: all.subarray(0, count),
    read(parse) {
      const points = new Float64Array(count);
      let reach = 0;
      each((text, k) => Number.isNaN((points[k] = parse(text))) || ((reach = k + 1), false));
      return { points, reach };
    },
    at(wanted) {
      let found = '';
      each((text, k) => ((found = text), k === wanted));
      return { text: found, line: column.lineOf(all[wanted]) };
    },
    fault(k, what) {
      const { text, line } = this.at(k);
      const header = { label: 'That line is the header', options: { header: line } };
      return new ReadError(
        `${quote(text)} ${what}.`,
        line,
        all[k] === 0 && column.lineOf(1) > line ? [header] : [],
      );
    },
  };
}

/**
 * @param {Values} values
 * @param {ReadOptions} options
 * @returns {Reading}
 */
function readValues(values, options) {
  const { text } = values.at(0);
  if (isNumber(text)) return readNumbers(values, options);
  if (splitDate(text)) return readDates(values, options);
  // Times in one unit, such as minutes, stay as they are written.
  const [number, unit] = splitUnit(text);
  const shared = () =>
    values.read((each) => (splitUnit(each)[1] === unit && isNumber(splitUnit(each)[0]) ? 0 : NaN))
      .reach === values.rows.length;
  const timed = () => values.read((each) => (isSpan(each) ? 0 : NaN)).reach === values.rows.length;
  const counted = isNumber(number) && !/^[ap]\.?m/i.test(unit);
  return isSpan(text) && (!counted || (!shared() && timed()))
    ? readSpans(values, options)
    : readNumbers(values, options);
}

/**
 * @param {Cells} column
 * @param {ReadOptions} options
 * @returns {Reading & { rows: Int32Array }} With the row of each point.
 */
export function readCells(column, options) {
  const values = valuesOf(column);
  const { rows, marks } = values;
  if (rows.length === 0) throw new ReadError(`${quote(column.name)} has no values.`);
  const reading = readValues(values, options);
  const empty = [];
  for (let row = 0, k = 0; row < column.lines.length && empty.length < 5; row++) {
    if (rows[k] === row) k++;
    else empty.push(column.lineOf(row));
  }
  const marked =
    marks.size > 0 ? ` Took ${[...marks].slice(0, 3).map(quote).join(' and ')} for no value.` : '';
  const gaps = `There is no value, and so no point, on ${listLines(empty, column.lines.length - rows.length)}.${marked}`;
  return {
    ...reading,
    rows,
    notes: [...reading.notes, ...column.notes, ...(empty.length > 0 ? [gaps] : [])],
  };
}
