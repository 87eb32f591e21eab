// A run of rows that share their columns, stored by column.
import { Cells, Numbers } from '../base/cells.js';
import { isData } from '../cell/classify.js';
import { splitDate } from '../cell/dates.js';

/** @import { Row } from './rows.js' */

/** No preamble or footer has more rows. */
export const EDGE_ROWS = 30;

/**
 * The column of a row's date, if it has one and another value, as a transaction does. Otherwise -1.
 * @param {Row} row
 */
export function dateColumnOf({ cells }) {
  const values = cells.filter(isData);
  return values.length > 1
    ? cells.findIndex((cell) => values.includes(cell) && splitDate(cell))
    : -1;
}

export class Table {
  lines = new Numbers();
  /** @type {Cells[]} With a hole where a column is empty. */
  columns = [];
  /** @type {Row | null} */
  header = null;
  /** @type {string[]} */
  names = [];
  /** @type {Row[]} The first rows. */
  head = [];
  /** @type {Row[]} The latest rows, each at its number modulo EDGE_ROWS. */
  #latest = [];
  /**
   * The count of fields in the first row; the first line that has another count, and how many have;
   * whether no row has more than the one before; and whether each line ends with a separator.
   */
  shape = { width: 0, ragged: 0, raggedRows: 0, narrowing: true, trailing: true };

  /** @param {Row} first It has yet to be added. */
  constructor(first) {
    this.first = first;
    this.last = first;
    this.shape.width = first.cells.length;
  }

  /** The last rows. */
  get tail() {
    return this.#latest.toSorted((a, b) => a.line - b.line);
  }

  /** @param {Row} row */
  add(row) {
    const { cells, line } = row;
    const { shape, columns } = this;
    const at = this.lines.length;
    if (cells.length !== shape.width) {
      shape.ragged ||= line;
      shape.raggedRows++;
    }
    shape.narrowing &&= cells.length <= this.last.cells.length;
    shape.trailing &&= at === 0 || this.last.cells[this.last.cells.length - 1] === '';
    this.lines.push(line);
    for (let c = 0; c < cells.length; c++) {
      if (cells[c]) (columns[c] ??= new Cells('', this.lines)).add(at, cells[c], row.formats?.[c]);
    }
    if (at < EDGE_ROWS) this.head.push(row);
    this.#latest[at % EDGE_ROWS] = row;
    this.last = row;
  }

  /** The lines of its rows. */
  lineSet() {
    return new Set(this.lines.values.subarray(0, this.lines.length));
  }

  /**
   * A table with the same header, of the rows that pass a test. There must be one.
   * @param {(visit: (row: Row) => void) => void} rows
   * @param {(row: Row) => boolean} test
   */
  refilled(rows, test) {
    /** @type {Table | undefined} */
    let table;
    rows((row) => test(row) && (table ??= new Table(row)).add(row));
    return Object.assign(table ?? this, { header: this.header, names: this.names });
  }
}
