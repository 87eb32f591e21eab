// What the element is asked to solve. A problem is never changed: each edit makes a new one.
import { match } from 'nestmatch';

/**
 * @typedef {object} Problem
 * @property {Float64Array} positions The first set, and then the second.
 * @property {number | null} split Where the second set starts, or null if there is none.
 * @property {import('nestmatch').Cost} cost
 * @property {number | null} skipCost
 */

/** @type {Problem} */
export const EMPTY = {
  positions: new Float64Array(),
  split: null,
  cost: { type: 'power', alpha: 0.5 },
  skipCost: null,
};

/**
 * @param {Problem} problem
 * @returns {[Float64Array, Float64Array | null]}
 */
export function setsOf({ positions, split }) {
  return split === null
    ? [positions, null]
    : [positions.subarray(0, split), positions.subarray(split)];
}

/**
 * @param {Problem} problem
 * @param {number} index
 */
export function inSecondSet({ split }, index) {
  return split !== null && index >= split;
}

/**
 * @param {Problem} problem
 * @param {ArrayLike<number>} first
 * @param {ArrayLike<number> | null} second
 * @returns {Problem}
 */
export function withSets(problem, first, second) {
  const positions = new Float64Array(first.length + (second?.length ?? 0));
  positions.set(first);
  positions.set(second ?? [], first.length);
  return { ...problem, positions, split: second && first.length };
}

/**
 * @param {Problem} problem
 * @param {number} index
 * @param {number} position
 * @returns {Problem}
 */
export function withPointMoved(problem, index, position) {
  const positions = problem.positions.slice();
  positions[index] = position;
  return { ...problem, positions };
}

/**
 * The point goes at the end of its set.
 * @param {Problem} problem
 * @param {number} position
 * @param {boolean} second
 * @returns {[Problem, number]} The new problem, and the point's index in it.
 */
export function withPointAdded(problem, position, second) {
  const { positions: old, split } = problem;
  const index = second || split === null ? old.length : split;
  const positions = new Float64Array(old.length + 1);
  positions.set(old.subarray(0, index));
  positions[index] = position;
  positions.set(old.subarray(index), index + 1);
  return [{ ...problem, positions, split: second || split === null ? split : split + 1 }, index];
}

/**
 * @param {Problem} problem
 * @param {number} index
 * @returns {Problem}
 */
export function withoutPoint(problem, index) {
  const { positions: old, split } = problem;
  const positions = old.slice(0, -1);
  positions.set(old.subarray(index + 1), index);
  return { ...problem, positions, split: split !== null && index < split ? split - 1 : split };
}

/**
 * The next point to the right (1) or left (-1) in sorted order, or -1. From index -1, the first point
 * in that direction.
 * @param {Float64Array} positions
 * @param {number} index
 * @param {number} direction
 */
export function neighbour(positions, index, direction) {
  /** @type {(i: number, j: number) => boolean} */
  const before = (i, j) => direction * (positions[j] - positions[i] || j - i) > 0;
  let best = -1;
  for (let k = 0; k < positions.length; k++) {
    if ((index < 0 || before(index, k)) && (best < 0 || before(k, best))) best = k;
  }
  return best;
}

/**
 * Throws unless the values are finite numbers.
 * @param {unknown} values
 * @param {string} name
 */
export function checkedPoints(values, name) {
  if (!Array.isArray(values) && !(ArrayBuffer.isView(values) && 'length' in values)) {
    throw new TypeError(`${name} must be an array or a typed array of numbers`);
  }
  const points = /** @type {ArrayLike<number>} */ (values);
  for (let k = 0; k < points.length; k++) {
    if (typeof points[k] !== 'number') throw new TypeError(`${name}[${k}] must be a number`);
    if (!Number.isFinite(points[k]))
      throw new RangeError(`${name}[${k}] must be finite, but is ${points[k]}`);
  }
  return points;
}

/**
 * Throws unless the solver accepts the cost. Returns a copy that the caller cannot change.
 * @param {import('nestmatch').Cost} cost
 */
export function checkedCost(cost) {
  match([], { cost });
  if (typeof cost === 'function') return cost;
  // Not structuredClone, which refuses the proxies that frameworks wrap their state in.
  return cost.type === 'piecewise'
    ? { ...cost, knots: cost.knots.map((knot) => [...knot]) }
    : { ...cost };
}
