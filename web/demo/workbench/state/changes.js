// Each change of a setting, as a pure function from one state to the next. One that the solver would
// refuse throws its reason. with-data.js and sets.js change the points in the same way.
import { match } from 'nestmatch';
import { DAY } from '../../shared/format-position.js';
import { withFittedLag, withLagRefitted } from './fit.js';
import { asKind } from './sets.js';
import { countOf, spanOf } from './store.js';
import { lagEitherWay, priceFor, reachOf } from './units.js';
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
 * A largest gap that the user typed goes along, from a window to a price or back.
 * @param {State} state
 * @param {string} method 'order' or 'cost'.
 * @returns {State}
 */
export function withMethod(state, method) {
  const { lag, gapIsFitted, skipCost } = state;
  if (method === 'cost') {
    const byCost = { ...state, lag: null };
    if (!lag || gapIsFitted) return byCost;
    return withReach(byCost, Math.max(Math.abs(lag.least), Math.abs(lag.most)) * lag.unit);
  }
  const inOrder = { ...state, period: null, skipCost: null, amount: null };
  if (skipCost === null || gapIsFitted) return withFittedLag(inOrder);
  return withLag(inOrder, lagEitherWay(state, state.reach ?? reachOf(state)));
}

/**
 * @param {State} state
 * @param {import('./store.js').Lag} lag
 * @returns {State}
 */
export function withLag(state, lag) {
  if (![lag.least, lag.most].every((end) => Number.isFinite(end * lag.unit))) {
    throw new RangeError('each end of the window must be a number');
  }
  if (lag.least > lag.most) {
    throw new RangeError('the window’s first figure must not be above its second');
  }
  return { ...state, lag, gapIsFitted: false, surePairs: null };
}

/**
 * Moves the whole second set, as to another time zone. Its points still stand for their rows.
 * @param {State} state
 * @param {number} shift
 * @returns {State}
 */
export function withShift(state, shift) {
  const moved = (/** @type {Float64Array} */ points) => points.map((x) => x + shift);
  const origins = state.origins.map((origin, side) =>
    origin && side === 1
      ? { ...origin, points: moved(origin.points), shift: (origin.shift ?? 0) + shift }
      : origin,
  );
  return withLagRefitted({ ...state, pointsB: state.pointsB && moved(state.pointsB), origins });
}

/**
 * @param {State} state
 * @returns {State}
 */
export function unlocked(state) {
  return { ...state, isLocked: false };
}

/**
 * @param {State} state
 * @param {boolean} ignoreSign
 * @returns {State}
 */
export function withIgnoreSign(state, ignoreSign) {
  return withLagRefitted({ ...state, ignoreSign });
}

/**
 * @param {State} state
 * @param {string[]} overlays The baselines to draw.
 * @returns {State}
 */
export function withOverlays(state, overlays) {
  return { ...state, overlays };
}
