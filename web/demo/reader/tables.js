// Rows to tables: which rows are data, which name the columns, and which are neither.
import { Cells, Numbers } from './cells.js';
import { findHeader, isNumberedHeader } from './header.js';
import { checkCount } from './limits.js';
import { ReadError } from './read-error.js';
import { extentOf, isRemark } from './rows.js';
import { isData, isMissing, senseOf } from './sense.js';
import { Skipped } from './skipped.js';

/** @import { Row } from './rows.js' */

const TOTAL = /^(\*\*)?(grand |sub-? ?)?totals?\b/i;
const STATISTIC =
  /^(\*\*)?(sum|summe|gesamt|average|avg|mean|median|std|st\.? ?dev|sd)\b[.:*]*( -?[\d.,]+)?$/i;
/** These are names too, so they count only among other statistics. */
const NAME_OR_STATISTIC = /^(min(imum)?|max(imum)?|count|n):?$/i;
/** So many rows in a row with no number are data all the same. */
const MOST_WAITING = 1000;

/**
 * Which cells of a row are data, as text that compares.
 * @param {Row} row
 */
const patternOf = (row) => row.cells.map((cell) => (senseOf(cell) === 'word' ? 'w' : 'v')).join('');

export class Table {
  lines = new Numbers();
  /** @type {Cells[]} With a hole where a column is empty. */
  columns = [];
  /** @type {Row | null} */
  header = null;
  /** @type {string[]} */
  names = [];
  /**
   * The count of fields in the first row; the first line that has another count, and how many have;
   * whether no row has more than the one before; and whether each line ends with a separator.
   */
  shape = { width: 0, ragged: 0, raggedRows: 0, narrowing: true, trailing: true };

  /** @param {Row} first */
  constructor(first) {
    this.first = this.last = first;
    this.shape.width = first.cells.length;
  }

  /** @param {Row} row */
  add(row) {
    const { cells, line } = row;
    const { shape, columns } = this;
    const at = this.lines.length;
    if (cells.length !== shape.width)
      [shape.ragged, shape.raggedRows] = [shape.ragged || line, shape.raggedRows + 1];
    shape.narrowing &&= cells.length <= this.last.cells.length;
    shape.trailing &&= at === 0 || this.last.cells[this.last.cells.length - 1] === '';
    this.lines.push(line);
    for (let c = 0; c < cells.length; c++) {
      if (cells[c]) (columns[c] ??= new Cells('', this.lines)).add(at, cells[c]);
    }
    this.last = row;
  }
}

export class Tables {
  /** @type {Table[]} */
  all = [];
  skipped = new Skipped();
  /** @type {Table | undefined} */
  #table;
  /** @type {Row[]} Rows with no number, and statistics, until what follows shows what they are. */
  #waiting = [];
  /** @type {Row | null} */
  #comment = null;
  /** @type {Row | null} A first row of numbers, until the next shows whether it is a header. */
  #doubtful = null;
  #cells = 0;
  #key = -1;
  #header;

  /** @param {number} [header] Its line, or 0 for none. By default it is looked for. */
  constructor(header) {
    this.#header = header;
  }

  /** @param {Row} row */
  add(row) {
    const { cells, line } = row;
    for (let c = 0; c < cells.length; c++) if (cells[c]) this.#cells++;
    checkCount(this.#cells, 'cells');
    if (cells.length > 1000)
      checkCount(extentOf(row), 'columns', [
        { label: 'Read it as one list', options: { layout: 'list' } },
      ]);
    // Most rows have a number where the last one did, and need no closer look.
    const code = cells[this.#key]?.charCodeAt(0);
    const plain = code >= 48 && code <= 57 && this.#waiting.length === 0;
    if (plain && (this.#key === 0 || !(isSummary(row) || isRemark(row)))) this.#table?.add(row);
    else if (this.#header && line <= this.#header) this.#above(row);
    else if (isRemark(row) || (cells[0] === '#' && row.spaced)) this.#remark(row);
    else this.#consider(row);
  }

  /** @param {Row} row */
  #above(row) {
    if (row.line === this.#header) this.#waiting = [row];
    else this.skipped.add(row, 'title');
  }

  /** @param {Row} row */
  #remark(row) {
    const comment = row.cells[0].startsWith('#');
    if (comment && !this.#table) this.#comment = row;
    this.skipped.add(row, comment ? 'comment' : 'rule');
  }

  /**
   * @param {Row} row
   * @returns {void}
   */
  #consider(row) {
    const table = this.#table;
    const doubtful = this.#doubtful;
    if (doubtful) {
      this.#doubtful = null;
      if (isNumberedHeader(doubtful, row)) this.#waiting.push(doubtful);
      else this.#begin(doubtful);
      if (this.#table) return this.#consider(row);
      return this.#begin(row);
    }
    if (table?.header && row.cells.join() === table.header.cells.join())
      return this.skipped.add(row, 'repeat');
    const filled = row.cells.filter(Boolean);
    const data =
      filled.some(isData) || filled.every(isMissing) || (!table && this.#header !== undefined);
    if (!data || (table && isSummary(row))) {
      if (this.#waiting.push(row) > MOST_WAITING && table) this.#carryOn(table);
    } else if (!table) {
      if (this.#header === undefined) this.#doubtful = row;
      else this.#begin(row);
    } else if (this.#startsTable(table, row)) {
      this.#closeBefore(this.#waiting.findIndex((each) => !isSummary(each)));
      this.#begin(row);
    } else {
      this.#carryOn(table);
      table.add(row);
    }
  }

  /**
   * A row of names among the data begins a new table only after a blank line, or if the rows after
   * it are unlike those before. Otherwise it may be data that went wrong, as in "Bo, absent".
   * @param {Table} table
   * @param {Row} row
   */
  #startsTable(table, row) {
    const names = this.#waiting.filter((each) => !isSummary(each));
    const header = names.at(-1);
    if (!header || this.#header !== undefined || header.cells.some(isMissing)) return false;
    // A row with only words, and nothing where the values belong, is data that lacks them.
    if (
      header.cells.length === table.shape.width &&
      table.columns.every((column, c) => !header.cells[c] || senseOf(column.first) === 'word')
    )
      return false;
    const unlike = patternOf(row) !== patternOf(table.last);
    if (
      row.cells.some(
        (cell, c) => !header.cells[c] && isData(cell) && (c > 0 || extentOf(row) === 1),
      )
    )
      return false;
    if (extentOf(header) === 1)
      return unlike && extentOf(row) === 1 && names[0].line > table.last.line + 1;
    const unbroken = table.last.line - table.first.line === table.lines.length - 1;
    return unlike || (unbroken && names[0].line > table.last.line + 1);
  }

  /**
   * The waiting rows were within the table.
   * @param {Table} table
   */
  #carryOn(table) {
    for (const row of this.#waiting.splice(0)) {
      if (TOTAL.test(labelOf(row))) this.skipped.add(row, 'total');
      else table.add(row);
    }
  }

  /**
   * The first so many waiting rows were at the table's end.
   * @param {number} count
   */
  #closeBefore(count) {
    const table = /** @type {Table} */ (this.#table);
    const rows = this.#waiting.splice(0, count);
    const statistics = rows.some((row) => isSummary(row) && !NAME_OR_STATISTIC.test(labelOf(row)));
    for (const row of rows) {
      const alone = row.cells.filter(Boolean).length === 1;
      const apart = row.line > table.last.line + 1 || table.columns.length > 1;
      const aside = alone && apart && /\s/.test(labelOf(row));
      if (isSummary(row) && statistics) this.skipped.add(row, 'total');
      else if (!isSummary(row) && aside) this.skipped.add(row, 'note');
      else table.add(row);
    }
  }

  /** @param {Row} first The first row of a table's data. */
  #begin(first) {
    const table = (this.#table = new Table(first));
    checkCount(this.all.push(table), 'tables');
    const above = this.#waiting.splice(0);
    const { header, names, units, data, titles } = findHeader(above, first, {
      comment: this.#comment,
      given: Boolean(this.#header),
    });
    Object.assign(table, { header, names });
    for (const row of titles) this.skipped.add(row, 'title');
    if (units) this.skipped.add(units, 'units');
    for (const row of [...data, first]) table.add(row);
    this.#comment = null;
    this.#key = first.cells.findIndex(isData);
  }

  end() {
    if (this.#doubtful) this.#begin(this.#doubtful);
    if (this.#table) return this.#closeBefore(Infinity);
    const last = this.#waiting.at(-1);
    if (!last) throw new ReadError('There are no numbers here.');
    // Nothing looks like a number. The columns will say so, or may yet be read.
    this.#begin(/** @type {Row} */ (this.#waiting.pop()));
  }
}

/** @param {Row} row */
const labelOf = ({ cells }) => cells[0] || (cells.find(Boolean) ?? '');

/** @param {Row} row */
function isSummary(row) {
  const label = labelOf(row);
  return TOTAL.test(label) || STATISTIC.test(label) || NAME_OR_STATISTIC.test(label);
}
