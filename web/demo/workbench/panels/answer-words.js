// The answer in sentences: what was paired, and what the user should check.
import { transport } from 'nestmatch';
import { brief, counted } from '../../shared/words.js';
import { countPairable, keysOf, signsDiffer } from '../state/keys.js';
import { ROUNDING, candidatesOf, countPairs, largestGap } from '../state/links.js';
import { keyColumnsOf } from '../state/source-table.js';
import { bySet, countOf, kindOf, massesOf, nameOf, totalsOf } from '../state/store.js';
import { describeDistance, describeLag, gapWriter, reachOf } from '../state/units.js';

/** @import { Result } from '../state/figure.js' */
/** @import { State } from '../state/store.js' */

/** @param {number} count */
const unpaired = (count) => `${count.toLocaleString('en-US')} unpaired`;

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
 * The earth mover's distance between the two shapes, which is in the data's own units whatever the cost.
 * @param {State} state
 */
function describeSeparation(state) {
  const { points, pointsB, period } = state;
  if (!pointsB || totalsOf(state).includes(0)) return '';
  const [masses, massesB] = bySet(state, massesOf(state));
  const { cost } = transport(
    { positions: points, masses },
    { positions: pointsB, masses: massesB },
    { cost: { alpha: 1 }, normalize: true, period: period ?? undefined },
  );
  if (cost === 0) return 'The two histograms have the same shape.';
  return `The two histograms are ${gapWriter(state)(Number(cost.toPrecision(4)))} apart.`;
}

/**
 * @param {State} state
 * @param {Result} result
 * @returns {[string, string]} The headline, and what follows it in smaller type.
 */
export function leadOf(state, result) {
  const { points, pointsB } = state;
  const { arcs, words } = tallyOf(state, result);
  const separation = result.mass ? describeSeparation(state) : '';
  if (separation) {
    const meaning =
      'That is the earth mover’s distance: how far the mass must move on average, at the least, to turn one shape into the other.';
    return [separation, `${meaning} Under the cost below: ${words}.`];
  }
  if (result.mass || arcs === 0) return [`${words}.`, ''];
  const gap = `Largest gap: ${gapWriter(state)(largestGap(state, result))}.`;
  if (!pointsB) return [`${words}. ${gap}`, ''];
  const [first, second] = [points, pointsB].map(
    ({ length }, side) => `${unpaired(length - arcs)} in ${nameOf(state, side)}`,
  );
  const candidates = candidatesOf(result);
  if (!candidates) return [`${counted(arcs, 'pair')}. ${first}, ${second}. ${gap}`, ''];

  const doubtful = result.mate.filter((j, i) => j >= 0 && candidates[i] > 1).length;
  const checks = `${doubtful ? doubtful.toLocaleString('en-US') : 'none'} ${doubtful > 1 ? 'need' : 'needs'} a check`;
  const left = unpaired(countOf(state) - 2 * arcs);
  return [`${counted(arcs, 'pair')}, of which ${checks}. ${left}.`, `${first}, ${second}. ${gap}`];
}

/**
 * What the window was fitted to, and any shift of the second list, or ''.
 * @param {State} state
 */
export function describeFit(state) {
  const { lag, surePairs: sure, origins } = state;
  const shift = origins[1]?.shift;
  const sentences = [
    shift && `The second list was moved ${describeLag(state, shift, shift)}.`,
    lag &&
      sure &&
      `${counted(sure.count, 'row')} have just one possible partner, ${describeLag(state, sure.least, sure.most)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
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
  const { points, pointsB, skipCost, amount, lag } = state;
  const keys = keysOf(state);
  if (pointsB && (points.length === 0 || pointsB.length === 0)) {
    return 'one of the two sets is empty';
  }
  if (countOf(state) < 2) return 'it takes two points';
  if (keys && countPairable(keys, points.length) === 0)
    return 'no two rows are equal where they must be';
  if (amount === 0) return 'the amount is 0';
  if (lag) return 'no two points are within the window';
  if (skipCost === null) return 'one side has no mass';
  return `at this price, the largest gap is ${describeDistance(state, reachOf(state))}, and no pair is that close. Raise it`;
}
