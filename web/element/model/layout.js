// A result's arcs, as flat arrays of where each begins and ends.
import { arcs } from 'nestmatch';

/**
 * Arcs in the order of where they begin.
 * @typedef {object} ArcSet
 * @property {Int32Array} left The point where it begins.
 * @property {Int32Array} right
 * @property {Int32Array} depth
 * @property {Float64Array} from The position where it begins.
 * @property {Float64Array} to Never less than `from`, even where it passes a circle's 0.
 * @property {Float64Array} [mass]
 * @property {number | null} [split] The first point of the second set.
 * @property {Int32Array} [choices] For pairs in order: the most candidates that either end has.
 */

/**
 * An arc of a circle goes the shorter way, and hides only what lies on that side. No arc covers the
 * start of the longest, so from there they nest as on a line.
 * @param {ArcSet} cut As if the circle were a line from 0. It is used up.
 * @param {number} period
 * @returns {ArcSet}
 */
function roundCircle({ left, right, from, to, mass }, period) {
  let longest = 0;
  for (let k = 0; k < from.length; k++) {
    if (to[k] - from[k] > period / 2) {
      [left[k], right[k], from[k], to[k]] = [right[k], left[k], to[k], from[k] + period];
    }
    if (to[k] - from[k] > to[longest] - from[longest]) longest = k;
  }
  const turn = from.map((position) => (position < from[longest] ? period : 0));
  const [starts, ends] = [from, to].map((wrapped) =>
    wrapped.map((position, k) => position + turn[k]),
  );
  const { left: order, depth } = arcs(starts, ends, { mate: left.map((_, k) => k) });
  return {
    left: order.map((k) => left[k]),
    right: order.map((k) => right[k]),
    depth,
    from: starts.map((_, k) => starts[order[k]]),
    to: ends.map((_, k) => ends[order[k]]),
    mass: mass?.map((_, k) => mass[order[k]]),
  };
}

/**
 * @param {import('./problem.js').Problem} problem
 * @param {import('nestmatch').Arcs & { mass?: Float64Array }} nesting Of the problem's places.
 * @returns {ArcSet}
 */
export function layOut({ wrapped, period, split }, { left, right, depth, mass }) {
  const from = new Float64Array(left.length);
  const to = new Float64Array(left.length);
  for (let k = 0; k < left.length; k++) {
    from[k] = wrapped[left[k]];
    to[k] = wrapped[right[k]];
  }
  const laid = { left, right, depth, from, to, mass, split };
  return period ? roundCircle(laid, period) : laid;
}
