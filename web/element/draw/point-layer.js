// The points that are SVG elements: all of a small input, and the few that matter of a large one.
import { describePoint, pointName } from '../model/describe.js';
import { neighbour, sideOf } from '../model/problem.js';

/**
 * The unpaired point of a matching, if there is just one, or else -1.
 * @param {import('../model/model.js').Model} model
 */
export function lonePoint({ current, problem }) {
  const first = problem.masses ? -1 : (current?.single.indexOf(1) ?? -1);
  return first >= 0 && !current?.single.includes(1, first + 1) ? first : -1;
}

/**
 * One point is in the tab order, and the keys reach the rest from it.
 * @param {import('./dom.js').Dom} dom
 * @param {import('./scene.js').Scene} scene
 * @param {number} lone
 */
export function drawPoints(dom, scene, lone) {
  const { model, track, dense } = scene;
  const { problem, selected, current } = model;
  const { positions, masses } = problem;
  const tabStop = selected >= 0 ? selected : dense ? 0 : neighbour(problem, -1, 1);
  const shown = dense ? [...new Set([tabStop, lone])].filter((k) => k >= 0) : [...positions.keys()];
  const room = track.length / positions.length;
  const size = dense || (room > 40 && !masses) ? 12 : 9;
  // Crowded points would hide their bars.
  const quiet = dense || (masses !== null && room < 16);
  // On two lines, a paired point must not cover an unpaired one.
  const placeOf = (/** @type {number} */ k) => `${sideOf(problem, k)} ${positions[k]}`;
  const hollow = new Set(track.upper ? shown.filter((k) => current?.single[k]).map(placeOf) : []);
  const covers = (/** @type {number} */ k) => !current?.single[k] && hollow.has(placeOf(k));
  const centre = (/** @type {number} */ k) =>
    track.xy(Math.max(-99, Math.min(track.length + 99, scene.along(k))), scene.levelOf(k));
  const [least, most] = track.extent;

  dom.points
    .selectAll('rect')
    .data(shown, String)
    // Not join(): it would reorder the elements, and a moved element loses the focus.
    .call((points) => points.exit().remove())
    .call((points) => points.enter().append('rect').attr('part', 'point').attr('role', 'slider'));

  /** @type {import('d3-selection').Selection<SVGRectElement, number, SVGGElement, unknown>} */
  const points = dom.points.selectAll('rect');
  points
    .attr('class', (k) => `point ${problem.split === null ? '' : 'ab'[sideOf(problem, k)]}`)
    .classed('single', (k) => !masses && current?.single[k] === 1)
    .classed('selected', (k) => k === selected)
    .classed('quiet', (k) => (quiet || covers(k)) && k !== selected && k !== lone)
    .attr('x', (k) => centre(k)[0] - size / 2)
    .attr('y', (k) => centre(k)[1] - size / 2)
    .attr('width', size)
    .attr('height', size)
    .attr('rx', (k) => (sideOf(problem, k) ? 1 : size / 2))
    .attr('tabindex', (k) => (k === tabStop ? 0 : -1))
    .attr('aria-label', (k) => pointName(model, k))
    .attr('aria-readonly', model.editable ? null : 'true')
    .attr('aria-valuemin', (k) => Math.min(least, positions[k]))
    .attr('aria-valuemax', (k) => Math.max(most, positions[k]))
    .attr('aria-valuenow', (k) => positions[k])
    .attr('aria-valuetext', (k) => (k === tabStop ? describePoint(model, k) : null));
}
