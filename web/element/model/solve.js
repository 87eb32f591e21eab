// Solves a problem, and lays the answer out for drawing. It runs on the page and in the worker.
import { align, arcs, assign, match, transport } from 'nestmatch';
import { layOut } from './layout.js';
import { nests } from './problem.js';

/** @import { Problem } from './problem.js' */

/**
 * @typedef {object} Solution
 * @property {import('nestmatch').Matching | import('nestmatch').Assignment | import('nestmatch').Flows} result As the library gave it.
 * @property {import('./layout.js').ArcSet} arcs
 * @property {Uint8Array} single By point: 1 if no arc ends there.
 * @property {Float64Array} moved By point, with masses: how much goes elsewhere, or comes from there.
 * @property {Float64Array} met How much is met by the other side at the same position.
 */

/** @typedef {{ solution: Solution, error?: undefined } | { solution?: undefined, error: Error }} Outcome */

/** @param {Problem} problem */
function call({ positions, wrapped, split, masses, normalize, within, groups, ...given }) {
  const skipCost = given.skipCost ?? undefined;
  const amount = given.amount ?? undefined;
  const halves = (/** @type {Float64Array} */ all) => [
    all.subarray(0, split ?? undefined),
    all.subarray(split ?? 0),
  ];
  const [a, b] = halves(positions);
  /** @type {((_: number, k: number, list: unknown) => string) | undefined} */
  const group = groups ? (_, k, list) => groups[list === b ? a.length + k : k] : undefined;
  const options = { cost: given.cost, period: given.period ?? undefined, skipCost, amount, group };
  const leftOver = (skipCost ?? amount) === undefined ? 'skip' : undefined;
  if (split === null) {
    const result = match(positions, { ...options, odd: leftOver });
    return { result, nesting: arcs(wrapped, result) };
  }
  let result;
  if (masses) {
    const [massesA, massesB] = halves(masses);
    result = transport(
      { positions: a, masses: massesA },
      { positions: b, masses: massesB },
      { ...options, normalize, excess: leftOver },
    );
  } else {
    result =
      within === null ? assign(a, b, options) : align(a, b, { within, group, candidates: true });
  }
  const [wrappedA, wrappedB] = halves(wrapped);
  return { result, nesting: arcs(wrappedA, wrappedB, result) };
}

/**
 * @param {Problem} problem
 * @returns {Solution}
 */
function solve(problem) {
  const { result, nesting } = call(problem);
  const laid = layOut(problem, nesting);
  if (!nests(problem)) laid.depth.fill(0); // so that all are drawn alike
  const { left, right, from, to, mass } = laid;
  if ('candidates' in result) {
    const { a, b } = result.candidates;
    const countAt = (/** @type {number} */ point) => a[point] ?? b[point - a.length];
    laid.choices = left.map((point, k) => Math.max(countAt(point), countAt(right[k])));
  }
  const count = problem.positions.length;
  const single = new Uint8Array(count).fill(1);
  const [moved, met] = [0, 1].map(() => new Float64Array(mass ? count : 0));
  for (let k = 0; k < left.length; k++) {
    single[left[k]] = single[right[k]] = 0;
    if (!mass) continue;
    const tally = from[k] === to[k] ? met : moved;
    tally[left[k]] += mass[k];
    tally[right[k]] += mass[k];
  }
  return { result, arcs: laid, single, moved, met };
}

/**
 * @param {Problem} problem
 * @returns {Outcome}
 */
export function attempt(problem) {
  if (problem.fault) return { error: new RangeError(problem.fault) };
  try {
    return { solution: solve(problem) };
  } catch (error) {
    return { error: error instanceof Error ? error : new Error(String(error), { cause: error }) };
  }
}
