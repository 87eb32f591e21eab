// The element's words for points and arcs.
import { match } from 'nestmatch';
import { inSecondSet } from './problem.js';

/** @import { Model } from './model.js' */

/**
 * @param {number} position
 * @param {boolean} time
 */
function formatPosition(position, time) {
  const date = new Date(position);
  if (!time || Number.isNaN(date.getTime())) return String(Number(position.toPrecision(15)));
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z/, '');
}

/**
 * @param {import('./problem.js').Problem} problem
 * @param {number} index
 */
export function pointName(problem, index) {
  if (problem.split === null) return `Point ${index + 1}`;
  return inSecondSet(problem, index)
    ? `Point B${index - problem.split + 1}`
    : `Point A${index + 1}`;
}

/**
 * @param {Model} model
 * @param {number} index
 * @returns {number} The arc that ends at this point, or -1.
 */
export function arcOf({ current }, index) {
  if (!current || index < 0) return -1;
  return Math.max(current.arcs.left.indexOf(index), current.arcs.right.indexOf(index));
}

/**
 * @param {Model} model
 * @param {number} arc
 * @param {boolean} time
 * @returns {string[]} Its ends, and then its cost and depth.
 */
export function describeArc({ current, problem }, arc, time) {
  if (!current) return [];
  const ends = [current.arcs.from[arc], current.arcs.to[arc]];
  const { cost } = problem;
  const distance = ends[1] - ends[0];
  const price =
    typeof cost === 'function' && distance > 0 ? cost(distance) : match(ends, { cost }).cost;
  const depth = current.arcs.depth[arc];
  return [
    ends.map((end) => formatPosition(end, time)).join(' to '),
    `cost ${Number(price.toPrecision(5))}, ${depth === 0 ? 'exposed' : `hidden at depth ${depth}`}`,
  ];
}

/**
 * @param {Model} model
 * @param {number} index
 * @param {boolean} time
 */
export function describePoint(model, index, time) {
  const position = formatPosition(model.problem.positions[index], time);
  if (!model.current) return position;
  const arc = arcOf(model, index);
  return arc < 0
    ? `${position}, best left out`
    : `${position}, arc from ${describeArc(model, arc, time).join(', ')}`;
}
