// Columns to a problem: positions, a second set, masses, labels and keys, kept together row by row.
import { isMissing } from '../cell/classify.js';
import { readCells } from '../column/column.js';
import { readKeys } from '../column/keys.js';
import { ReadError, listLines, quote } from '../read-error.js';

/** @import { Cells } from '../base/cells.js' */
/** @import { ReadOptions } from '../read-error.js' */

/**
 * Each is the index of a column, or absent.
 * @typedef {object} Roles
 * @property {number} positions
 * @property {number} [positionsB]
 * @property {number} [group] Its text says which set a row is in.
 * @property {string[]} [groups] The texts of the two sets. By default, the first two.
 * @property {number} [masses]
 * @property {number} [massesB] With no second positions and no group, both sets lie at the first's.
 * @property {number} [labels]
 * @property {number} [key] Two rows may pair only if they are equal in it.
 */

/** @typedef {{ points: Float64Array, masses: Float64Array | null, labels: string[] | null, keys: string[] | null }} Side */
/** @typedef {Side & { rows: Int32Array, column: number }} ReadSide With where its positions were. */

const MOST_GROUPS = 100;

/**
 * The different texts in a column, in the order in which they come.
 * @param {Cells} column
 */
export function groupsOf(column) {
  /** @type {Set<string>} */
  const groups = new Set();
  column.some((text) => !isMissing(text) && groups.add(text).size >= MOST_GROUPS);
  return [...groups];
}

/**
 * @param {Cells[]} columns
 * @param {Roles} roles
 * @param {ReadOptions} options
 */
export function assemble(columns, roles, options) {
  /** @type {Map<number, ReturnType<typeof readCells>>} */
  const readings = new Map();
  const read = (/** @type {number} */ c, as = options.as) => {
    if (!readings.has(c)) readings.set(c, readCells(columns[c], { ...options, as }));
    return /** @type {ReturnType<typeof readCells>} */ (readings.get(c));
  };
  /** @type {string[]} */
  const notes = [];
  const labels = roles.labels === undefined ? null : columns[roles.labels].texts();
  const keys = roles.key === undefined ? null : readKeys(columns[roles.key], options);
  const grouping = roles.group === undefined ? null : columns[roles.group];
  const groups = grouping && (roles.groups ?? groupsOf(grouping)).slice(0, 2);
  const members = grouping?.texts();
  if (grouping && groups && groups.length < 2)
    throw new ReadError(`${quote(grouping.name)} has only one group.`);

  /**
   * @param {number} positions
   * @param {number | undefined} masses
   * @param {string} [group]
   * @returns {ReadSide}
   */
  function side(positions, masses, group) {
    const { points, rows } = read(positions);
    const weighed = masses === undefined ? null : read(masses, '');
    const massAt = new Float64Array(weighed ? columns[positions].lines.length : 0).fill(NaN);
    weighed?.rows.forEach((row, k) => {
      if (weighed.points[k] < 0)
        throw new ReadError(
          `the mass ${weighed.points[k]} is below 0.`,
          columns[positions].lineOf(row),
        );
      massAt[row] = weighed.points[k];
    });
    if (!weighed && !members && !labels && !keys)
      return { points, masses: null, labels: null, keys: null, rows, column: positions };
    const own = [...rows.keys()].filter((k) => !members || members[rows[k]] === group);
    const kept = own.filter((k) => !Number.isNaN(massAt[rows[k]]) && keys?.[rows[k]] !== '');
    return {
      points: Float64Array.from(kept, (k) => points[k]),
      masses: weighed && Float64Array.from(kept, (k) => massAt[rows[k]]),
      labels: labels && kept.map((k) => labels[rows[k]] ?? ''),
      keys: keys && kept.map((k) => keys[rows[k]]),
      rows: Int32Array.from(kept, (k) => rows[k]),
      column: positions,
    };
  }

  const a = side(roles.positions, roles.masses, groups?.[0]);
  const two = groups || roles.positionsB !== undefined || roles.massesB !== undefined;
  const b = two
    ? side(
        roles.positionsB ?? roles.positions,
        roles.massesB ?? (groups ? roles.masses : undefined),
        groups?.[1],
      )
    : null;
  const { axis, kind, unit, offers = [], rows } = read(roles.positions);
  if (roles.positionsB !== undefined && read(roles.positionsB).kind !== kind) {
    throw new ReadError(
      `${quote(columns[roles.positions].name)} and ${quote(columns[roles.positionsB].name)} hold different kinds of value.`,
    );
  }
  if (groups && members) {
    const outside = [...rows]
      .filter((row) => !groups.includes(members[row]))
      .map((row) => columns[roles.positions].lineOf(row));
    notes.push(`The first list is ${quote(groups[0])}, and the second is ${quote(groups[1])}.`);
    if (outside.length > 0) notes.push(`Left out ${listLines(outside)}, in neither group.`);
  }
  if (roles.key !== undefined) {
    const column = columns[roles.key];
    const lines = [...rows].filter((row) => keys?.[row] === '').map((row) => column.lineOf(row));
    if (lines.length > 0) {
      notes.push(`Left out ${listLines(lines)}, with nothing in ${quote(column.name)}.`);
    }
  }
  for (const [c, reading] of readings) {
    notes.push(
      ...reading.notes.map((note) => (readings.size > 1 ? `${columns[c].name}: ${note}` : note)),
    );
  }
  return { data: { a, b, groups, axis, kind, unit, notes, offers }, readings };
}
