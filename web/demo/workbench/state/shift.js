// Finds the shift between two lists of times that were written in different zones.
import { QUARTER_HOUR } from '../../shared/format-position.js';

/** The world's zones span 26 hours. */
const MOST_QUARTERS = 104;
const SAMPLE = 200;

/**
 * @param {Float64Array} sorted
 * @param {number} x
 */
function distanceToNearest(sorted, x) {
  let [low, high] = [0, sorted.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < x) low = middle;
    else high = middle;
  }
  return Math.min(Math.abs(sorted[low] - x), Math.abs(sorted[high] - x));
}

/**
 * The whole quarter hours that, added to the second list, bring it closest to the first. Closeness is
 * the geometric mean of the distances to the nearest time, which rows with no partner barely move.
 * @param {Float64Array} first
 * @param {Float64Array} second Neither is empty.
 * @returns {{ shift: number, gain: number }} `gain` is how many times smaller the median distance then is.
 */
export function likeliestShift(first, second) {
  const sorted = first.toSorted();
  const stride = Math.ceil(second.length / SAMPLE);
  const sample = second.filter((_, k) => k % stride === 0);
  /** @param {number} shift */
  const distances = (shift) => sample.map((x) => distanceToNearest(sorted, x + shift));
  /** @param {number} shift */
  const sumOfLogs = (shift) => distances(shift).reduce((sum, d) => sum + Math.log1p(d), 0);
  /** @param {number} shift */
  const median = (shift) => distances(shift).sort()[sample.length >> 1];

  let best = { shift: 0, score: sumOfLogs(0) };
  for (let quarters = 1; quarters <= MOST_QUARTERS; quarters++) {
    for (const shift of [quarters * QUARTER_HOUR, -quarters * QUARTER_HOUR]) {
      const score = sumOfLogs(shift);
      if (score < best.score) best = { shift, score };
    }
  }
  return { shift: best.shift, gain: median(0) / Math.max(1, median(best.shift)) };
}
