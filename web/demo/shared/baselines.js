// The two ways that people first think of to pair points, to set beside the optimum.
import FlatQueue from 'flatqueue';

export const BASELINES = ['neighbours', 'greedy'];

/**
 * Both take the points to pair in sorted order, and give a mate for every position.
 * @callback Baseline
 * @param {Float64Array} positions
 * @param {number[]} sorted
 * @param {number | null} split Where the second set starts, if there is one.
 * @returns {Int32Array}
 */

/**
 * First with second, third with fourth. With two sets, the k-th of one with the k-th of the other.
 * @type {Baseline}
 */
export function neighbours(positions, sorted, split) {
  const mate = new Int32Array(positions.length).fill(-1);
  const [a, b] = [true, false].map((first) =>
    sorted.filter((point, k) => (split === null ? k % 2 === 0 : point < split) === first),
  );
  b.forEach((point, k) => {
    mate[point] = a[k];
    mate[a[k]] = point;
  });
  return mate;
}

/**
 * The closest pair that is left, again and again. That pair always stands side by side.
 * @type {Baseline}
 */
export function greedy(positions, sorted, split) {
  const mate = new Int32Array(positions.length).fill(-1);
  const previous = mate.slice();
  const next = mate.slice();
  /** @type {FlatQueue<number>} */
  const queue = new FlatQueue();
  const join = (/** @type {number} */ left, /** @type {number} */ right) => {
    if (left >= 0) next[left] = right;
    if (right >= 0) previous[right] = left;
    if (left >= 0 && right >= 0 && (split === null || left < split !== right < split)) {
      queue.push(left * mate.length + right, positions[right] - positions[left]);
    }
  };
  for (let k = 1; k < sorted.length; k++) join(sorted[k - 1], sorted[k]);
  for (let pair = queue.pop(); pair !== undefined; pair = queue.pop()) {
    const left = Math.floor(pair / mate.length);
    const right = pair % mate.length;
    if (mate[left] >= 0 || mate[right] >= 0) continue;
    mate[left] = right;
    mate[right] = left;
    join(previous[left], next[right]);
  }
  return mate;
}
