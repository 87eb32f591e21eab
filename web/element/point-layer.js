// The points that are SVG elements: all of a small input, and the few that matter of a large one.
import { describePoint, pointName } from './describe.js';
import { inSecondSet, neighbour } from './problem.js';

/**
 * One point is in the tab order, and the keys reach the rest from it.
 * @param {import('./dom.js').Dom} dom
 * @param {import('./stage.js').Scene} scene
 */
export function drawPoints(dom, { model, viewport, dense }) {
  const { problem, selected, current } = model;
  const { positions } = problem;
  const single = current?.mate.indexOf(-1) ?? -1;
  const lone = single >= 0 && current?.mate.indexOf(-1, single + 1) === -1 ? [single] : [];
  const tabStop = selected >= 0 ? selected : dense ? 0 : neighbour(positions, -1, 1);
  const shown = dense ? [...new Set([tabStop, ...lone])] : Array.from(positions.keys());
  const size = viewport.width / positions.length > 40 || dense ? 12 : 9;
  const pixel = (/** @type {number} */ k) => viewport.pixel(positions[k]);
  const [least, most] = viewport.x.domain();

  dom.points
    .selectAll('rect')
    .data(shown, String)
    // Not join(): it would reorder the elements, and a moved element loses the focus.
    .call((points) => points.exit().remove())
    .call((points) => points.enter().append('rect').attr('part', 'point').attr('role', 'slider'));

  /** @type {import('d3-selection').Selection<SVGRectElement, number, SVGGElement, unknown>} */
  const points = dom.points.selectAll('rect');
  points
    .attr(
      'class',
      (k) => `point ${problem.split === null ? '' : inSecondSet(problem, k) ? 'b' : 'a'}`,
    )
    .classed('single', (k) => current?.mate[k] === -1)
    .classed('selected', (k) => k === selected)
    .classed('quiet', (k) => dense && k !== selected && k !== lone[0])
    .attr('x', (k) => pixel(k) - size / 2)
    .attr('y', -size / 2)
    .attr('width', size)
    .attr('height', size)
    .attr('rx', (k) => (inSecondSet(problem, k) ? 1 : size / 2))
    .attr('tabindex', (k) => (k === tabStop ? 0 : -1))
    .attr('aria-label', (k) => pointName(problem, k))
    .attr('aria-readonly', model.editable ? null : 'true')
    .attr('aria-valuemin', (k) => Math.min(least, positions[k]))
    .attr('aria-valuemax', (k) => Math.max(most, positions[k]))
    .attr('aria-valuenow', (k) => positions[k])
    .attr('aria-valuetext', (k) => (k === tabStop ? describePoint(model, k, viewport.time) : null));

  const marked = lone.filter((k) => viewport.shows(positions[k]));
  const lift = dense ? viewport.roomAbove - 14 : 40;
  dom.notes
    .selectAll('path')
    .data(marked)
    .join('path')
    .attr('d', (k) => `M${pixel(k)},-9V${-lift}`);
  dom.notes
    .selectAll('text')
    .data(marked)
    .join('text')
    .attr('x', (k) => Math.max(40, Math.min(viewport.width - 40, pixel(k))))
    .attr('y', -lift - 5)
    .text('best left out');
}
