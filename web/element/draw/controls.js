// What floats over the drawing: buttons, the hint, the status and the tooltip.
import { arcOf, describeArcs, describePoint } from '../model/describe.js';
import { heightOf } from './bars.js';
import { curveOf } from './merge.js';
import { pathOf } from './shapes.js';

/** @import { Dom } from './dom.js' */
/** @import { Scene } from './scene.js' */

/** @typedef {{ point: number } | { curve: import('./merge.js').Curve, at: number[] }} Target */

/**
 * Centres a box on x, as far as the frame allows. No measuring, so no layout in the middle of a drag.
 * @param {Dom['actions']} box
 * @param {number} x
 * @param {string} top
 * @param {number} width
 */
function place(box, x, top, width) {
  box.style('translate', `clamp(4px, ${x}px - 50%, ${width - 4}px - 100%) ${top}`);
}

/** @param {Scene} scene */
function hintOf({ model: { editable, problem }, track, width }) {
  if (problem.masses) {
    const allMoves = problem.normalize && (problem.skipCost ?? problem.amount) === null;
    const key = allMoves
      ? 'Solid: moved. Faint: already in place.'
      : 'Solid: moved. Faint: already in place. Hollow: unmoved.';
    return editable ? `Drag a bar to change its mass. ${key}` : key;
  }
  if (!editable) return '';
  const rest = width < 480 ? ', or drag one.' : '. Drag one to move it, or select it to remove it.';
  return `Click ${track.upper ? 'a' : 'the'} ${track.name} to add a point${rest}`;
}

/** @param {Scene} scene */
function keysOf({ model: { editable, problem }, track }) {
  return [
    editable
      ? 'Left and Right move the point. Up and Down pick another. Enter adds one, and Delete removes it.'
      : 'The arrow keys pick a point.',
    editable && problem.masses && 'With Shift, Up and Down change its mass.',
    track.zooms && 'Plus and Minus zoom.',
  ];
}

/**
 * @param {Dom} dom
 * @param {Scene} scene
 * @param {string} message What is wrong, if anything.
 */
export function drawControls(dom, scene, message) {
  const { model, track, width } = scene;
  const { editable, problem, selected, busy } = model;
  const twoSets = problem.split !== null;
  dom.add.property('hidden', !editable);
  dom.side
    .property('hidden', !editable || !twoSets)
    .attr('class', 'ab'[model.side])
    .text(model.side ? 'New points: ■ B' : 'New points: ● A');
  dom.switchSet.property('hidden', !twoSets);
  for (const button of [dom.lighter, dom.heavier]) button.property('hidden', !problem.masses);
  for (const button of [dom.zoomIn, dom.zoomOut, dom.fit]) button.property('hidden', !track.zooms);

  const acting = editable && selected >= 0 && track.shows(scene.along(selected));
  dom.actions.property('hidden', !acting);
  if (acting) {
    const [x, y] = track.actionsAt(scene.along(selected));
    place(dom.actions, x, `${y}px`, width);
  }
  const hint = hintOf(scene);
  dom.hint.property('hidden', !hint || acting || !track.hints).text(hint);
  dom.keys.text(keysOf(scene).filter(Boolean).join(' '));
  const joins = problem.masses ? 'ribbons of mass that flow between them' : 'arcs that pair them';
  dom.svg.attr(
    'aria-label',
    track.upper
      ? 'Two sets of points on two lines, with the links that pair them'
      : `Points on a ${track.name}, with the ${joins}`,
  );

  const status =
    message || (busy ? `Solving ${problem.positions.length.toLocaleString('en-US')} points…` : '');
  // Writing the same text again would have it announced again.
  if (dom.status.text() !== status) dom.status.text(status);
  dom.status.classed('error', Boolean(message)).classed('busy', busy && !message);
  dom.svg.attr('aria-busy', busy ? 'true' : null);
}

/**
 * A point speaks for its arc, if it has just one.
 * @param {Scene} scene
 * @param {Target} target
 * @returns {{ text: string, at: number[], curve?: import('./merge.js').Curve }}
 */
function explain(scene, target) {
  const { model, track, rise } = scene;
  if ('curve' in target)
    return { ...target, text: describeArcs(model, target.curve.arcs).join('\n') };
  const arc = arcOf(model, target.point);
  if (arc < 0 || !model.current) {
    const bar = scene.bars.find(({ point }) => point === target.point);
    const at = track.xy(
      scene.along(target.point),
      bar ? heightOf(bar, scene.barScales) : scene.levelOf(target.point),
    );
    return {
      text: describePoint(model, target.point),
      at: [at[0], at[1] - (bar || track.upper ? 8 : 50)],
    };
  }
  const { arcs } = model.current;
  const [from, to] = [arcs.from[arc], arcs.to[arc]].map((end) => track.along(end));
  const top = track.upper || track.apex(to - from, rise);
  const at = track.xy((track.confine(from) + track.confine(to)) / 2, top);
  return {
    text: describeArcs(model, [arc]).join('\n'),
    at,
    curve: curveOf(track, arcs, rise, arc),
  };
}

/**
 * The points that a target stands for: the two ends of its arc, or a point that has no single arc.
 * @param {import('../model/model.js').Model} model
 * @param {Target | null} target
 */
export function pointsOf(model, target) {
  if (!target || !model.current) return [];
  const { left, right } = model.current.arcs;
  const arc = 'curve' in target ? target.curve.arcs[0] : arcOf(model, target.point);
  if (arc in left) return [left[arc], right[arc]].sort((i, j) => i - j);
  return 'point' in target && target.point in model.problem.positions ? [target.point] : [];
}

/**
 * @param {Dom} dom
 * @param {Scene} scene
 * @param {Target | null} target
 */
export function drawTooltip(dom, scene, target) {
  const { current, problem } = scene.model;
  const gone = target && 'point' in target && !(target.point in problem.positions);
  const shown = current && target && !gone ? explain(scene, target) : null;
  dom.tooltip.property('hidden', !shown).text(shown?.text ?? '');
  dom.hot
    .attr('d', shown?.curve ? pathOf(shown.curve.shape) : null)
    .attr('stroke-width', (shown?.curve?.width ?? 0) + 7);
  if (shown) place(dom.tooltip, shown.at[0], `max(4px, ${shown.at[1] - 10}px - 100%)`, scene.width);
}
