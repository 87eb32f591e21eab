// Mouse, pen and touch. The page keeps its own scrolling: a plain wheel and a vertical swipe are
// never taken. A finger begins a drag by moving sideways, or by resting a moment first.
import { addPoint, focusPoint, raised } from './actions.js';
import { addsAt, handleAt, spotOf } from './aim.js';

/** @import { Scene } from '../draw/scene.js' */
/** @import { Spot } from './aim.js' */

/**
 * @typedef {object} Press
 * @property {Spot} start
 * @property {ReturnType<typeof handleAt>} handle
 * @property {((spot: Spot, last: Spot) => void) | null} follow Set once the press is a drag.
 */

/** A press that moves less than this is a click: for a mouse, and for a finger. */
const SLOP = [3, 6];
const REST_MS = 300;

export class Pointer {
  /** @type {Map<number, Spot>} Where each pointer that is down was last seen. */
  #down = new Map();
  /** @type {Press | null} The latest. It outlives its pointer, for the click that follows. */
  #press = null;
  #timer = 0;
  #stage;

  /** @param {import('../stage.js').Stage} stage */
  constructor(stage) {
    this.#stage = stage;
    const { svg, frame } = stage.dom;
    /** @type {(handle: (scene: Scene, spot: Spot, event: any) => void) => (event: MouseEvent) => void} */
    const located = (handle) => (event) => {
      const { scene } = stage;
      if (scene)
        handle.call(
          this,
          scene,
          spotOf(scene, /** @type {Element} */ (frame.node()), event),
          event,
        );
    };
    const active = { passive: false };
    svg
      .on('pointerdown', located(this.#begin))
      .on('pointermove', located(this.#move))
      .on('pointerup pointercancel', (event) => this.#down.has(event.pointerId) && this.release())
      .on('pointerleave', (event) => event.pointerType !== 'touch' && this.#show(null))
      .on('click', located(this.#click))
      .on('wheel', located(this.#wheel), active)
      .on(
        'touchmove contextmenu',
        (event) => this.#busy && event.cancelable && event.preventDefault(),
        active,
      );
  }

  get #busy() {
    return this.#down.size > 1 || (this.#down.size > 0 && Boolean(this.#press?.follow));
  }

  /** Ends any drag. */
  release() {
    clearTimeout(this.#timer);
    this.#down.clear();
    this.#stage.model.release();
  }

  /**
   * @param {Scene} scene
   * @param {Spot} spot
   * @param {PointerEvent} event
   */
  #begin(scene, spot, event) {
    if (event.button !== 0) return;
    const others = event.isPrimary || !scene.track.zooms ? [] : [...this.#down];
    this.release();
    this.#down = new Map([...others, [event.pointerId, spot]]);
    if (event.isTrusted) this.#stage.dom.svg.node()?.setPointerCapture(event.pointerId);
    const press = { start: spot, handle: handleAt(scene, spot), follow: null };
    this.#press = others.length > 0 ? null : press; // a second finger makes it a pinch
    if (!this.#press?.handle) return;
    event.preventDefault(); // or the browser would move the focus to whatever is under the pointer
    if (!spot.coarse) this.#pick(this.#press.handle.point);
    else if (scene.model.editable)
      this.#timer = window.setTimeout(() => this.#drag(press), REST_MS);
  }

  /** @param {number} point */
  #pick(point) {
    this.#show({ point });
    focusPoint(this.#stage, point, true);
  }

  /**
   * Makes a press a drag: of a point, of a bar, or else of the view.
   * @param {Press} press
   */
  #drag(press) {
    const stage = this.#stage;
    const { model, scene } = stage;
    const { start, handle } = press;
    if (!scene) return;
    const { track } = scene;
    if (!handle || !model.editable || !(handle.point in model.problem.positions)) {
      press.follow = (spot, last) => {
        if (!spot.coarse || track.zoomed) track.pan(spot.x - last.x);
        stage.invalidate();
      };
      return;
    }
    this.#pick(handle.point);
    model.grab(handle.quantity);
    const value = model.selectedValue(handle.quantity);
    const offset = track.between(start.u, scene.along(handle.point));
    press.follow = ({ u, v }) =>
      model.dragTo(
        handle.quantity === 'mass'
          ? raised(scene, value, v - start.v)
          : track.positionAt(track.confine(u + offset), value),
      );
  }

  /**
   * @param {Scene} scene
   * @param {Spot} spot
   * @param {PointerEvent} event
   */
  #move(scene, spot, event) {
    let last = this.#down.get(event.pointerId);
    if (!last) {
      if (event.buttons === 0) this.#hover(scene, spot);
      return;
    }
    const other = [...this.#down.values()].find((each) => each !== last);
    this.#down.set(event.pointerId, spot);
    const press = this.#press;
    if (other) {
      const apart = (/** @type {Spot} */ { x, y }) =>
        Math.max(1, Math.hypot(x - other.x, y - other.y));
      scene.track.pan((spot.x - last.x) / 2);
      scene.track.zoom(apart(spot) / apart(last), (spot.x + other.x) / 2);
      this.#stage.invalidate();
    } else if (press && !press.follow) {
      const [across, down] = [spot.x - press.start.x, spot.y - press.start.y].map(Math.abs);
      if (Math.hypot(across, down) < SLOP[Number(spot.coarse)]) return;
      clearTimeout(this.#timer);
      if (spot.coarse && down >= across) this.#press = null;
      else this.#drag(press);
      last = press.start;
    }
    press?.follow?.(spot, last);
  }

  /**
   * @param {Scene} scene
   * @param {Spot} spot
   */
  #hover(scene, spot) {
    const handle = handleAt(scene, spot);
    if (handle) {
      this.#show(
        { point: handle.point },
        scene.model.editable ? scene.track.cursors[handle.quantity] : 'default',
      );
    } else if (addsAt(scene, spot)) {
      this.#show(null, 'copy', scene.track.xy(spot.u, spot.level));
    } else {
      const curve = scene.curveAt(spot.x, spot.y, spot.coarse ? 18 : 9);
      this.#show(
        curve ? { curve, at: [spot.x, spot.y] } : null,
        curve ? 'default' : scene.track.cursors.view,
      );
    }
  }

  /**
   * @param {import('../draw/controls.js').Target | null} target
   * @param {string} [cursor]
   * @param {number[]} [ghost] Where a click would add a point.
   */
  #show(target, cursor, ghost) {
    const { dom } = this.#stage;
    if (cursor) dom.svg.style('cursor', cursor);
    dom.ghost
      .attr('cx', ghost?.[0] ?? 0)
      .attr('cy', ghost?.[1] ?? 0)
      .attr('r', ghost ? 5 : 0);
    this.#stage.hover(target);
  }

  /**
   * It goes by where the press began, since a browser moves a tap onto the nearest control.
   * @param {Scene} scene
   */
  #click(scene) {
    const press = this.#press;
    this.#press = null;
    if (!press || press.follow) return;
    if (addsAt(scene, press.start)) {
      this.#show(null);
      if (scene.track.upper) scene.model.side = press.start.level ? 0 : 1;
      addPoint(this.#stage, press.start.u);
    } else if (press.handle) {
      this.#pick(press.handle.point);
    } else {
      if (scene.model.selected >= 0) scene.model.select(-1);
      this.#hover(scene, press.start); // a tap is the only hover that a finger has
    }
  }

  /**
   * A pinch on a trackpad comes as many small steps with Ctrl. A real wheel's are capped.
   * @param {Scene} scene
   * @param {Spot} spot
   * @param {WheelEvent} event
   */
  #wheel({ track }, spot, event) {
    if (!track.zooms || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const steps = -event.deltaY * (event.deltaMode ? 0.05 : 0.002) * (event.ctrlKey ? 10 : 1);
    track.zoom(2 ** Math.max(-0.6, Math.min(0.6, steps)), spot.u);
    this.#stage.invalidate();
  }
}
