// The figure's problem and answer, with two sets laid end to end.
import { arcs } from 'nestmatch';

/**
 * @typedef {object} Solved
 * @property {Float64Array} positions
 * @property {number | null} split Where the second set starts, if there is one.
 * @property {Int32Array} mate By index in `positions`.
 * @property {number} cost
 */

/**
 * @param {import('nestmatch/element').NestedArcs} figure
 * @returns {Solved | null}
 */
export function solvedIn(figure) {
  const { result } = figure;
  if (!result) return null;
  const { points, pointsB } = figure;
  if (!pointsB) return { positions: new Float64Array(points), split: null, ...result };
  const mate = new Int32Array(points.length + pointsB.length).fill(-1);
  const { left, right } = arcs(points, pointsB, result);
  left.forEach((i, k) => (mate[(mate[i] = right[k])] = i));
  return {
    positions: new Float64Array(points.concat(pointsB)),
    split: points.length,
    mate,
    cost: result.cost,
  };
}
