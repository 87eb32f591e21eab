// Reads the sets of one call from any iterables, through the caller's accessors.
import { Decimals } from './arrow-decimals.js';
import { hasFloat32Source, ticksOf, unitOf } from './arrow.js';
import { LIMITS, checkCount, isList, kindOf, wrongType } from './check.js';
import { Column } from './column.js';
import { Groups } from './groups.js';
import { restoreTicks, subtractOrigin } from './exact-offsets.js';

const FLOAT32_EPSILON = 2 ** -23;

/** @typedef {(item: unknown, index: number, list: unknown) => unknown} Accessor */
/** @typedef {{ position?: Accessor, mass?: Accessor, group?: Accessor }} Accessors */

/**
 * @typedef {object} PointSet
 * @property {string} name
 * @property {Column} positions
 * @property {Column} [masses]
 */

/**
 * @param {unknown} values
 * @returns {values is Iterable<unknown>}
 */
export function isIterable(values) {
  return typeof values === 'object' && values !== null && Symbol.iterator in values;
}

/** @param {Column[]} columns */
function checkUnits(columns) {
  const [first, ...others] = columns.filter(({ unit }) => unit);
  const clash = others.find(({ unit }) => unit !== first.unit);
  if (!clash) return;
  throw new TypeError(
    `${first.name} is in ${first.unit} and ${clash.name} is in ${clash.unit}: Arrow's durations and times must have one unit, so convert them with the option position`,
  );
}

export class Input {
  /** @type {PointSet[]} */
  sets = [];
  /** The number of points in all the sets. */
  count = 0;
  /** The relative error that each mass may carry. */
  precision = Number.EPSILON;

  /**
   * @param {Accessors} accessors
   * @param {keyof LIMITS} limit On the points of one set.
   */
  constructor(accessors, limit) {
    this.accessors = accessors;
    this.limit = limit;
    this.groups = accessors.group && new Groups();
  }

  /**
   * Refuses two sets that are known to be too long together, before either is read.
   * @param {any[]} sides
   */
  checkLengths(...sides) {
    const [n, m] = sides
      .map((side) => side?.positions ?? side)
      .map((list) => (isList(list) ? list.length : 0));
    checkCount(n + m, this.limit);
  }

  /**
   * Fills a column in one pass over the items, which may be a generator. Refuses too many before
   * reading more.
   * @param {Column} column
   * @param {unknown} items
   * @param {string} name
   * @param {Accessors} accessors
   * @param {Column} [masses] For `accessors.mass` to fill.
   */
  read(column, items, name, { position, group, mass }, masses) {
    const expected = isList(items) ? items.length : 0;
    checkCount(expected, this.limit);
    if (isList(items) && !position && !group && !masses && column.adopt(items)) return column;
    if (!isIterable(items)) throw wrongType(name, 'an array or another iterable', items);
    for (const reader of [column, masses, group && this.groups]) {
      if (reader) reader.decimals = new Decimals(items);
    }
    const most = LIMITS[this.limit];
    let k = 0;
    for (const item of items) {
      if (k === most) checkCount(k + 1, this.limit, 'at least ');
      if (item === undefined && expected && !position && !(k in items)) {
        throw new TypeError(`${name}[${k}] is a hole in the array`);
      }
      column.push(position ? position(item, k, items) : item, expected);
      if (mass) masses?.push(mass(item, k, items), expected);
      if (group) this.groups?.push(group(item, k, items), name, k);
      k++;
    }
    return column;
  }

  /**
   * Adds a set of points, and returns how many it has.
   * @param {unknown} items
   * @param {string} name
   * @param {string} [listName] What messages call the items, if that is not the set's name.
   * @param {Accessors} [accessors]
   */
  add(items, name, listName = name, accessors = this.accessors) {
    const positions = new Column(accessors.position ? `the position of ${listName}` : listName);
    const masses = accessors.mass && new Column(`the mass of ${listName}`, true);
    this.read(positions, items, listName, accessors, masses);
    if (!isList(items)) {
      positions.ticks = ticksOf(items, positions);
      positions.unit = unitOf(items, positions);
      if (masses) this.notePrecision(items, masses);
    }
    this.sets.push({ name, positions, masses });
    this.count += positions.length;
    return positions.length;
  }

  /**
   * @param {unknown} items
   * @param {Column} masses What was read from them.
   */
  notePrecision(items, masses) {
    if (kindOf(items) === 'Float32Array' || hasFloat32Source(items, masses)) {
      this.precision = FLOAT32_EPSILON;
    }
  }

  /** Call it once every set has been added. */
  finish() {
    const columns = this.sets.map(({ positions }) => positions);
    if (columns.some(({ unit }) => unit)) checkUnits(columns);
    if (columns.some(({ bigints }) => bigints)) subtractOrigin(columns);
    if (columns.some(({ ticks }) => ticks)) restoreTicks(columns);
  }
}
