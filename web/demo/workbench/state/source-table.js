// Where the points came from in the user's table, so that the answer can be given in its terms.
import { Cells, LIST_NAME, columnName } from '../../reader/base/cells.js';
import { DAY, formatPosition } from '../../shared/format-position.js';
import { PART_SEPARATOR, keysOf } from './keys.js';

/** @import { State } from './store.js' */

/**
 * A cell of the user's.
 * @typedef {object} SourceCell
 * @property {string} text
 * @property {string} [format] Its number format, if a workbook stored it with a type.
 * @property {{ source: Source, column: number, row: number }} [at]
 */

/**
 * An input, and how to read it.
 * @typedef {object} Request
 * @property {Blob | string} input
 * @property {number} slot 0 for the first list, and 1 for the second.
 * @property {import('../../reader/read-error.js').ReadOptions} options
 * @property {import('../../reader/roles/roles.js').Roles} [roles] By default, the likeliest.
 */

/** A table as it was read, with all its rows and columns. */
export class Source {
  /** @type {Map<Cells, string[]>} */
  #texts = new Map();

  /**
   * @param {Request} request What was read, and how.
   * @param {import('../../reader/table/layout.js').Sheet} sheet As it was posted, without its methods.
   */
  constructor(request, { columns, skipped = [], used }) {
    this.request = request;
    /** Of the file, or '' for pasted text. */
    this.name = request.input instanceof File ? request.input.name : '';
    this.isWorkbook = used?.sheet !== undefined;
    this.columns = columns.map((column) =>
      Object.assign(new Cells(column.name, column.lines), column),
    );
    this.skipped = skipped;
    /** @type {',' | ';'} */
    this.separator = used?.delimiter === ';' ? ';' : ',';
    const { lines } = columns.reduce((a, b) => (b.lines.length > a.lines.length ? b : a));
    this.lines = lines.values.subarray(0, lines.length);
    /** Rows are known by their lines, unless several share a line, as in a list. */
    this.byLine = this.lines.every((line, row) => row === 0 || line > this.lines[row - 1]);
  }

  /**
   * @param {number} column
   * @param {number} row
   * @returns {SourceCell}
   */
  cell(column, row) {
    const cells = this.columns[column];
    if (!this.#texts.has(cells)) this.#texts.set(cells, cells.texts());
    const text = this.#texts.get(cells)?.[row] ?? '';
    return { text, format: cells.formats[row], at: { source: this, column, row } };
  }

  /**
   * The column's name, or '' if the file gave it none.
   * @param {number} [column]
   */
  heading(column = -1) {
    const name = this.columns[column]?.name ?? '';
    return name === LIST_NAME || name === columnName(column) ? '' : name;
  }

  /** Those that it was read with. */
  get roles() {
    return this.request.roles ?? { positions: 0 };
  }

  /** @param {number} row */
  numberOf(row) {
    return this.byLine ? this.lines[row] : row + 1;
  }
}

/**
 * One set's points as they were loaded. It lasts until a point is added or removed.
 * @typedef {object} Origin
 * @property {Source} source
 * @property {number} column Of the positions.
 * @property {Int32Array} rows By point.
 * @property {Float64Array} points
 * @property {Float64Array | null} amounts
 * @property {string[][]} keys By column that must be equal.
 * @property {import('../../shared/format-position.js').Kind} kind
 * @property {string} [unit]
 */

/**
 * The parts of a set's keys. `column` is absent where no one column of the user's holds the part.
 * @param {State} state
 * @param {number} side
 * @returns {{ name: string, column?: number, isAmount?: boolean }[]}
 */
export function keyColumnsOf(state, side) {
  const keys = keysOf(state);
  const origin = state.origins[side];
  if (!keys?.length) return [];
  if (!origin)
    return keys[0]
      .split(PART_SEPARATOR)
      .map((_, part) => ({ name: part ? `key ${part + 1}` : 'key' }));
  const { source } = origin;
  const { amount, moneyIn, direction, keys: columns = [] } = source.roles;
  const others = columns.map((column) => ({ name: source.columns[column].name, column }));
  if (!state.comparesAmounts || !origin.amounts) return others;
  const column = (moneyIn ?? direction) === undefined ? amount : undefined;
  return [{ name: source.heading(column) || 'amount', column, isAmount: true }, ...others];
}

/**
 * What the user would call a point.
 * @param {State} state
 * @param {number} point Through both sets.
 */
export function describePoint(state, point) {
  const { points, pointsB, origins, labels, axis } = state;
  const side = point < points.length ? 0 : 1;
  const k = point - side * points.length;
  const position = (side ? pointsB : points)?.[k] ?? NaN;
  const origin = origins[side];
  const moved = Boolean(origin && origin.points[k] !== position);
  const timeKind = position >= 0 && position < DAY ? 'clock' : 'date';
  const kind = origin?.kind ?? (axis === 'time' ? timeKind : 'number');
  /** @type {(column: number | undefined, otherwise: string) => SourceCell} */
  const cellIn = (column, otherwise) =>
    origin && column !== undefined
      ? origin.source.cell(column, origin.rows[k])
      : { text: otherwise };
  return {
    position,
    moved,
    label: labels?.[point] ?? '',
    row: origin?.source.numberOf(origin.rows[k]),
    value: cellIn(moved ? undefined : origin?.column, formatPosition(position, kind)),
    keys: keyColumnsOf(state, side).map(({ column }, part) =>
      cellIn(column, state.groups?.[point].split(PART_SEPARATOR)[part] ?? ''),
    ),
  };
}

/**
 * Whether positions are milliseconds, as they are for dates, times of day and lengths of time.
 * @param {State} state
 */
export const inMilliseconds = ({ axis, origins }) =>
  axis === 'time' || origins.some((origin) => origin?.kind === 'duration');

/**
 * The tables that the points came from, each once.
 * @param {State} state
 */
export function sourcesOf({ origins }) {
  return [...new Set(origins.flatMap((origin) => origin?.source ?? []))];
}
