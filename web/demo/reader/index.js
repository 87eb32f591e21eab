// Reads positions from a file or from pasted text. It needs no DOM, so Node can import it.
//
//   const { columns, notes } = readTable(bytes);
//   const { points, axis, notes: more } = readColumn(columns[0]);
//
// Either throws a ReadError. Whatever is skipped or assumed is told in the notes.
import * as luxon from 'luxon';
import { Cells } from './base/cells.js';
import { useCalendar } from './cell/calendar.js';
import { readCells } from './column/column.js';
import { checkHasNumbers, openText, openWorkbook } from './file/input.js';
import { ReadError } from './read-error.js';

export { checkSize } from './base/limits.js';
export { ReadError };

/** @import { ReadOptions } from './read-error.js' */

/** @typedef {{ name: string, cells: import('./base/cells.js').Cell[], wary?: boolean }} Column */

useCalendar(luxon);

/** @type {WeakMap<Column, { packed: Cells, cells?: Column['cells'] }>} */
const sources = new WeakMap();

/**
 * An object for each cell would take many times the room of the file, so they are made on demand.
 * @param {Cells} packed
 * @returns {Column}
 */
function expose(packed) {
  /** @type {{ packed: Cells, cells?: Column['cells'] }} */
  const source = { packed };
  const column = {
    name: packed.name,
    wary: packed.wary,
    get cells() {
      return (source.cells ??= packed.list());
    },
    set cells(cells) {
      source.cells = cells;
    },
  };
  sources.set(column, source);
  return column;
}

/**
 * Only the columns that have a digit in them.
 * @param {import('./table/layout.js').Sheet} sheet
 */
function tableOf(sheet) {
  checkHasNumbers(sheet);
  const { columns, notes, skipped = [], offers = [] } = sheet;
  const numeric = columns.filter(({ hasDigit }) => hasDigit);
  return { columns: numeric.map(expose), notes, skipped, offers };
}

/**
 * @param {Uint8Array | string} input
 * @param {ReadOptions} [options]
 */
export function readTable(input, options = {}) {
  return tableOf(openText(input).read(options));
}

/**
 * The same for a sheet of a workbook, with the names of all its sheets.
 * @param {Uint8Array} bytes
 * @param {ReadOptions} [options]
 */
export async function readWorkbook(bytes, options = {}) {
  const workbook = await openWorkbook(bytes);
  return { ...tableOf(workbook.read(options)), sheets: workbook.sheets };
}

/**
 * @param {Column} column
 * @param {ReadOptions} [options]
 */
export function readColumn(column, options = {}) {
  const { packed, cells } = sources.get(column) ?? {};
  // The caller may have changed the cells that it asked for.
  const source = packed && !cells ? packed : Cells.from(column);
  if (packed) Object.assign(source, { decimal: packed.decimal, notes: packed.notes });
  const { points, axis, notes, offers = [], empty, unread } = readCells(source, options);
  return { points, axis, notes, offers, empty, unread };
}
