// Rows to tables: which rows are data, which name the columns, and which are neither.
import { Cells, Numbers } from '../base/cells.js';
import { checkCount } from '../base/limits.js';
import { isData, isMissing, classify } from '../cell/classify.js';
import { ReadError } from '../read-error.js';
import { findHeader, isNumberedHeader } from './header.js';
import { extentOf, isRemark } from './rows.js';
import { endsWithTotal } from './total.js';

/** @import { Row } from './rows.js' */

const TOTAL = /^(\*\*)?(grand |sub-? ?)?totals?\b/i;
/** Within a table, only the bare word is a total: "Total Recall" is not. */
const BARE_TOTAL = new RegExp(`${TOTAL.source}[:*]*$`, 'i');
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
const patternOf = (row) =>
  row.cells.map((cell) => (classify(cell) === 'word' ? 'w' : 'v')).join('');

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
    this.last = row;
  }

  /** Takes the last row out of the columns. The table still extends to it. */
  dropLast() {
    this.last.cells.forEach((text, c) => {
      if (text) this.columns[c].pop();
    });
    this.lines.length--;
  }
}

export class Tables {
  /** @type {Table[]} */
  all = [];
  /** @type {import('./skipped.js').SkippedRow[]} */
  skipped = [];
  /** @type {Table | undefined} */
  #table;
  /** @type {Row[]} Rows with no number, and statistics, until what follows shows what they are. */
  #waiting = [];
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
    const table = this.#table;
    const plain = table && code >= 48 && code <= 57 && this.#waiting.length === 0;
    const special = () => isSummary(row) || isRemark(row) || (table && repeatsName(table, row));
    if (plain && (this.#key === 0 || !special())) table.add(row);
    else if (line < (this.#header ?? 0)) this.#skip(row, 'title');
    else if (line === this.#header) this.#waiting = [row];
    else if (isRemark(row) || (cells[0] === '#' && row.spaced))
      this.#skip(row, cells[0].startsWith('#') ? 'comment' : 'rule');
    else this.#consider(row);
  }

  /** @type {(row: Row, why: import('./skipped.js').SkippedRow['why']) => void} */
  #skip(row, why) {
    this.skipped.push({ ...row, why });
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
      return this.#skip(row, 'header again');
    const filled = row.cells.filter(Boolean);
    const data =
      filled.some(isData) || filled.every(isMissing) || (!table && this.#header !== undefined);
    if (!data || (table && (isSummary(row) || repeatsName(table, row)))) {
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
   * A row of names begins a new table after a blank line, or after what may be only a preamble.
   * Otherwise it is data, whose words will be reported as unread.
   * @param {Table} table
   * @param {Row} row
   */
  #startsTable(table, row) {
    const names = this.#waiting.filter((each) => !isSummary(each));
    const header = names.at(-1);
    if (!header || this.#header !== undefined || header.cells.some(isMissing)) return false;
    if (row.cells.some((cell, c) => !header.cells[c] && isData(cell) && c > 0)) return false;
    const unlike = patternOf(row) !== patternOf(table.last);
    const apart = names[0].line > table.last.line + 1;
    if (extentOf(header) === 1) return unlike && apart && extentOf(row) === 1;
    const unbroken = table.last.line - table.first.line === table.lines.length - 1;
    return apart ? unlike || unbroken : unlike && !table.header;
  }

  /**
   * The waiting rows were within the table.
   * @param {Table} table
   */
  #carryOn(table) {
    for (const row of this.#waiting.splice(0)) {
      if (BARE_TOTAL.test(labelOf(row))) this.#skip(row, 'summary');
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
      if (isSummary(row) && statistics) this.#skip(row, 'summary');
      else table.add(row);
    }
    if (endsWithTotal(table)) {
      table.dropLast();
      this.#skip(table.last, 'summary');
    }
  }

  /** @param {Row} first The first row of a table's data. */
  #begin(first) {
    const table = (this.#table = new Table(first));
    checkCount(this.all.push(table), 'tables');
    const above = this.#waiting.splice(0);
    const { header, names, units, data, titles } = findHeader(above, first, Boolean(this.#header));
    Object.assign(table, { header, names });
    for (const row of titles) this.#skip(row, 'title');
    if (units) this.#skip(units, 'units');
    for (const row of [...data, first]) table.add(row);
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

/** @type {(table: Table, row: Row) => boolean} Whether it starts as the header did, after a gap. */
const repeatsName = ({ header, last }, { cells, line }) =>
  line > last.line + 1 && cells[0] !== '' && cells[0] === header?.cells[0];

/** @param {Row} row */
const labelOf = ({ cells }) => cells[0] || (cells.find(Boolean) ?? '');

/** @param {Row} row */
function isSummary(row) {
  const label = labelOf(row);
  return TOTAL.test(label) || STATISTIC.test(label) || NAME_OR_STATISTIC.test(label);
}
