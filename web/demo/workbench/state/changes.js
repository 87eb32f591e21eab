// Each change of a setting, as a pure function from one state to the next. One that the solver would
// refuse throws its reason. with-data.js and sets.js change the points in the same way.
import { match } from 'nestmatch';
import { DAY } from '../../shared/format-position.js';
import { asKind } from './sets.js';
import { countOf, spanOf } from './store.js';
import { fittedWithin, priceFor, reachOf } from './units.js';
import { mostOf } from './valid.js';

/** @import { State } from './store.js' */

/**
 * @param {State} state
 * @param {State['cost']} cost
 * @returns {State} Its price allows the same largest gap as before.
 */
export function withCost(state, cost) {
  match([], { cost });
  const next = { ...state, cost };
  if (state.skipCost === null) return next;
  return { ...next, ...priceFor(next, state.reach ?? (reachOf(state) || undefined)) };
}

/**
 * @param {State} state
 * @param {number} skipCost
 * @returns {State}
 */
export function withPrice(state, skipCost) {
  match([], { skipCost });
  return { ...state, skipCost, reach: null, gapIsFitted: false };
}

/**
 * The price at which a pair may be up to this far apart.
 * @param {State} state
 * @param {number} reach
 */
export function withReach(state, reach) {
  if (!(reach >= 0)) throw new RangeError('the largest gap must be at least 0');
  return { ...withPrice(state, priceFor(state, reach).skipCost), reach };
}

/**
 * @param {State} state
 * @param {number} amount
 * @returns {State}
 */
export function withAmount(state, amount) {
  if (!(amount >= 0)) throw new RangeError(`the amount must be from 0 to ${mostOf(state)}`);
  return { ...state, amount };
}

/**
 * @param {State} state
 * @param {string} rule What decides how many pair: 'none', 'price' or 'amount'.
 * @returns {State}
 */
export function withStaying(state, rule) {
  return {
    ...state,
    ...(rule === 'price' ? priceFor(state) : { skipCost: null }),
    amount: rule === 'amount' ? Number((mostOf(state) / 2).toPrecision(3)) : null,
    gapIsFitted: true,
  };
}

/**
 * @param {State} state
 * @param {number} period
 * @returns {State}
 */
export function withPeriod(state, period) {
  match([], { period });
  return { ...state, period };
}

/** How much longer than the points' span a new circle is, apart from one mean gap. */
const CIRCLE_ROOM = 1.06;

/** @param {State} state */
export function onCircle(state) {
  const roomy = spanOf(state) * (CIRCLE_ROOM + 1 / (1 + countOf(state)));
  return withPeriod(state, state.axis === 'time' ? DAY : Number(roomy.toPrecision(2)));
}

/**
 * @param {State} state
 * @returns {State}
 */
export function onLine(state) {
  return { ...state, period: null };
}

/**
 * @param {State} state
 * @param {boolean} normalize
 * @returns {State}
 */
export function withNormalize(state, normalize) {
  return { ...asKind(state, 'masses'), normalize };
}

/**
 * @param {State} state
 * @param {string} method 'order' or 'cost'.
 * @returns {State}
 */
export function withMethod(state, method) {
  if (method === 'cost') return { ...state, within: null };
  const within = fittedWithin(state);
  return { ...state, within, gapIsFitted: true, period: null, skipCost: null, amount: null };
}

/**
 * @param {State} state
 * @param {import('./store.js').Within} within
 * @returns {State}
 */
export function withGap(state, within) {
  if (!(within.gap >= 0 && Number.isFinite(within.gap * within.unit))) {
    throw new RangeError('the largest gap must be a number from 0 up');
  }
  return { ...state, within, gapIsFitted: false };
}

/**
 * @param {State} state
 * @param {boolean} ignoreSign
 * @returns {State}
 */
export function withIgnoreSign(state, ignoreSign) {
  return { ...state, ignoreSign };
}

/**
 * @param {State} state
 * @param {string[]} overlays The baselines to draw.
 * @returns {State}
 */
export function withOverlays(state, overlays) {
  return { ...state, overlays };
}
