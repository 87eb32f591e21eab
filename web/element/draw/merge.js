// Arcs and points as marks on a track, with whatever a pixel cannot tell apart drawn once.
import { wrap } from '../model/problem.js';
import { linkOf, mergeLinks } from './links.js';

/** @import { ArcSet } from '../model/layout.js' */
/** @import { Shape } from './shapes.js' */
/** @import { Track } from './track/index.js' */

/**
 * An arc or a ribbon, as drawn.
 * @typedef {object} Curve
 * @property {Shape} shape
 * @property {number[]} arcs Those that it stands for. None, for a column of narrow ones.
 * @property {number} shade
 * @property {number} width The thickness of a ribbon, or 0.
 * @property {boolean} [isDoubtful] Whether an end of it could have had another partner.
 */

/** How many depths have a look of their own. Deeper arcs look like the last. */
export const SHADES = 4;
/** An arc narrower than this has no inside to see. */
const NARROW = 2;

/**
 * The width of the widest arc in view.
 * @param {Track} track
 * @param {ArcSet} arcs
 */
export function widestOf(track, { from, to }) {
  let widest = 0;
  for (let k = 0; k < from.length; k++) {
    const [left, right] = [track.along(from[k]), track.along(to[k])];
    if (right - left > widest && track.shows(left, right)) widest = right - left;
  }
  return widest;
}

/**
 * @param {Track} track
 * @param {ArcSet} arcs
 * @param {number} rise
 * @param {number} k
 * @returns {Curve}
 */
export function curveOf(track, arcs, rise, k) {
  if (track.upper) return linkOf(track, arcs, k);
  const { from, to, depth } = arcs;
  const shape = track.arc(track.along(from[k]), track.along(to[k]), rise);
  return { shape, arcs: [k], shade: Math.min(depth[k], SHADES - 1), width: 0 };
}

/**
 * Narrow arcs merge into one stroke a column, as tall as the tallest. Of wider arcs that start in one
 * column, only those that end apart are kept.
 * @param {Track} track
 * @param {ArcSet} arcs
 * @param {number} rise
 */
export function mergeArcs(track, arcs, rise) {
  if (track.upper) return mergeLinks(track, arcs);
  const columns = Math.ceil(track.length) + 1;
  const widest = new Float32Array(SHADES * columns);
  /** @type {Curve[]} */
  const curves = [];
  let [lastLeft, lastRight] = [NaN, NaN];
  for (let k = 0; k < arcs.from.length; k++) {
    const left = track.along(arcs.from[k]);
    const right = track.along(arcs.to[k]);
    if (!track.shows(left, right)) continue;
    if (right - left < NARROW) {
      const column = Math.floor(left > track.length ? wrap(left, track.length) : Math.max(0, left));
      const cell = Math.min(arcs.depth[k], SHADES - 1) * columns + column;
      if (right - left > widest[cell]) widest[cell] = right - left;
    } else if (Math.floor(left) !== Math.floor(lastLeft) || Math.abs(right - lastRight) >= 1) {
      [lastLeft, lastRight] = [left, right];
      curves.push(curveOf(track, arcs, rise, k));
    }
  }
  widest.forEach((width, cell) => {
    if (width === 0) return;
    const shape = upright(track, (cell % columns) + 0.5, 0, Math.round(track.apex(width, rise)));
    curves.push({ shape, arcs: [], shade: Math.floor(cell / columns), width: 0 });
  });
  return curves;
}

/**
 * @param {Track} track
 * @param {number} u
 * @param {number} from
 * @param {number} to
 * @returns {Shape}
 */
export function upright(track, u, from, to) {
  const start = track.xy(u, from);
  const end = track.xy(u, to);
  return { kind: 'line', at: [start[0], start[1], end[0], end[1]] };
}

/**
 * For each kind of point, the u of each pixel column that holds one.
 * @param {Track} track
 * @param {Float64Array} wrapped
 * @param {number} kinds
 * @param {(index: number) => number} kindOf
 */
export function mergePoints(track, wrapped, kinds, kindOf) {
  const columns = Math.ceil(track.length);
  const taken = Array.from({ length: kinds }, () => new Uint8Array(columns));
  for (let k = 0; k < wrapped.length; k++) {
    const u = track.along(wrapped[k]);
    if (u >= 0 && u < columns) taken[kindOf(k)][Math.floor(u)] = 1;
  }
  return taken.map((marks) => [...marks.keys()].filter((u) => marks[u]).map((u) => u + 0.5));
}

/**
 * The points in view, grouped by place and in order along the track. null if they are too many.
 * @param {Track} track
 * @param {Float64Array} wrapped
 * @param {number} most
 * @returns {{ u: number, points: number[] }[] | null}
 */
export function stacksOf(track, wrapped, most) {
  /** @type {Map<number, { u: number, points: number[] }>} */
  const stacks = new Map();
  for (let k = 0; k < wrapped.length; k++) {
    const u = track.along(wrapped[k]);
    if (!track.shows(u)) continue;
    const stack = stacks.get(wrapped[k]);
    if (stack) stack.points.push(k);
    else if (stacks.set(wrapped[k], { u, points: [k] }).size > most) return null;
  }
  return [...stacks.values()].sort((a, b) => a.u - b.u);
}
