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
  /** Tells its stored copies from those of other tables. */
  id = Math.random();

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

  /** @param {Source} copy As it was posted or stored, without its methods. */
  static revived(copy) {
    const { id, isWorkbook, separator } = copy;
    const source = new Source(copy.request, { ...copy, notes: [] });
    return Object.assign(source, { id, isWorkbook, separator });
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
 * @property {number} [shift] What was added to its positions after they were read.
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
 * Makes the functions that give what the user would call a point of one set. Each takes the point's
 * index through both sets.
 * @param {State} state
 * @param {number} side
 */
export function namesOfSet(state, side) {
  const { points, pointsB, origins, groups, axis } = state;
  const origin = origins[side];
  const positions = (side ? pointsB : points) ?? [];
  const start = side * points.length;
  /** @type {(point: number, column?: number) => SourceCell | undefined} */
  const ownCell = (point, column) =>
    column === undefined ? undefined : origin?.source.cell(column, origin.rows[point - start]);

  /** @param {number} point */
  const isMoved = (point) =>
    Boolean(origin && origin.points[point - start] !== positions[point - start]);

  /** @type {(point: number) => SourceCell} */
  function value(point) {
    const own = isMoved(point) ? undefined : ownCell(point, origin?.column);
    if (own) return own;
    const position = positions[point - start];
    const timeKind = position >= 0 && position < DAY ? 'clock' : 'date';
    return {
      text: formatPosition(position, origin?.kind ?? (axis === 'time' ? timeKind : 'number')),
    };
  }

  /** @type {(point: number, part: number) => SourceCell} */
  const comparedKey = (point, part) => ({
    text: groups?.[point].split(PART_SEPARATOR)[part] ?? '',
  });
  return {
    isMoved,
    value,
    row: (/** @type {number} */ point) => origin?.source.numberOf(origin.rows[point - start]),
    keys: keyColumnsOf(state, side).map((key, part) => ({
      ...key,
      cell: (/** @type {number} */ point) => ownCell(point, key.column) ?? comparedKey(point, part),
    })),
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
 * @param {Pick<State, 'origins'>} state
 */
export function sourcesOf({ origins }) {
  return [...new Set(origins.flatMap((origin) => origin?.source ?? []))];
}

/**
 * The origins with each table replaced by what `change` makes of it, once.
 * @param {State['origins']} origins
 * @param {(source: Source) => Source} change
 */
export function withSources(origins, change) {
  const changed = new Map(sourcesOf({ origins }).map((source) => [source, change(source)]));
  return origins.map(
    (origin) => origin && { ...origin, source: changed.get(origin.source) ?? origin.source },
  );
}
