// Flows as ribbons, as thick as their mass. Those that share a foot stand side by side there, in the
// order that keeps them from crossing.
import { wrap } from '../model/problem.js';
import { COLUMN, spacingOf } from './bars.js';
import { SHADES } from './merge.js';

/** @import { Track } from './track/index.js' */

/** @typedef {{ ends: number[], mass: number, arcs: number[], shade: number }} Bundle */

/**
 * Gathers the flows in view that have the same two feet. What goes nowhere has no ribbon.
 * @param {Track} track
 * @param {import('../model/layout.js').ArcSet} arcs
 * @param {(u: number) => number} footOf
 */
function bundlesOf(track, { from, to, depth, mass }, footOf) {
  /** @type {Map<number, Bundle>} Of the latest left foot, by the right one. Flows come in order. */
  const bundles = new Map();
  /** @type {Bundle[]} */
  const all = [];
  for (let k = 0; mass && k < from.length; k++) {
    if (from[k] === to[k]) continue;
    const left = footOf(track.along(from[k]));
    const right = footOf(track.along(to[k]));
    if (left === right || !track.shows(left, right)) continue;
    if (left !== all.at(-1)?.ends[0]) bundles.clear();
    let bundle = bundles.get(right);
    if (!bundle) {
      bundle = { ends: [left, right], mass: 0, arcs: [], shade: Math.min(depth[k], SHADES - 1) };
      bundles.set(right, bundle);
      all.push(bundle);
    }
    bundle.mass += mass[k];
    bundle.arcs.push(k);
  }
  return all;
}

/**
 * @param {Track} track
 * @param {import('../model/layout.js').ArcSet} arcs
 * @param {number} rise
 * @param {{ u: number }[] | null} stacks null where the points are merged into columns.
 * @returns {import('./merge.js').Curve[]}
 */
export function ribbonsOf(track, arcs, rise, stacks) {
  const step = track.length / Math.max(1, Math.round(track.length / COLUMN));
  const bundles = bundlesOf(track, arcs, (u) => (stacks ? u : Math.round(u / step) * step));

  /** @type {Map<number, { mass: number, legs: { bundle: Bundle, end: number, order: number }[] }>} */
  const feet = new Map();
  for (const bundle of bundles) {
    bundle.ends.forEach((u, end) => {
      const key = Math.round(1e4 * (track.between(0, u) === u ? u : wrap(u + 1e-6, track.length)));
      const foot = feet.get(key) ?? { mass: 0, legs: [] };
      feet.set(key, foot);
      foot.mass += bundle.mass;
      // From the left: those that go left, shortest first, and then those that go right, longest first.
      foot.legs.push({ bundle, end, order: 1 / (bundle.ends[1 - end] - u) });
    });
  }
  let heaviest = 0;
  for (const { mass } of feet.values()) heaviest = Math.max(heaviest, mass);
  const widest = Math.max(3, Math.min(20, stacks ? 0.8 * spacingOf(stacks) : step));
  const widthOf = (/** @type {number} */ mass) => (mass / heaviest) * widest;
  for (const { mass, legs } of feet.values()) {
    let edge = -widthOf(mass) / 2;
    for (const { bundle, end } of legs.sort((a, b) => a.order - b.order)) {
      bundle.ends[end] += edge + widthOf(bundle.mass) / 2;
      edge += widthOf(bundle.mass);
    }
  }
  return bundles.map(({ ends, mass, arcs: members, shade }) => ({
    shape: track.arc(ends[0], ends[1], rise),
    arcs: members,
    shade,
    width: widthOf(mass),
  }));
}
