// Changes that would likely give a better answer, each with the reason to show beside its button.
import { match } from 'nestmatch';
import { DAY } from '../../shared/format-position.js';
import { counted } from '../../shared/words.js';
import { withCost, withLag, withShift } from './changes.js';
import { alignedWith } from './fit.js';
import { keysOf } from './keys.js';
import { countPairs, largestGap } from './links.js';
import { likeliestShift } from './shift.js';
import { describeLag, gapWriter, usualLag } from './units.js';

/** @import { Result } from './figure.js' */
/** @import { Lag, State } from './store.js' */

/** @typedef {{ why: string, label: string, next: State }} Offer */

/** Lists that overlap in time pair by chance in any zone. Then a shift must bring them this much closer. */
const CLEAR_GAIN = 10;

/** @type {(state: State, lag: Lag) => number} */
const pairsWith = (state, lag) => countPairs(state, alignedWith(state, lag));

/** @type {(state: State, result: Result) => Offer | null} */
function shiftOffer(state, result) {
  const { points, pointsB, axis } = state;
  const hasTimes = (/** @type {Float64Array} */ list) => list.some((time) => time % DAY !== 0);
  if (axis !== 'time' || !pointsB || !hasTimes(points) || !hasTimes(pointsB)) return null;
  const { shift, gain } = likeliestShift(points, pointsB);
  if (shift === 0) return null;
  const next = withShift(state, shift);
  const pairs = next.lag ? pairsWith(next, next.lag) : 0;
  const pairsMost = 2 * pairs > Math.min(points.length, pointsB.length);
  const isBetter = pairs > 2 * countPairs(state, result) || gain >= CLEAR_GAIN;
  if (!pairsMost || !isBetter) return null;
  return {
    why: `The lists seem to be in different time zones. Once shifted, they make ${counted(pairs, 'close pair')}.`,
    label: `Move the second list ${describeLag(state, shift, shift)}`,
    next,
  };
}

/** @type {(state: State, result: Result, lag: Lag) => Offer | null} */
function widerOffer(state, result, lag) {
  const usual = usualLag(state);
  const inOwnUnit = (/** @type {number} */ end) =>
    Number(((end * usual.unit) / lag.unit).toPrecision(3));
  const least = Math.min(lag.least, inOwnUnit(usual.least));
  const most = Math.max(lag.most, inOwnUnit(usual.most));
  const wider = { least, most, unit: lag.unit };
  const more = pairsWith(state, wider) - countPairs(state, result);
  if (more <= 0) return null;
  const range = describeLag(state, least * lag.unit, most * lag.unit);
  return {
    why: `${counted(2 * more, 'more row')} would pair in a window from ${range}.`,
    label: 'Widen the window',
    next: withLag(state, wider),
  };
}

/**
 * Two exports that overlap hold the very same rows, and a window of several days can part them.
 * @type {(state: State, result: Result, lag: Lag) => Offer | null}
 */
function sameDateOffer(state, { mate }, { unit }) {
  const { points, pointsB, labels, axis } = state;
  if (axis !== 'time' || !pointsB) return null;
  const keys = keysOf(state);
  const split = points.length;
  /** @param {number} point */
  const rowOf = (point) =>
    `${points[point] ?? pointsB[point - split]}\n${keys?.[point]}\n${labels?.[point]}`;
  const isWithTwin = new Uint8Array(split + pointsB.length);
  mate.forEach((j, i) => {
    const isTwin = points[i] === pointsB[j] && labels?.[i] === labels?.[split + j];
    if (isTwin) isWithTwin[i] = isWithTwin[split + j] = 1;
  });
  const others = [...isWithTwin.keys()].filter((point) => !isWithTwin[point]);
  const inSecond = new Set(others.filter((point) => point >= split).map(rowOf));
  const parted = others.filter((point) => point < split && inSecond.has(rowOf(point))).length;
  if (parted === 0) return null;
  return {
    why: `${counted(parted, 'row')} of the first list ${parted === 1 ? 'is' : 'are'} in the second too, but not paired with that copy.`,
    label: 'Pair only rows with the same date',
    next: withLag(state, { least: 0, most: 0, unit }),
  };
}

/**
 * A concave cost buys close pairs with a distant one, which is wrong where the worst gap matters.
 * @type {(state: State, result: Result) => Offer | null}
 */
function linearOffer(state, result) {
  if (state.pointsB || state.preset) return null;
  const next = withCost(state, { type: 'power', alpha: 1 });
  const [skipCost, amount, period] = [next.skipCost, next.amount, next.period].map(
    (value) => value ?? undefined,
  );
  const odd = (skipCost ?? amount) === undefined ? 'skip' : undefined;
  const linear = match(next.points, { cost: next.cost, skipCost, amount, period, odd });
  const gap = largestGap(next, linear);
  if (gap >= largestGap(state, result)) return null;
  return {
    why: `With alpha 1, the largest gap would be only ${gapWriter(state)(gap)}.`,
    label: 'Use alpha 1',
    next,
  };
}

/**
 * @param {State} state
 * @param {Result} result
 * @returns {Offer[]}
 */
export function offersOf(state, result) {
  const { lag } = state;
  if (!lag) return [linearOffer(state, result) ?? []].flat();
  const shift = shiftOffer(state, result);
  if (shift) return [shift];
  const isExact = lag.least === 0 && lag.most === 0;
  const offers = [
    isExact ? null : sameDateOffer(state, result, lag),
    widerOffer(state, result, lag),
  ];
  return offers.filter((offer) => offer !== null);
}
