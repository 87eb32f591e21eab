// Which of the rows above a table's data names its columns.
import { isMissing, classify } from '../cell/classify.js';
import { isNumber, isUnit } from '../cell/numbers.js';
import { extentOf } from './rows.js';
import { dateColumnOf } from './table.js';

/** @import { Row } from './rows.js' */

const isYear = (/** @type {string} */ cell) => /^(1[89]|2[01])\d\d$/.test(cell);

/**
 * A header may lack one name, as R's does. Above dated rows, one that lacks more is a title.
 * @param {Pick<Row, 'cells'>} row
 * @param {Row} first The first row of the data.
 */
function isTooNarrow({ cells }, first) {
  return !first.spaced && cells.length < extentOf(first) - 1 && dateColumnOf(first) >= 0;
}

/**
 * A row that holds numbers is a header only on good evidence from the row after.
 * @param {Row} row
 * @param {Row} next
 */
export function isNumberedHeader({ cells }, next) {
  if (isTooNarrow({ cells }, next)) return false;
  // pandas numbers both its columns and its rows.
  const counts =
    cells.length > 1 && cells.every((cell, c) => cell === (c === 0 ? '' : String(c - 1)));
  if (counts && next.cells[0] === '0') return true;
  const numbers = cells.filter((cell) => classify(cell) === 'value');
  const names = cells.filter(
    (cell, c) => classify(cell) === 'word' && classify(next.cells[c] ?? '') === 'value',
  );
  const rising = numbers.every((cell, k) => isYear(cell) && (k === 0 || cell > numbers[k - 1]));
  const unlike = cells.every(
    (cell, c) => !isYear(cell) || (isNumber(next.cells[c] ?? '') && !isYear(next.cells[c])),
  );
  if (rising && unlike && numbers.length > 1 && !isYear(cells[0])) return true;
  return names.length > (rising ? 0 : numbers.length) && cells.length > 1;
}

/**
 * Where spaces separate, a name may have several words, and so may a value.
 * @param {string[]} names
 * @param {Row} first
 */
function alignNames(names, { cells, spans = [] }) {
  if (cells.length === 1) return [names.join(' ')];
  if (names.length === cells.length) return names;
  const words = spans.reduce((sum, count) => sum + count, 0);
  if (names.length === words) {
    const rest = [...names];
    return spans.map((count) => rest.splice(0, count).join(' '));
  }
  return names.length === cells.length - 1 && /^[01]$/.test(cells[0]) ? ['', ...names] : [];
}

/**
 * @param {Row[]} above The rows with no number that come just before the data.
 * @param {Row} first The first row of the data.
 * @param {boolean} given Whether the user has said that the last row above is the header.
 * @returns {{ header: Row | null, names: string[], units?: Row, data: Row[], titles: Row[] }}
 */
export function findHeader(above, first, given) {
  const rows = [...above];
  const spaced = Boolean(first.spaced);
  const numeric = first.cells.flatMap((cell, c) => (cell && classify(cell) !== 'word' ? [c] : []));
  /** Rows such as "Ada, NA" have no number, and are data all the same. */
  const lacksValues = (/** @type {Row} */ { cells }) =>
    cells.length > 1 &&
    cells.length === first.cells.length &&
    numeric.every((c) => !cells[c] || isMissing(cells[c]));
  const isFull = (/** @type {Row} */ row) =>
    spaced ||
    (row.cells.length >= first.cells.length && extentOf(row) > (numeric.at(-1) ?? 0)) ||
    (row.cells.filter(Boolean).length > 1 &&
      (row.cells.length >= first.cells.length - 1 || row.line === first.line - 1));
  const named = rows.findLastIndex(
    (row) => isFull(row) && !lacksValues(row) && !isTooNarrow(row, first),
  );
  const data = given
    ? []
    : rows.splice(named >= 0 ? named + 1 : rows.findLastIndex((row) => !lacksValues(row)) + 1);

  const [before, last] = [rows.at(-2), rows.at(-1)];
  const hasUnits = (/** @type {Row} */ { cells }) =>
    cells.some(isUnit) && cells.every((cell) => cell.length < 12 || isUnit(cell));
  const wide = (/** @type {Row} */ row) => extentOf(row) >= extentOf(first);
  const units =
    before && last && wide(before) && before.line === last.line - 1 && hasUnits(last)
      ? rows.pop()
      : undefined;
  let header = given || named >= 0 ? (rows.pop() ?? null) : null;
  let names = header?.cells ?? [];
  if (spaced && header) names = alignNames(names, first);
  if (spaced && header && names.length === 0 && !given) {
    rows.push(header);
    header = null;
  }
  return { header, names, units, data, titles: rows };
}
