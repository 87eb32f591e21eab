// The window for pairs in order, fitted to the data. One that is too wide shifts whole runs of equal
// amounts by a place. The sure pairs, whose two rows have no other candidate, show how wide it must be.
import { align } from 'nestmatch';
import { windowOf } from './gap.js';
import { groupOption } from './keys.js';
import { kindOf } from './store.js';
import { inWholeDays, usualLag, withoutNoise } from './units.js';

/** @import { Lag, State } from './store.js' */

const FEWEST_SURE = 5;

/**
 * The pairs of two sets under a window.
 * @param {State} state
 * @param {Lag} lag
 */
export function alignedWith(state, lag) {
  return align(state.points, state.pointsB ?? [], {
    within: windowOf({ ...state, lag }) ?? undefined,
    group: groupOption(state),
    candidates: true,
  });
}

/**
 * @param {State} state
 * @param {Lag} lag
 */
function surePairsOf(state, lag) {
  const { points, pointsB } = state;
  const { mate, candidates } = alignedWith(state, lag);
  const sure = { count: 0, least: Infinity, most: -Infinity };
  mate.forEach((j, i) => {
    if (!pointsB || candidates.a[i] !== 1 || candidates.b[j] !== 1) return;
    sure.count++;
    sure.least = Math.min(sure.least, pointsB[j] - points[i]);
    sure.most = Math.max(sure.most, pointsB[j] - points[i]);
  });
  return sure;
}

/**
 * A sample's range falls short of the true one, by less the larger it is. So each end goes out by
 * 2 / count of the range, and on to a round figure.
 * @param {number} least
 * @param {number} most
 * @param {number} count
 */
function withMargin(least, most, count) {
  const margin = (2 * (most - least)) / count;
  const step = 10 ** (Math.floor(Math.log10(most - least)) - 1);
  const [from, to] = [least - margin, most + margin].map((end) => withoutNoise(end / step));
  const ends = [Math.floor(from), Math.ceil(to)];
  return step > 0 ? ends.map((steps) => steps * step) : [least, most];
}

/**
 * @param {State} state
 * @returns {State} With the usual window, narrowed to its sure pairs if there are enough.
 */
export function withFittedLag(state) {
  if (kindOf(state) !== 'two') return state;
  const usual = usualLag(state);
  const sure = surePairsOf(state, usual);
  const next = { ...state, lag: usual, gapIsFitted: true, surePairs: null };
  if (sure.count < FEWEST_SURE) return next;

  const { unit } = usual;
  const seen = [sure.least / unit, sure.most / unit];
  const ends = inWholeDays(state) ? seen : withMargin(seen[0], seen[1], sure.count);
  const [least, most] = ends.map(withoutNoise);
  const lag = { least: Math.max(least, usual.least), most: Math.min(most, usual.most), unit };
  return { ...next, lag, surePairs: sure };
}

/**
 * For after a change in which rows can pair. A window that the user typed stays.
 * @param {State} state
 */
export function withLagRefitted(state) {
  return state.lag && state.gapIsFitted ? withFittedLag(state) : state;
}
