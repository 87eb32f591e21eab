// The answer as rows: each pair or flow once, and each unpaired point. Rows are kept as numbers,
// and become text only when they are shown or searched.
import { gapBetween } from '../../shared/pairs.js';
import { brief, sameDecimals } from '../../shared/words.js';
import { candidatesOf, linksOf, unlinkedMasses } from '../state/links.js';
import { namesOfSet } from '../state/source-table.js';
import { nameOf, positionsOf } from '../state/store.js';
import { gapWriter } from '../state/units.js';
import { listedInSlices, sortedInSlices } from './slices.js';

/** @import { State } from '../state/store.js' */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {'first' | 'second' | 'both'} of Which end of the pair it tells of.
 * @property {string} [caption] Goes before its cells where they stand under no heading.
 * @property {(row: number) => string} text
 * @property {(row: number) => boolean} [standsOut] Whether the cell tells of a missing partner, or of doubt.
 * @property {(row: number) => number} [key] It sorts by its text unless it has this. NaN sorts last.
 */

/**
 * Points count through both sets, and -1 stands for a missing partner.
 * @param {State} state
 * @param {import('../state/figure.js').Result} result
 */
function listRows(state, result) {
  const links = linksOf(state, result);
  const split = state.pointsB ? state.points.length : Infinity;
  /** @type {typeof links} */
  const leftOver = [];
  unlinkedMasses(state, links).forEach((mass, k) => {
    if (mass > 0)
      leftOver.push(k < split ? { first: k, second: -1, mass } : { first: -1, second: k, mass });
  });
  // Someone who joins two lists looks first for what is left over.
  const rows = state.lag ? [...leftOver, ...links] : [...links, ...leftOver];
  const ends = [rows.map(({ first }) => first), rows.map(({ second }) => second)];
  return { ends, mass: rows.map(({ mass }) => mass) };
}

/**
 * The columns for one end of the pairs.
 * @param {State} state
 * @param {number} side
 * @param {number[]} points By row.
 * @param {string} nobody The word for a missing partner.
 * @returns {Column[]}
 */
function columnsOfEnd(state, side, points, nobody) {
  /** @type {Column['of']} */
  const of = side === 0 ? 'first' : 'second';
  const origin = state.origins[state.pointsB ? side : 0];
  const positions = positionsOf(state);
  const names = namesOfSet(state, state.pointsB ? side : 0);
  /** @type {(textOf: (point: number) => string, otherwise?: string) => Column['text']} */
  const byRow =
    (textOf, otherwise = '') =>
    (row) =>
      points[row] < 0 ? otherwise : textOf(points[row]);
  /**
   * @param {number | undefined} column Of the user's table, whose heading is used if it has one.
   * @param {string} otherwise
   */
  function named(column, otherwise) {
    const what = origin?.source.heading(column) || otherwise;
    if (state.pointsB)
      return what === nameOf(state, side) ? what : `${nameOf(state, side)} ${what}`;
    return side === 0 ? what : `partner’s ${what}`;
  }

  /** @type {Column[]} */
  const columns = [];
  if (origin) {
    columns.push({
      name: named(undefined, 'row'),
      of,
      caption: 'row',
      text: byRow((point) => String(names.row(point))),
      key: (row) => (points[row] < 0 ? NaN : Number(names.row(points[row]))),
    });
  }
  if (points.some((point) => state.labels?.[point])) {
    const name = named(origin?.source.request.roles?.labels, 'label');
    columns.push({ name, of, text: (row) => state.labels?.[points[row]] ?? '' });
  }
  columns.push({
    name: named(origin?.column, 'value'),
    of,
    text: byRow((point) => names.value(point).text, nobody),
    key: (row) => positions[points[row]] ?? NaN,
    standsOut: (row) => points[row] < 0,
  });
  for (const { name, cell, isAmount } of names.keys) {
    const column = { name: named(undefined, name), of, text: byRow((point) => cell(point).text) };
    columns.push(isAmount ? { ...column, ...amountCells(state, side, points) } : column);
  }
  return columns;
}

/**
 * The signed amounts of one end, written alike for both lists.
 * @param {State} state
 * @param {number} side
 * @param {number[]} points By row.
 * @returns {Pick<Column, 'text' | 'key'>}
 */
function amountCells({ origins, points: first }, side, points) {
  const write = sameDecimals(...origins.map((origin) => origin?.amounts ?? []));
  const start = side * first.length;
  const key = (/** @type {number} */ row) => origins[side]?.amounts?.[points[row] - start] ?? NaN;
  return { key, text: (row) => (Number.isNaN(key(row)) ? '' : write(key(row))) };
}

/**
 * Why a row of pairs in order needs a check, if it does.
 * @param {Int32Array} candidates By point.
 * @param {number[][]} ends
 * @returns {Column}
 */
function checkColumn(candidates, [firsts, seconds]) {
  const countAt = (/** @type {number} */ row) => candidates[Math.max(firsts[row], seconds[row])];
  /** @param {number} row */
  function text(row) {
    const count = countAt(row);
    if (firsts[row] >= 0 && seconds[row] >= 0) return count > 1 ? `${count} possible partners` : '';
    if (count === 0) return 'nothing fits';
    return count === 1 ? 'its candidate was taken' : `its ${count} candidates were taken`;
  }
  return { name: 'check', of: 'both', text, key: countAt, standsOut: (row) => text(row) !== '' };
}

/**
 * @param {State} state
 * @param {import('../state/figure.js').Result} result
 */
export function answerOf(state, result) {
  const { ends, mass } = listRows(state, result);
  const positions = positionsOf(state);
  const gap = (/** @type {number} */ row) =>
    gapBetween(positions[ends[0][row]], positions[ends[1][row]], state.period);
  const gapText = gapWriter(state);
  const nobody = result.mass ? 'unmoved' : 'unpaired';
  const columns = ends.flatMap((points, side) => columnsOfEnd(state, side, points, nobody));
  columns.push({
    name: 'gap',
    of: 'both',
    caption: 'gap',
    text: (row) => (Number.isNaN(gap(row)) ? '' : gapText(gap(row))),
    key: gap,
  });
  if (result.mass) {
    const text = (/** @type {number} */ row) => brief(mass[row], 6);
    columns.push({ name: 'mass', of: 'both', caption: 'mass', text, key: (row) => mass[row] });
  }

  const candidates = candidatesOf(result);
  const check = candidates && checkColumn(candidates, ends);
  if (check) columns.unshift(check);

  /** @type {Promise<string[]> | undefined} */
  let searchable;
  /** @param {number} row */
  const wholeText = (row) =>
    columns
      .map(({ text }) => text(row))
      .join('\n')
      .toLowerCase();
  return {
    columns,
    count: mass.length,
    pointsAt: (/** @type {number} */ row) =>
      ends.map((points) => points[row]).filter((point) => point >= 0),

    /**
     * The rows that have every word of the search, in the order of a column.
     * @param {string} search
     * @param {{ name: string, direction: number }} sort
     * @param {boolean} [onlyToCheck]
     */
    async select(search, { name, direction }, onlyToCheck) {
      let rows = Array.from(mass.keys());
      if (onlyToCheck && check) rows = rows.filter(check.text);
      const words = search.toLowerCase().split(/\s+/).filter(Boolean);
      if (words.length > 0) {
        const texts = await (searchable ??= listedInSlices(mass.length, wholeText));
        rows = rows.filter((row) => words.every((word) => texts[row].includes(word)));
      }
      const column = columns.find((each) => each.name === name);
      return column ? sortedInSlices(rows, await orderBy(column, direction, mass.length)) : rows;
    },
  };
}

/**
 * @param {Column} column
 * @param {number} direction
 * @param {number} count Of the rows.
 * @returns {Promise<(i: number, j: number) => number>}
 */
async function orderBy({ key, text }, direction, count) {
  if (key) {
    const keys = await listedInSlices(count, (row) =>
      Number.isNaN(key(row)) ? Infinity : direction * key(row),
    );
    return (i, j) => keys[i] - keys[j] || 0;
  }
  const texts = await listedInSlices(count, text);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return (i, j) => direction * compare(texts[i], texts[j]);
}
