// The keys, while a point has the focus.
import { select } from 'd3-selection';
import { neighbour } from './problem.js';

/** Pixels that one press moves a point, without Shift and with it. */
const STEPS = [4, 32];

/**
 * @param {import('./stage.js').Stage} stage
 * @param {boolean} shift
 * @returns {Record<string, (() => void) | undefined>}
 */
function commands(stage, shift) {
  const { model, viewport } = stage;
  const { positions } = model.problem;
  /** @type {(from: number, direction: number) => () => void} */
  const pick = (from, direction) => () => {
    const next = neighbour(positions, from, direction);
    if (next >= 0) stage.focusPoint(next);
  };
  /** @type {(direction: number) => () => void} */
  const nudge = (direction) => () => {
    const position = viewport.positionAt(
      viewport.x(positions[model.selected]) + direction * STEPS[Number(shift)],
    );
    viewport.reveal(position);
    model.move(position);
    model.commit();
  };
  const [previous, next] = [pick(model.selected, -1), pick(model.selected, 1)];
  const looking = {
    ArrowLeft: previous,
    ArrowRight: next,
    ArrowDown: previous,
    ArrowUp: next,
    Home: pick(-1, 1),
    End: pick(-1, -1),
    '+': () => stage.zoomBy(2),
    '=': () => stage.zoomBy(2),
    '-': () => stage.zoomBy(0.5),
    0: () => viewport.fit(positions, true),
  };
  const editing = {
    ArrowLeft: nudge(-1),
    ArrowRight: nudge(1),
    Enter: () => stage.addPoint(),
    Delete: () => stage.removePoint(),
    Backspace: () => stage.removePoint(),
  };
  return model.editable ? { ...looking, ...editing } : looking;
}

/** @param {import('./stage.js').Stage} stage */
export function listenToKeys(stage) {
  const { dom, model, viewport } = stage;
  const pointOf = (/** @type {Event} */ event) =>
    Number(select(/** @type {Element} */ (event.target)).datum());
  // These listen on the frame, since Chromium puts any SVG element with a focus listener in the tab order.
  dom.frame
    .on('focusin', (event) => {
      if (!(event.target instanceof SVGRectElement)) return;
      const point = pointOf(event);
      if (!viewport.shows(model.problem.positions[point]))
        viewport.reveal(model.problem.positions[point]);
      model.select(point);
    })
    .on('focusout', () => stage.invalidate());
  dom.points.on('keydown', (/** @type {KeyboardEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    model.selected = pointOf(event);
    const command = commands(stage, event.shiftKey)[event.key];
    if (!command) return;
    event.preventDefault();
    stage.hover(null);
    command();
  });
}
