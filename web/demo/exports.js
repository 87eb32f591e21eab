// The pairs as CSV, and the figure as markup. Both hold only numbers and fixed words.
import { costFunction } from './cost.js';
import { MOST_SHARED } from './link.js';
import { countOf } from './store.js';

/** @import { State } from './store.js' */

const CSV_VERSION = 1;

/**
 * One row a point, so that the page can read the positions back. Indices count within a set.
 * @param {import('./solved.js').Solved} solved
 * @param {State['cost']} cost
 */
export function toCsv({ positions, split, mate }, cost) {
  const g = costFunction(cost);
  const second = (/** @type {number} */ k) => split !== null && k >= split;
  const index = (/** @type {number} */ k) => (second(k) ? k - Number(split) : k);
  const rows = Array.from(positions, (x, k) => {
    const j = mate[k];
    const partner = j < 0 ? ',,' : `${index(j)},${positions[j]},${g(Math.abs(x - positions[j]))}`;
    return `${x},${second(k) ? 'B' : 'A'},${index(k)},${partner},${CSV_VERSION}\n`;
  });
  return `position,set,index,mate,mate_position,arc_cost,nestmatch_format\n${rows.join('')}`;
}

/**
 * @param {State} state
 * @param {URL} script
 */
export function toSnippet(state, script) {
  if (countOf(state) > MOST_SHARED) {
    throw new RangeError(
      `A snippet holds up to ${MOST_SHARED.toLocaleString('en-US')} points. For more, set the element's points property from a script.`,
    );
  }
  const { points, pointsB, cost, skipCost, axis } = state;
  const attributes = [
    `points="${points.join(' ')}"`,
    pointsB && `points-b="${pointsB.join(' ')}"`,
    `cost='${JSON.stringify(cost)}'`,
    skipCost !== null && `skip-cost="${skipCost}"`,
    axis === 'time' && 'axis="time"',
  ];
  return `<script src="${script.href}"></script>\n<nested-arcs editable ${attributes.filter(Boolean).join(' ')}></nested-arcs>`;
}
