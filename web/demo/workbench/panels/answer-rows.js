// The answer as rows: each pair or flow once, and each point that stays. Rows are kept as numbers,
// and become text only when they are shown or searched.
import { gapBetween } from '../../shared/pairs.js';
import { brief } from '../../shared/words.js';
import { linksOf, unlinkedMasses } from '../state/links.js';
import { describePoint, keyColumnsOf } from '../state/source-table.js';
import { nameOf, positionsOf } from '../state/store.js';
import { gapWriter } from '../state/units.js';

/** @import { State } from '../state/store.js' */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {'first' | 'second' | 'both'} of Which end of the pair it tells of.
 * @property {string} [caption] Goes before its cells where they stand under no heading.
 * @property {(row: number) => string} text
 * @property {(row: number) => boolean} [isNobody] Whether the cell stands for a missing partner.
 * @property {(row: number) => number} [key] It sorts by its text unless it has this. NaN sorts last.
 */

/**
 * Points count through both sets, and -1 stands for the partner of a point that stays.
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
  const rows = state.within ? [...leftOver, ...links] : [...links, ...leftOver];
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
  const of = side === 0 ? 'first' : 'second';
  const origin = state.origins[state.pointsB ? side : 0];
  const positions = positionsOf(state);
  const at = (/** @type {number} */ row) =>
    points[row] < 0 ? null : describePoint(state, points[row]);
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
      text: (row) => String(at(row)?.row ?? ''),
      key: (row) => at(row)?.row ?? NaN,
    });
  }
  if (points.some((point) => state.labels?.[point])) {
    const name = named(origin?.source.request.roles?.labels, 'label');
    columns.push({ name, of, text: (row) => state.labels?.[points[row]] ?? '' });
  }
  columns.push({
    name: named(origin?.column, 'value'),
    of,
    text: (row) => at(row)?.value.text ?? nobody,
    key: (row) => positions[points[row]] ?? NaN,
    isNobody: (row) => points[row] < 0,
  });
  keyColumnsOf(state, side).forEach(({ name }, part) => {
    columns.push({
      name: named(undefined, name),
      of,
      text: (row) => at(row)?.keys[part].text ?? '',
    });
  });
  return columns;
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
  const nobody = result.mass ? 'stays' : 'unpaired';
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

  /** @type {string[] | undefined} */
  let searchable;
  return {
    columns,
    count: mass.length,
    pointsAt: (/** @type {number} */ row) =>
      ends.map((points) => points[row]).filter((point) => point >= 0),

    /**
     * The rows that have every word of the search, in the order of a column.
     * @param {string} search
     * @param {{ name: string, direction: number }} sort
     */
    select(search, { name, direction }) {
      let rows = Array.from(mass.keys());
      const words = search.toLowerCase().split(/\s+/).filter(Boolean);
      if (words.length > 0) {
        const texts = (searchable ??= rows.map((row) =>
          columns
            .map(({ text }) => text(row))
            .join('\n')
            .toLowerCase(),
        ));
        rows = rows.filter((row) => words.every((word) => texts[row].includes(word)));
      }
      const column = columns.find((each) => each.name === name);
      if (!column) return rows;
      const { key, text } = column;
      if (key) {
        const keys = Float64Array.from(mass, (_, row) => direction * key(row)).map((x) =>
          Number.isNaN(x) ? Infinity : x,
        );
        return rows.sort((i, j) => keys[i] - keys[j] || 0);
      }
      const { compare } = new Intl.Collator(undefined, { numeric: true });
      return rows.sort((i, j) => direction * compare(text(i), text(j)));
    },
  };
}
