// The arcs of small inputs, in SVG.
import { select } from 'd3-selection';
import { SHADES } from './geometry.js';

/** @import { Geometry } from './geometry.js' */

/** @typedef {{ pair: string, place: string, depth: number, path: string }} Arc */

const TIMING = { duration: 260, easing: 'ease-out' };
const FLAT = { transform: 'scaleY(0)', opacity: 0 };

/**
 * @param {Geometry | null} geometry
 * @returns {Arc[]}
 */
function list(geometry) {
  if (!geometry) return [];
  const { left, right, from, to, depth } = geometry.arcs;
  return Array.from(left, (i, k) => ({
    pair: `${Math.min(i, right[k])} ${Math.max(i, right[k])}`,
    place: `${from[k]} ${to[k]}`,
    depth: depth[k],
    path: geometry.path(k),
  }));
}

/**
 * A new pair rises from the line and a broken one sinks into it. An arc that keeps its points (in a
 * drag) or its place (when a removal renumbers the points) is neither.
 * @param {import('./dom.js').Dom} dom
 * @param {Geometry | null} geometry
 */
export function drawArcs(dom, geometry) {
  const arcs = list(geometry);
  /** @type {import('d3-selection').Selection<SVGPathElement, Arc, SVGGElement, unknown>} */
  const drawn = dom.arcs.selectAll('[part=arc]');
  const before = new Set(drawn.data().map(({ place }) => place));
  const after = new Set(arcs.map(({ place }) => place));
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches || before.size === 0;

  drawn
    .data(arcs, ({ pair }) => pair)
    .join(
      (enter) =>
        enter
          .append('path')
          .attr('part', 'arc')
          .each(function ({ place }) {
            if (!still && !before.has(place)) this.animate([{ ...FLAT, offset: 0 }], TIMING);
          }),
      (update) => update,
      (exit) =>
        exit.each(function ({ place }) {
          if (still || !geometry || after.has(place)) {
            this.remove();
            return;
          }
          select(this).attr('part', null).classed('leaving', true);
          const animation = this.animate([FLAT], TIMING);
          animation.onfinish = animation.oncancel = () => this.remove();
        }),
    )
    .attr(
      'class',
      ({ depth }) => `arc ${depth ? 'hidden' : 'exposed'} depth-${Math.min(depth, SHADES - 1)}`,
    )
    .attr('d', ({ path }) => path);
}

/**
 * @param {import('./dom.js').Dom} dom
 * @param {import('./stage.js').Scene['overlays']} overlays
 */
export function drawOverlays(dom, overlays) {
  dom.overlays
    .selectAll('g')
    .data(overlays)
    .join('g')
    .style('color', ({ color }) => color)
    .attr('stroke-dasharray', ({ dashed }) => (dashed ? '5 4' : null))
    .selectAll('path')
    .data(({ geometry }) => list(geometry))
    .join('path')
    .attr('part', 'overlay')
    .attr('d', ({ path }) => path);
}
