// The rows at a table's two ends that are no records: notes, balances, totals and statistics. A row
// that looks like a record stays, so that a cell of it that is not understood still stops the import.
import { classify, isData } from '../cell/classify.js';
import { splitDate } from '../cell/dates.js';
import { BARE_TOTAL, NAME_OR_STATISTIC, STATISTIC, TOTAL } from '../cell/words.js';
import { linesIn } from './rows.js';
import { dateColumnOf } from './table.js';

/** @import { Row } from './rows.js' */
/** @import { SkippedRow } from './skipped.js' */
/** @import { Table } from './table.js' */

/** @param {Row} row */
const labelOf = ({ cells }) => cells[0] || (cells.find(Boolean) ?? '');

/**
 * Within a table, only the bare word is a total: "Total Recall" is not.
 * @param {Row} row
 */
export const isBareTotal = (row) => BARE_TOTAL.test(labelOf(row));

/** @param {Row} row */
const isSurelySummary = (row) => TOTAL.test(labelOf(row)) || STATISTIC.test(labelOf(row));

/** @param {Row} row */
export const isSummary = (row) => isSurelySummary(row) || NAME_OR_STATISTIC.test(labelOf(row));

/**
 * The line after a table's only blank line, or Infinity.
 * @param {Row[]} rows
 */
function lineAfterOnlyBreak(rows) {
  const breaks = rows.filter(
    (row, k) => k > 0 && row.line > rows[k - 1].line + linesIn(rows[k - 1].cells),
  );
  return breaks.length === 1 ? breaks[0].line : Infinity;
}

/**
 * Makes the test of whether a row is a note, from the shape that the table's records share.
 * @param {Table} table
 */
function noteTest({ head, tail }) {
  const sample = [...head, ...tail];
  const countValues = (/** @type {Row} */ row) => row.cells.filter(isData).length;
  const model = sample.reduce((best, row) => (countValues(row) > countValues(best) ? row : best));
  const dates = dateColumnOf(model);
  // A record is known by its date, or in a table with no dates, by any of its values.
  const telling =
    dates >= 0 ? [dates] : [...model.cells.keys()].filter((c) => isData(model.cells[c]));
  const fits = dates >= 0 ? splitDate : isData;
  const hasItsValue = (/** @type {Row} */ { cells }) => telling.some((c) => fits(cells[c] ?? ''));

  const footerLine = dates >= 0 ? lineAfterOnlyBreak(tail) : Infinity;
  const records = sample.filter((row) => hasItsValue(row) && row.line < footerLine);
  const alwaysFilled = [...model.cells.keys()].filter((c) =>
    records.every(({ cells }) => cells[c]),
  );

  /** @param {Row} row */
  return (row) => {
    const gaps = alwaysFilled.filter((c) => !row.cells[c]).length;
    const isSetApart = row.line >= footerLine && records.length > 0;
    // A closing balance may have a date, but it stands apart and fills few columns.
    if (hasItsValue(row)) return isSetApart && gaps > 1;
    const kinds = telling.map((c) => classify(row.cells[c] ?? ''));
    if (kinds.every((kind) => kind === 'empty')) return isSetApart;
    const isOnlyText = dates >= 0 && !row.cells.some((cell, c) => c !== dates && isData(cell));
    return isOnlyText || (kinds.includes('word') && gaps > 0);
  };
}

/**
 * @param {Table} table
 * @param {SkippedRow[]} skipped What has been left out already.
 * @returns {SkippedRow[]} Never all of its rows.
 */
export function rowsAround(table, skipped) {
  const { head, tail } = table;
  const isNote = noteTest(table);
  const hasNoValue = (/** @type {Row} */ row) => !row.cells.some(isData);

  const above = head.slice(
    0,
    Math.max(
      0,
      head.findIndex((row) => !isNote(row)),
    ),
  );
  const lastRecord = tail.findLastIndex(
    (row) => !isNote(row) && !isSummary(row) && !hasNoValue(row),
  );
  const holdsAll = tail.length === table.lines.length;
  const below = lastRecord < 0 && holdsAll ? [] : tail.slice(lastRecord + 1);
  const totals = skipped.filter(({ line }) => line > tail[lastRecord]?.line);
  const hasStatistics = [...below, ...totals].some(isSurelySummary);
  /** @type {(row: Row) => SkippedRow[]} */
  const skipBelow = (row) => {
    if (hasStatistics && isSummary(row)) return [{ ...row, why: 'summary' }];
    return isNote(row) ? [{ ...row, why: 'note' }] : [];
  };
  return [
    ...above.map((row) => ({ ...row, why: /** @type {const} */ ('note') })),
    ...below.flatMap(skipBelow),
  ];
}
