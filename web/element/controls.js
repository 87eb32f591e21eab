// What floats over the drawing: buttons, the hint, the status and the tooltip.
import { arcOf, describeArc, describePoint } from './describe.js';

/** @import { Dom } from './dom.js' */
/** @import { Scene, Stage } from './stage.js' */

/** @param {Stage} stage */
export function listenToButtons(stage) {
  const { dom, model, viewport } = stage;
  dom.add.on('click', () => stage.addPoint());
  dom.remove.on('click', () => stage.removePoint());
  dom.switchSet.on('click', () => model.switchSet());
  dom.side.on('click', () => {
    model.addToSecond = !model.addToSecond;
    stage.invalidate();
  });
  dom.zoomIn.on('click', () => stage.zoomBy(2));
  dom.zoomOut.on('click', () => stage.zoomBy(0.5));
  dom.fit.on('click', () => viewport.fit(model.problem.positions, true));
}

/**
 * Centres a box on x, as far as the frame allows. No measuring, so no layout in the middle of a drag.
 * @param {Dom['actions']} box
 * @param {number} x
 * @param {number} y
 * @param {number} width
 */
function place(box, x, y, width) {
  box.style('left', '0').style('top', `${y}px`);
  box.style('translate', `clamp(4px, ${x}px - 50%, ${width - 4}px - 100%)`);
}

/**
 * @param {Dom} dom
 * @param {Scene} scene
 * @param {string} message What is wrong, if anything.
 */
export function drawControls(dom, { model, viewport }, message) {
  const { editable, problem, selected, busy } = model;
  const twoSets = problem.split !== null;
  dom.add.property('hidden', !editable);
  dom.side
    .property('hidden', !editable || !twoSets)
    .attr('class', model.addToSecond ? 'b' : 'a')
    .text(model.addToSecond ? 'New points: ■ B' : 'New points: ● A');
  dom.switchSet.property('hidden', !twoSets);

  const acting = editable && selected >= 0 && viewport.shows(problem.positions[selected]);
  dom.actions.property('hidden', !acting);
  if (acting) {
    const y = viewport.baseline + (viewport.twoSided ? 16 : 31);
    place(dom.actions, viewport.x(problem.positions[selected]), y, viewport.width);
  }
  dom.hint
    .property('hidden', !editable || acting || viewport.twoSided)
    .text('Click the line to add a point. Drag one to move it, or select it to remove it.');
  dom.keys.text(
    editable
      ? 'Left and Right move the point. Up and Down pick another. Enter adds one, and Delete removes it. Plus and Minus zoom.'
      : 'The arrow keys pick a point. Plus and Minus zoom.',
  );

  const status =
    message || (busy ? `Solving ${problem.positions.length.toLocaleString('en-US')} points…` : '');
  // Writing the same text again would have it announced again.
  if (dom.status.text() !== status) dom.status.text(status);
  dom.status.classed('error', Boolean(message)).classed('busy', busy && !message);
  dom.svg.attr('aria-busy', busy ? 'true' : null);
}

/**
 * Shows the ends and cost of an arc: the one given, or else the given point's.
 * @param {Dom} dom
 * @param {Scene} scene
 * @param {import('./stage.js').Target | null} target
 */
export function drawTooltip(dom, { model, viewport, geometry }, target) {
  const point = target?.point ?? -1;
  const arc = target?.arc ?? arcOf(model, point);
  const shown = Boolean(model.current) && (arc >= 0 || point >= 0);
  dom.tooltip.property('hidden', !shown);
  dom.hot.attr('d', shown && geometry && arc >= 0 ? geometry.path(arc) : null);
  if (!shown || !geometry) return;

  let x = viewport.x(model.problem.positions[point]);
  let height = 36;
  if (arc >= 0) {
    const [left, right] = geometry.ends(arc);
    x = (Math.max(0, left) + Math.min(viewport.width, right)) / 2;
    height = geometry.height((right - left) / 2);
  }
  dom.tooltip.text(
    arc >= 0
      ? describeArc(model, arc, viewport.time).join('\n')
      : describePoint(model, point, viewport.time),
  );
  place(dom.tooltip, x, Math.max(4, viewport.baseline - height - 52), viewport.width);
}
