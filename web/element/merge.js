// Many arcs or points as few marks, with whatever a pixel cannot tell apart drawn once.
import { SHADES } from './geometry.js';

/**
 * In pixels, from the line.
 * @typedef {object} Marks
 * @property {{ left: number, right: number, top: number }[]} curves
 * @property {{ x: number, from: number, to: number }[]} bars Upright, at whole pixels.
 * @property {number} barWidth An odd number of pixels.
 */

/** An arc narrower than this has no inside to see. */
const NARROW = 2;

/**
 * The marks for each shade of depth. Narrow arcs merge into one bar a column, as tall as the tallest.
 * Of wider arcs that start in one column, only those that end apart are kept.
 * @param {import('./geometry.js').Geometry} geometry
 * @returns {Marks[]}
 */
export function mergeArcs(geometry) {
  const { arcs, width } = geometry;
  const top = (/** @type {number} */ span) => geometry.up * geometry.height(span / 2);
  /** @type {Marks[]} */
  const shades = Array.from({ length: SHADES }, () => ({ curves: [], bars: [], barWidth: 1 }));
  const widest = shades.map(() => new Float32Array(Math.ceil(width) + 1));
  let last = { left: NaN, right: NaN, top: 0 };
  for (let k = 0; k < arcs.from.length && arcs.from[k] <= geometry.end; k++) {
    if (arcs.to[k] < geometry.start) continue;
    const left = geometry.pixel(arcs.from[k]);
    const right = geometry.pixel(arcs.to[k]);
    const shade = Math.min(arcs.depth[k], SHADES - 1);
    if (right - left < NARROW) {
      const column = Math.max(0, Math.floor((left + right) / 2));
      widest[shade][column] = Math.max(widest[shade][column], right - left);
    } else if (Math.floor(left) !== Math.floor(last.left) || Math.abs(right - last.right) >= 1) {
      last = { left, right, top: top(right - left) };
      shades[shade].curves.push(last);
    }
  }
  widest.forEach((columns, shade) => {
    columns.forEach(
      (span, x) => span > 0 && shades[shade].bars.push({ x, from: 0, to: Math.round(top(span)) }),
    );
  });
  return shades;
}

/**
 * One bar for each pixel column that holds a point, for each kind of point.
 * @param {import('./viewport.js').Viewport} viewport
 * @param {Float64Array} positions
 * @param {number} kinds
 * @param {(index: number) => number} kindOf
 * @returns {Marks[]}
 */
export function mergePoints(viewport, positions, kinds, kindOf) {
  const columns = Math.ceil(viewport.width);
  const start = viewport.x.invert(0);
  const scale = viewport.width / (viewport.x.invert(viewport.width) - start);
  const taken = Array.from({ length: kinds }, () => new Uint8Array(columns));
  for (let k = 0; k < positions.length; k++) {
    const x = (positions[k] - start) * scale;
    if (x >= 0 && x < columns) taken[kindOf(k)][Math.floor(x)] = 1;
  }
  return taken.map((marks, kind) => {
    /** @type {Marks['bars']} */
    const bars = [];
    // Each kind has a lane of its own, so that a dense one does not cover another.
    marks.forEach((mark, x) => mark && bars.push({ x, from: 4 * kind - 3, to: 4 * kind + 2 }));
    return { curves: [], bars, barWidth: bars.length < columns / 4 ? 5 : 1 };
  });
}
