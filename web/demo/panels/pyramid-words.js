// What the pyramid panel says. Points count from 1 here, as in the paper.
import { brief } from '../dom.js';

/** @import { Pyramid } from 'nestmatch' */

/**
 * @typedef {object} Explanation
 * @property {string} text
 * @property {{ name: string, formula: string, sum: string, wins: boolean }[]} alternatives
 */

/**
 * @param {Pyramid} table
 * @param {number} i
 * @param {number} j
 * @returns {Explanation['alternatives']}
 */
function alternatives({ cell, weight }, i, j) {
  if (j === i + 1) return [];
  const { first, second, winner } = cell(i, j);
  const name = (/** @type {number} */ from, /** @type {number} */ to) => `W(${from + 1},${to + 1})`;
  const value = (/** @type {number} */ from, /** @type {number} */ to) => brief(weight(from, to));
  const inner = weight(i + 1, j - 1);
  const overlap = j - i > 3;
  return [
    {
      name: 'One arc over all',
      formula: `d(${i + 1},${j + 1}) + ${name(i + 1, j - 1)}`,
      sum: `${brief(first - inner)} + ${brief(inner)} = ${brief(first)}`,
      wins: winner === 'first',
    },
    {
      name: 'Side by side',
      formula: `${name(i, j - 2)} + ${name(i + 2, j)}${overlap ? ` − ${name(i + 2, j - 2)}` : ''}`,
      sum: `${value(i, j - 2)} + ${value(i + 2, j)}${overlap ? ` − ${value(i + 2, j - 2)}` : ''} = ${brief(second)}`,
      wins: winner === 'second',
    },
  ];
}

/**
 * @param {Pyramid} table
 * @param {number} i
 * @param {number} j
 * @returns {Explanation}
 */
export function explainCell(table, i, j) {
  const weight = `W(${i + 1},${j + 1}) = ${brief(table.weight(i, j))}`;
  const text =
    j === i + 1
      ? `${weight}: points ${i + 1} and ${j + 1} alone have only one way to pair.`
      : `${weight} is the cheapest pairing of points ${i + 1} to ${j + 1} alone: the lesser of these.`;
  return { text, alternatives: alternatives(table, i, j) };
}

/**
 * @param {Pyramid} table
 * @param {number} done How many steps have been taken. One more than there are is the end.
 * @returns {Explanation}
 */
export function explainStep(table, done) {
  const { steps } = table;
  if (done === 0) {
    return {
      text: 'Point at a cell to see its run of points above. In a marked cell, one arc over the whole run is best.',
      alternatives: [],
    };
  }
  if (done > steps.length) {
    const opening = steps.length > 0 ? 'No other arc wins' : 'One arc over a run never wins here';
    return {
      text: `${opening}, so the points that are left pair as neighbours. The total is ${brief(table.cost)}.`,
      alternatives: [],
    };
  }
  const { i, j, hidden } = steps[done - 1];
  const beneath =
    hidden.length === 1
      ? 'The arc beneath it is final, and its'
      : `The ${hidden.length} arcs beneath it are final, and their`;
  return {
    text: `Step ${done} of ${steps.length}: the arc from ${i + 1} to ${j + 1} wins. ${beneath} points leave the problem.`,
    alternatives: alternatives(table, i, j),
  };
}
