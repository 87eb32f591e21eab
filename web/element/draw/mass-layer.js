// The bars and ribbons of small inputs, in SVG.
import { FATES, boxesOf } from './bars.js';
import { pathOf } from './shapes.js';

/**
 * @param {import('./dom.js').Dom} dom
 * @param {import('./scene.js').Scene} scene
 */
export function drawMasses(dom, { model, track, bars, barScales, curves, dense }) {
  dom.bars
    .selectAll('path')
    .data(dense ? [] : bars.flatMap((bar) => boxesOf(track, bar, barScales)))
    .join('path')
    .attr('part', ({ fate }) => (FATES[fate] === 'stays' ? 'bar stays' : 'bar'))
    .attr('class', ({ side, fate }) => `bar ${'ab'[side]} ${FATES[fate]}`)
    .attr('d', ({ shape }) => pathOf(shape));
  dom.ribbons
    .selectAll('path')
    .data(dense || !model.solution?.arcs.mass ? [] : curves)
    .join('path')
    .attr('part', 'flow')
    .attr('class', ({ shade }) => `flow ${shade ? 'hidden' : 'exposed'}`)
    .attr('stroke-width', ({ width }) => Math.max(0.5, width).toFixed(2))
    .attr('d', ({ shape }) => pathOf(shape));
}
