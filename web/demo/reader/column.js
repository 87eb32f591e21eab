// A column's cells as positions. One column has one notation, so each cell is read in the light of all.
import { ReadError, listLines, quote } from './read-error.js';
import { parseDate, parseNumber } from './values.js';

/** @import { Cell, Column, ReadOptions } from './read-error.js' */

/** @typedef {{ points: Float64Array, axis: 'number' | 'time', notes: string[] }} Points */

export const MOST_POINTS = 2_000_000;

/** @param {Cell} cell */
function unreadable({ text, line }, what = 'a number') {
  const advice = /^\d+[./-]\d+[./-]\d+/.test(text)
    ? ' Write dates year first, as in 2024-03-31.'
    : '';
  return new ReadError(`${quote(text)} is not ${what}.${advice}`, line);
}

/**
 * @param {Cell[]} cells
 * @returns {Points}
 */
function readDates(cells) {
  const zoned = parseDate(cells[0].text)?.zoned;
  const points = Float64Array.from(cells, (cell) => {
    const date = parseDate(cell.text);
    if (!date) throw unreadable(cell, `an ISO date, as line ${cells[0].line} is`);
    if (Number.isNaN(date.value))
      throw new ReadError(`there is no such date as ${quote(cell.text)}.`, cell.line);
    if (date.zoned !== zoned) {
      throw new ReadError(
        `${quote(cell.text)} has ${zoned ? 'no' : 'a'} time zone, unlike line ${cells[0].line}. Give all the dates one, or none.`,
        cell.line,
      );
    }
    return date.value;
  });
  return {
    points,
    axis: 'time',
    notes: [`Dates became milliseconds since 1970${zoned ? '' : ', taken as UTC'}.`],
  };
}

/**
 * @param {Cell[]} cells
 * @param {'.' | ','} decimal
 */
function reading(cells, decimal) {
  const points = Float64Array.from(cells, ({ text, exact }) =>
    exact ? Number(text) : parseNumber(text, decimal),
  );
  const failure = points.findIndex(Number.isNaN);
  return { points, reach: failure < 0 ? cells.length : failure };
}

/**
 * @param {Cell[]} cells
 * @param {boolean} wary
 * @param {ReadOptions['decimal']} decimal
 * @returns {Points}
 */
function readNumbers(cells, wary, decimal) {
  const first = reading(cells, decimal ?? '.');
  const second = decimal ? first : reading(cells, ',');
  const { points, reach } = second.reach > first.reach ? second : first;
  if (reach < cells.length) {
    const mixed = Math.min(first.reach, second.reach);
    const cell = cells[reach];
    const otherwise = [parseNumber(cell.text, '.'), parseNumber(cell.text, ',')].some(
      Number.isFinite,
    );
    throw unreadable(
      cell,
      otherwise && mixed < reach
        ? `written with the decimal mark of line ${cells[mixed].line}`
        : undefined,
    );
  }

  const notes =
    points === first.points ? [] : ['Read commas as decimal marks, and points as thousands.'];
  const doubt =
    first.reach === second.reach ? points.findIndex((x, k) => x !== second.points[k]) : -1;
  if (doubt >= 0) {
    const { text, line } = cells[doubt];
    if (wary || text.includes(',')) {
      throw new ReadError(
        `${quote(text)} could be ${points[doubt]} or ${second.points[doubt]}.`,
        line,
        [
          { label: `It is ${points[doubt]}`, options: { decimal: '.' } },
          { label: `It is ${second.points[doubt]}`, options: { decimal: ',' } },
        ],
      );
    }
    notes.push(`Read the point in ${quote(text)}, on line ${line}, as a decimal mark.`);
  }

  const huge = points.findIndex((x) => Math.abs(x) > 1e307);
  if (huge >= 0) throw new ReadError(`${quote(cells[huge].text)} is too large.`, cells[huge].line);
  const rounded = cells.find(({ text }, k) =>
    points[k] === 0
      ? /^[^e]*[1-9]/i.test(text)
      : /^-?\d{16,}$/.test(text) && BigInt(text) !== BigInt(points[k]),
  );
  if (rounded)
    notes.push(`Some numbers were rounded to fit a double, the first on line ${rounded.line}.`);
  return { points, axis: 'number', notes };
}

/**
 * @param {Column} column
 * @param {ReadOptions} [options]
 * @returns {Points}
 */
export function readColumn(column, options = {}) {
  const cells = column.cells.filter(({ text }) => text);
  if (cells.length > MOST_POINTS) {
    throw new ReadError(
      `There are ${cells.length.toLocaleString('en-US')} values, and this page takes ${MOST_POINTS.toLocaleString('en-US')}.`,
    );
  }
  const read =
    cells.length > 0 && parseDate(cells[0].text)
      ? readDates(cells)
      : readNumbers(cells, column.wary ?? false, options.decimal);
  const empty = column.cells.filter(({ text }) => !text).map(({ line }) => line);
  if (empty.length > 0)
    read.notes.push(`There is no value, and so no point, on ${listLines(empty)}.`);
  return read;
}
