// Many arcs or points as a few paths, with whatever a pixel cannot tell apart drawn once.
import { SHADES } from './geometry.js';

/** @import { Geometry } from './geometry.js' */

/**
 * One path for each shade of depth. Arcs narrower than a pixel merge into one stroke a column, as
 * tall as the tallest. Of wider arcs that start in one column, only clearly different ones are kept.
 * @param {Geometry} geometry
 */
export function mergeArcs(geometry) {
  const { arcs, width } = geometry;
  const paths = Array.from({ length: SHADES }, () => '');
  const widest = paths.map(() => new Float32Array(Math.ceil(width) + 1));
  let lastColumn = NaN;
  let lastRight = NaN;
  for (let k = 0; k < arcs.from.length && arcs.from[k] <= geometry.end; k++) {
    if (arcs.to[k] < geometry.start) continue;
    const left = geometry.pixel(arcs.from[k]);
    const right = geometry.pixel(arcs.to[k]);
    const shade = Math.min(arcs.depth[k], SHADES - 1);
    const column = Math.floor(left);
    if (right - left < 1) {
      const at = Math.max(0, column);
      widest[shade][at] = Math.max(widest[shade][at], right - left);
    } else if (column !== lastColumn || Math.abs(right - lastRight) >= 1) {
      paths[shade] += geometry.path(k);
      lastColumn = column;
      lastRight = right;
    }
  }
  widest.forEach((columns, shade) => {
    columns.forEach((span, x) => {
      if (span > 0)
        paths[shade] += `M${x + 0.5},0v${geometry.up * Math.ceil(geometry.height(span / 2))}`;
    });
  });
  return paths;
}

/**
 * Upright marks on the line, one a pixel column, for each kind of point.
 * @param {import('./viewport.js').Viewport} viewport
 * @param {Float64Array} positions
 * @param {number} kinds
 * @param {(index: number) => number} kindOf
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
  // Each kind has a lane of its own, so that a dense one does not cover another.
  return taken.map((marks, kind) =>
    marks.reduce((path, mark, x) => (mark ? `${path}M${x + 0.5},${3 * kind - 3}v4` : path), ''),
  );
}
