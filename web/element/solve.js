// Solves a problem and lays its arcs out as flat arrays. It runs on the page and in the worker.
import { arcs, assign, match } from 'nestmatch';
import { setsOf } from './problem.js';

/**
 * Arcs from left to right by left end.
 * @typedef {object} ArcSet
 * @property {Int32Array} left
 * @property {Int32Array} right
 * @property {Int32Array} depth
 * @property {Float64Array} from The position of the left end.
 * @property {Float64Array} to The position of the right end.
 */

/**
 * @typedef {object} Solution
 * @property {import('nestmatch').Matching} result As the library gave it.
 * @property {Int32Array} mate Over both sets, by index in the problem's positions.
 * @property {ArcSet} arcs
 */

/**
 * @param {Float64Array} positions
 * @param {import('nestmatch').Arcs} nesting
 * @returns {ArcSet}
 */
export function layOut(positions, { left, right, depth }) {
  const from = new Float64Array(left.length);
  const to = new Float64Array(left.length);
  for (let k = 0; k < left.length; k++) {
    from[k] = positions[left[k]];
    to[k] = positions[right[k]];
  }
  return { left, right, depth, from, to };
}

/**
 * @param {import('./problem.js').Problem} problem
 * @returns {Solution}
 */
export function solve(problem) {
  const { positions, cost } = problem;
  const skipCost = problem.skipCost ?? undefined;
  const [a, b] = setsOf(problem);
  const result = b
    ? assign(a, b, { cost, skipCost })
    : match(a, { cost, skipCost, odd: skipCost === undefined ? 'skip' : undefined });
  const laid = layOut(positions, b ? arcs(a, b, result) : arcs(a, result));
  const mate = new Int32Array(positions.length).fill(-1);
  laid.left.forEach((i, k) => (mate[(mate[i] = laid.right[k])] = i));
  return { result, mate, arcs: laid };
}

/** @typedef {{ solution: Solution, error?: undefined } | { solution?: undefined, error: string }} Outcome */

/**
 * @param {import('./problem.js').Problem} problem
 * @returns {Outcome}
 */
export function attempt(problem) {
  try {
    return { solution: solve(problem) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}
