// The table with partners as an .xlsx file. It is loaded only when one is asked for.
import { utils, write } from '@e965/xlsx';
import * as luxon from 'luxon';
import { useCalendar } from '../../reader/cell/calendar.js';
import { splitTime } from '../../reader/cell/dates.js';
import { DAY, parseSpan } from '../../reader/cell/durations.js';
import { kindOfFormat, serialOf } from '../../reader/cell/spreadsheet-dates.js';
import { readCells } from '../../reader/column/column.js';
import { ReadError } from '../../reader/read-error.js';
import { TABLE_FORMAT, textOfCell } from './partner-table.js';

/** @import { CellObject } from '@e965/xlsx' */
/** @import { Source } from '../state/source-table.js' */
/** @import { Cell } from './partner-table.js' */

const MOST_ROWS = 1_048_576;
/** In characters. A date in too narrow a column shows as ####. */
const WIDTH = { least: 6, most: 40, rowsMeasured: 200 };
/** With no leading zero, and no more digits than a spreadsheet keeps, it is surely no id. */
const QUANTITY = /^[-−+]?(?!0\d)(?:[.,' ]?\d){1,15}$/;
const PHONE_NUMBER = /^\+[\d ]{7,}$/;

useCalendar(luxon);

/**
 * A cell that a workbook stored with a type, from the text that the reader made of it.
 * @param {string} text
 * @param {string} format
 * @returns {CellObject | undefined}
 */
function storedCell(text, format) {
  if (text === 'TRUE' || text === 'FALSE') return { t: 'b', v: text === 'TRUE' };
  let value = Number(text);
  if (kindOfFormat(format)) {
    const moment = luxon.DateTime.fromISO(text.replace(' ', 'T'), { zone: 'utc' }).toMillis();
    value = /^\d{4}-/.test(text) ? serialOf(moment) : (parseSpan(text)?.value ?? NaN) / DAY;
  }
  return Number.isFinite(value) ? { t: 'n', v: value, z: format } : undefined;
}

/**
 * A number format that shows as many decimals as the text did.
 * @param {string} text
 * @param {number} value
 */
function formatLike(text, value) {
  const digits = text.replace(/\D/g, '').length;
  const decimals = digits - String(Math.trunc(Math.abs(value))).length;
  return decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0';
}

/**
 * A text file has no types. A column gets one only if all of it is plain numbers that read in just one
 * way, or if it gave the positions and holds dates with no zone.
 * @param {Source} source
 * @param {number} c
 * @returns {(CellObject | undefined)[]} By row.
 */
function typedColumn({ columns, request, isWorkbook }, c) {
  const column = columns[c];
  const { roles, options } = request;
  const isQuantities = !column.some((text) => !QUANTITY.test(text) || PHONE_NUMBER.test(text));
  const isPositions = c === roles?.positions || c === roles?.positionsB;
  if (isWorkbook || !(isQuantities || isPositions)) return [];
  let reading;
  try {
    reading = readCells(column, { ...options, as: undefined });
  } catch (error) {
    if (error instanceof ReadError) return [];
    throw error;
  }
  const { points, rows, kind } = reading;
  const texts = column.texts();
  const isDates =
    kind === 'date' && !options.ranges && !column.some((text) => Boolean(splitTime(text).zone));
  const dateFormat = points.some((time) => time % DAY !== 0) ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd';
  /** @type {CellObject[]} */
  const cells = [];
  rows.forEach((row, k) => {
    if (isDates) cells[row] = { t: 'n', v: serialOf(points[k]), z: dateFormat };
    else if (kind === 'number' && isQuantities) {
      cells[row] = { t: 'n', v: points[k], z: formatLike(texts[row], points[k]) };
    }
  });
  return cells;
}

/**
 * @param {Cell[][]} table
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function tableAsWorkbook(table) {
  if (table.length > MOST_ROWS) {
    throw new RangeError('This table has more rows than a workbook holds. Download it as .csv.');
  }
  /** @type {Map<import('../../reader/base/cells.js').Cells, (CellObject | undefined)[]>} */
  const typed = new Map();

  /** @param {import('../state/source-table.js').SourceCell} cell */
  function withType({ text, format, at }) {
    if (format) return storedCell(text, format);
    if (!at) return undefined;
    const column = at.source.columns[at.column];
    if (!typed.has(column)) typed.set(column, typedColumn(at.source, at.column));
    return typed.get(column)?.[at.row];
  }

  /** @type {(cell: Cell) => CellObject | undefined} */
  function cellOf(cell) {
    if (typeof cell === 'number') return { t: 'n', v: cell };
    const text = textOfCell(cell, '.');
    const own = typeof cell === 'object' && !Array.isArray(cell) ? withType(cell) : undefined;
    // The format for text keeps it text even after it is edited.
    return own ?? (text ? { t: 's', v: text, z: '@' } : undefined);
  }

  const measured = table.slice(0, WIDTH.rowsMeasured);
  const sheet = {
    '!data': table.map((cells) => cells.map(cellOf)),
    '!ref': `A1:${utils.encode_cell({ r: table.length - 1, c: table[0].length - 1 })}`,
    '!cols': table[0].map((_, c) => {
      const longest = Math.max(...measured.map((cells) => textOfCell(cells[c], '.').length));
      return { wch: Math.min(Math.max(longest + 4, WIDTH.least), WIDTH.most) };
    }),
  };
  const book = utils.book_new(
    /** @type {import('@e965/xlsx').WorkSheet} */ (sheet),
    'With partners',
  );
  book.Custprops = { nestmatch_table_format: TABLE_FORMAT };
  const options = { bookSST: true, compression: true };
  return new Uint8Array(write(book, { ...options, bookType: 'xlsx', type: 'array' }));
}
