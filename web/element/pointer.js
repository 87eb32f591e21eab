// Mouse, pen and touch: hovering, dragging a point, and clicking the line.
import { pointer } from 'd3-selection';

/** @import { Stage } from './stage.js' */

/** Within this many pixels of the line, a click adds a point. */
const LINE_REACH = 26;
/** A press that moves less than this is a click. */
const DRAG_START = 3;

export class Pointer {
  /** @type {{ id: number, start: number, offset: number, moved: boolean } | null} */
  #drag = null;
  #pressedPoint = false;
  #coarse = false;
  #stage;

  /** @param {Stage} stage */
  constructor(stage) {
    this.#stage = stage;
    stage.dom.svg
      .on('pointerdown', (event) => this.#press(event))
      .on('pointermove', (event) => (this.#drag ? this.#dragTo(event) : this.#hover(event)))
      .on(
        'pointerup pointercancel',
        (event) => event.pointerId === this.#drag?.id && this.release(),
      )
      .on('pointerleave', (event) => event.pointerType !== 'touch' && this.#show(null))
      // Or the browser takes a quick drag for a fling, and spends the next tap on stopping it.
      .on('touchmove', (event) => this.#drag && event.cancelable && event.preventDefault(), {
        passive: false,
      })
      .on('click', (event) => this.#click(event));
  }

  /**
   * Whether a gesture is the viewport's. The page keeps its own scrolling: the wheel zooms only with
   * Ctrl or Command or once the drawing has the focus, and one finger pans only after a zoom.
   * @param {MouseEvent | TouchEvent} event
   * @returns {boolean}
   */
  pans(event) {
    if (event instanceof WheelEvent) {
      return event.ctrlKey || event.metaKey || this.#stage.dom.root.activeElement !== null;
    }
    if (this.#drag) return false;
    if (event instanceof MouseEvent) return event.button === 0;
    return event.touches.length > 1 || this.#stage.viewport.zoomed;
  }

  /** Ends any drag. */
  release() {
    const moved = this.#drag?.moved;
    this.#drag = null;
    if (moved) this.#stage.model.commit();
  }

  /**
   * @param {MouseEvent} event
   * @returns {[number, number]} Pixels from the left, and down from the line.
   */
  #locate(event) {
    const [x, y] = pointer(event, this.#stage.dom.svg.node());
    return [x, y - this.#stage.viewport.baseline];
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #pointAt(x, y) {
    const { model, viewport } = this.#stage;
    const reach = this.#coarse ? 22 : 10;
    if (Math.abs(y) > reach + 2) return -1;
    const { positions } = model.problem;
    const wanted = viewport.x.invert(x);
    let nearest = viewport.x.invert(x + reach) - wanted;
    let best = -1;
    for (let k = 0; k < positions.length; k++) {
      const distance = Math.abs(positions[k] - wanted);
      if (distance <= nearest) [best, nearest] = [k, distance];
    }
    return best;
  }

  /** @param {PointerEvent} event */
  #press(event) {
    this.#coarse = event.pointerType === 'touch';
    if (!event.isPrimary) this.release(); // a second finger makes it a pinch
    if (!event.isPrimary || event.button !== 0) return;
    const { model, viewport, dom } = this.#stage;
    const [x, y] = this.#locate(event);
    const point = this.#pointAt(x, y);
    this.#pressedPoint = point >= 0;
    if (point < 0) return;
    event.preventDefault(); // or the browser would move the focus to whatever is under the pointer
    this.#show({ point });
    this.#stage.focusPoint(point, true);
    if (!model.editable) return;
    const offset = viewport.x(model.problem.positions[point]) - x;
    this.#drag = { id: event.pointerId, start: x, offset, moved: false };
    if (event.isTrusted) dom.svg.node()?.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #dragTo(event) {
    const { model, viewport } = this.#stage;
    const drag = this.#drag;
    if (drag?.id !== event.pointerId || model.selected < 0 || !model.editable) return;
    const [x] = this.#locate(event);
    drag.moved ||= Math.abs(x - drag.start) >= DRAG_START;
    if (drag.moved)
      model.move(viewport.positionAt(Math.max(6, Math.min(viewport.width - 6, x + drag.offset))));
  }

  /** @param {MouseEvent} event */
  #hover(event) {
    const { model, scene } = this.#stage;
    if (event.buttons !== 0) return;
    const [x, y] = this.#locate(event);
    const point = this.#pointAt(x, y);
    if (point >= 0) {
      this.#show({ point }, model.editable ? 'ew-resize' : 'default');
    } else if (model.editable && Math.abs(y) <= LINE_REACH) {
      this.#show(null, 'copy', x);
    } else {
      const arc = y < 0 ? (scene?.geometry?.arcNear(x, y, this.#coarse ? 18 : 9) ?? -1) : -1;
      this.#show(arc >= 0 ? { arc } : null, arc >= 0 ? 'default' : 'grab');
    }
  }

  /**
   * @param {import('./stage.js').Target | null} target
   * @param {string} [cursor]
   * @param {number} [ghost] Where a click would add a point.
   */
  #show(target, cursor, ghost) {
    const { dom } = this.#stage;
    if (cursor) dom.svg.style('cursor', cursor);
    dom.ghost.attr('cx', ghost ?? 0).attr('r', ghost === undefined ? 0 : 5);
    this.#stage.hover(target);
  }

  /** @param {MouseEvent} event */
  #click(event) {
    if (this.#pressedPoint) return;
    const { model, viewport } = this.#stage;
    const [x, y] = this.#locate(event);
    if (model.editable && Math.abs(y) <= LINE_REACH) {
      this.#show(null);
      this.#stage.addPoint(viewport.positionAt(x));
    } else {
      if (model.selected >= 0) model.select(-1);
      this.#hover(event); // a tap is the only hover that a finger has
    }
  }
}
