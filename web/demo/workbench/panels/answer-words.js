// The answer in sentences: what was paired, and what the user should check.
import { gapBetween } from '../../shared/pairs.js';
import { brief, counted } from '../../shared/words.js';
import { countPairable, keysOf, signsDiffer } from '../state/keys.js';
import { ROUNDING } from '../state/links.js';
import { keyColumnsOf } from '../state/source-table.js';
import { countOf, kindOf, nameOf } from '../state/store.js';
import { describeDistance, gapWriter, reachOf } from '../state/units.js';

/** @import { Result } from '../state/figure.js' */
/** @import { State } from '../state/store.js' */

/** @param {number} count */
const unpaired = (count) => `${count.toLocaleString('en-US')} unpaired`;

/**
 * @param {State} state
 * @param {Result} result
 */
function countPairs({ pointsB }, { mate }) {
  let paired = 0;
  for (let k = 0; k < mate.length; k++) if (mate[k] >= 0) paired++;
  return pointsB ? paired : paired / 2;
}

/**
 * The number of arcs, and a few words for them.
 * @param {State} state
 * @param {Result} result
 */
export function tallyOf(state, result) {
  const { mass } = result;
  if (mass) {
    const moved = mass.reduce((a, b) => a + b, 0);
    const share = moved > 1 - ROUNDING ? 'all mass' : `${brief(100 * moved, 3)}%`;
    const what = state.normalize ? share : `a mass of ${brief(moved)}`;
    return { arcs: mass.length, words: `${counted(mass.length, 'flow')}, ${what} matched` };
  }
  const pairs = countPairs(state, result);
  const left = countOf(state) - 2 * pairs;
  return { arcs: pairs, words: counted(pairs, 'pair') + (left > 0 ? `, ${unpaired(left)}` : '') };
}

/**
 * The pairs, the unpaired on each side, and the largest gap.
 * @param {State} state
 * @param {Result} result
 */
export function leadOf(state, result) {
  const { points, pointsB, period } = state;
  const { arcs, words } = tallyOf(state, result);
  if (result.mass || arcs === 0) return `${words}.`;
  const others = pointsB ?? points;
  const largest = result.mate.reduce(
    (most, j, i) => (j < 0 ? most : Math.max(most, gapBetween(points[i], others[j], period))),
    0,
  );
  const gap = `Largest gap: ${gapWriter(state)(largest)}.`;
  if (!pointsB) return `${words}. ${gap}`;
  const [first, second] = [points, pointsB].map(
    ({ length }, side) => `${unpaired(length - arcs)} in ${nameOf(state, side)}`,
  );
  return `${counted(arcs, 'pair')}. ${first}, ${second}. ${gap}`;
}

/**
 * What is amiss with the columns that must be equal, or ''.
 * @param {State} state
 */
export function warningOf(state) {
  const keys = keysOf(state);
  const split = state.points.length;
  if (!keys) {
    const [first = 0, second = 0] = state.origins.map((origin) => origin?.keys.length);
    if (first === second || kindOf(state) !== 'two') return '';
    const [more, fewer] = (first > second ? [0, 1] : [1, 0]).map((side) => nameOf(state, side));
    return `Some column must be equal in ${more} but not in ${fewer}, so none is compared. Press Columns for ${fewer}, and choose its own.`;
  }
  const advice = signsDiffer(keys, split)
    ? ' Their signs seem to differ: tick “Ignore the sign”.'
    : '';
  if (countPairable(keys, split) > 0)
    return advice && `Few values that must be equal are in both lists.${advice}`;
  return `The two lists share no value in the columns that must be equal.${advice}`;
}

/**
 * Which columns a pair agrees in, for two lists that were loaded, or ''.
 * @param {State} state
 */
export function describeRule(state) {
  const [first, second] = state.origins;
  if (!first || !second || kindOf(state) !== 'two') return '';
  if (!keysOf(state)) {
    const alone = `Rows pair by ${first.kind === 'date' ? 'date' : 'position'} alone.`;
    const how =
      first.amounts && second.amounts
        ? 'tick “Amounts must be equal”'
        : 'press Columns for each list';
    return `${alone} To require equal amounts or ids too, ${how}.`;
  }
  const [own, others] = [0, 1].map((side) =>
    keyColumnsOf(state, side).map(({ name }) => `“${name}”`),
  );
  const equalities = own.map((name, part) =>
    name === others[part] ? `${name} is equal` : `${name} equals ${others[part]}`,
  );
  return `In each pair, ${equalities.join(' and ')}${state.ignoreSign ? ', ignoring the sign' : ''}.`;
}

/**
 * Why a result has no arc.
 * @param {State} state
 */
export function whyNothing(state) {
  const { points, pointsB, skipCost, amount, within } = state;
  const keys = keysOf(state);
  if (pointsB && (points.length === 0 || pointsB.length === 0)) {
    return 'one of the two sets is empty';
  }
  if (countOf(state) < 2) return 'it takes two points';
  if (keys && countPairable(keys, points.length) === 0)
    return 'no two rows are equal where they must be';
  if (amount === 0) return 'the amount is 0';
  if (within) return 'no two points are within the gap. Widen it, or allow either way';
  if (skipCost === null) return 'one side has no mass';
  return `at this price, the largest gap is ${describeDistance(state, reachOf(state))}, and no pair is that close. Raise it`;
}
