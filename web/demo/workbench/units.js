// The scale of the data: settings that suit it, and its own units to show them in.
import { costFunction, distanceFor } from '../cost.js';
import { brief } from '../dom.js';
import { countOf, spanOf } from '../store.js';

/** @import { State } from '../store.js' */

export const DAY = 864e5;

const TIME_UNITS = /** @type {const} */ ([
  ['days', DAY],
  ['hours', 36e5],
  ['minutes', 6e4],
  ['seconds', 1e3],
  ['ms', 1],
]);

/** @param {number} value */
const tidy = (value) => Number(value.toPrecision(2));

/**
 * The unit in which a distance reads best.
 * @param {State} state
 * @param {number} distance
 */
export function unitFor({ axis }, distance) {
  const [name, size] =
    axis === 'time' ? (TIME_UNITS.find((unit) => distance >= 2 * unit[1]) ?? ['ms', 1]) : ['', 1];
  return {
    name,
    size,
    show: (/** @type {number} */ value) => Number((value / size).toPrecision(12)),
  };
}

/**
 * @param {State} state
 * @param {number} distance
 */
export function describeDistance(state, distance) {
  const { name, size } = unitFor(state, distance);
  return `${brief(distance / size, 3)} ${name}`.trim();
}

/**
 * The longest that an arc can be.
 * @param {State} state
 */
export function longestOf(state) {
  return Math.min(spanOf(state), (state.period ?? Infinity) / 2);
}

/**
 * The distance across a dozen points, or across them all if there are fewer.
 * @param {State} state
 */
export function localSpan(state) {
  return Math.min(spanOf(state), state.period ?? Infinity) / Math.max(1, countOf(state) / 12);
}

/**
 * The unit for the distances at which most pairs are made.
 * @param {State} state
 */
export function localUnitOf(state) {
  return unitFor(state, localSpan(state) / 4);
}

/**
 * The distance beyond which two singles are cheaper than a pair.
 * @param {State} state
 */
export function reachOf(state) {
  return distanceFor(state.cost, 2 * (state.skipCost ?? Infinity), 10 * longestOf(state));
}

/**
 * The price that lets points pair up to a distance: by default, across about three of them.
 * @param {State} state
 * @param {number} [reach]
 */
export function priceFor(state, reach) {
  const { size } = localUnitOf(state);
  const price = costFunction(state.cost)(reach ?? size * tidy((0.3 * localSpan(state)) / size)) / 2;
  // Where the cost is flat, that price would tie with every arc, and so allow none.
  const flat =
    reach === undefined &&
    price > 0 &&
    distanceFor(state.cost, 1.999 * price, longestOf(state)) === 0;
  return flat ? 1.1 * price : price;
}

/**
 * A cost of a type that bends at the scale of the points.
 * @param {State} state
 * @param {string} type
 * @returns {State['cost']}
 */
export function costFor(state, type) {
  const span = localSpan(state);
  const { size } = localUnitOf(state);
  const share = (/** @type {number} */ part) => size * tidy((span * part) / size);
  if (type === 'log') return { type, scale: share(0.02) };
  if (type === 'piecewise')
    return {
      type,
      knots: [
        [0, 0],
        [share(0.1), 4],
        [share(0.3), 6],
        [share(1), 8],
      ],
    };
  return { type: 'power', alpha: 0.5 };
}

/**
 * A state with new data, and with the settings that went with the old data's scale fitted to it.
 * @param {State} state
 * @returns {State}
 */
export function refitted(state) {
  const cost = state.cost.type === 'power' ? state.cost : costFor(state, state.cost.type);
  const skipCost = state.skipCost === null ? null : priceFor({ ...state, cost });
  return { ...state, cost, skipCost, amount: null, preset: null, parked: null };
}
