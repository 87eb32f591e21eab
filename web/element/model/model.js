// The element's state: its properties, their solution, and what the user has picked.
import { Background } from './background.js';
import * as edits from './edits.js';
import { Grip } from './grip.js';
import { nearest, neighbour, problemOf, sideOf } from './problem.js';
import { defaults, equal } from './properties.js';
import { attempt } from './solve.js';

/** @import { Quantity } from './edits.js' */
/** @import { Properties } from './properties.js' */

/** @typedef {'draw' | 'fit' | 'result' | 'input' | 'change'} News */

/**
 * Whether the problem must be solved again. It is `'maybe'` after a new cost function with the old
 * one's source, as a framework makes at each render. That may have captured other values, so it is
 * solved, but the page hears of it only if the answer differs.
 * @typedef {'no' | 'maybe' | 'yes'} Staleness
 */

/** More points than this would hold up a frame or two, and go to the worker. */
const MOST_AT_ONCE = 50_000;
/** These are only drawn, so a change of them needs no solving. */
const LOOKS = ['labels', 'overlays', 'highlight'];
/** After a change of these, the old arcs still join the right points, and stay until the new ones come. */
const PRICES = ['cost', 'skipCost', 'amount', 'within'];

/** @type {(a: unknown, b: unknown) => boolean} */
const sameLength = (a, b) =>
  a instanceof Float64Array && b instanceof Float64Array && a.length === b.length;

export class Model {
  properties = defaults();
  /**
   * While busy, this is still the solution of an earlier problem.
   * @type {import('./solve.js').Solution | null}
   */
  solution = null;
  /** @type {Error | null} Why the problem could not be solved. */
  error = null;
  /** Whether the problem is being solved in the background. */
  busy = false;
  editable = false;
  /** Whether positions are milliseconds since 1970. */
  time = false;
  /** The index of the point that keys and buttons act on, or -1. */
  selected = -1;
  /** The set that new points join. */
  side = 0;
  /** @type {Grip | null} The drag that is under way. */
  grip = null;

  /** @type {import('./problem.js').Problem | null} */
  #problem = null;
  /** @type {Staleness} */
  #stale = 'yes';
  /** Overlays that came since the last drawing belong to the points that come with them. */
  #newOverlays = false;
  #background = new Background((outcome) => this.#settle(outcome));
  #notify;

  /** @param {(news: News) => void} notify */
  constructor(notify) {
    this.#notify = notify;
  }

  get problem() {
    return (this.#problem ??= problemOf(this.properties));
  }

  /** The solution, if it is that of the present problem. */
  get current() {
    return this.busy || this.#stale === 'yes' ? null : this.solution;
  }

  /**
   * Takes a property from the page.
   * @template {keyof Properties} Name
   * @param {Name} name
   * @param {Properties[Name]} value
   */
  assign(name, value) {
    const old = this.properties[name];
    // The page may hand back the list that is being dragged, with an older value in it.
    const isDragged = this.grip?.slot.name === name && sameLength(old, value);
    if (isDragged) this.grip?.keepIn(/** @type {Float64Array} */ (value));
    if (name === 'overlays') this.#newOverlays = true;
    if (equal(old, value)) return;
    if (LOOKS.includes(name)) {
      this.properties = { ...this.properties, [name]: value };
      this.#notify('draw');
      return;
    }
    if (name === 'points' || name === 'pointsB') this.#makeWayForPoints(old, value);
    const keepsOldArcs = PRICES.includes(name) || this.grip !== null;
    if (!keepsOldArcs) this.solution = null;
    this.#change({ [name]: value }, this.#mayBeSame(old, value) ? 'maybe' : 'yes');
  }

  /**
   * Drops what belonged to the old points, and brings the new ones into view.
   * @param {any} old
   * @param {any} points
   */
  #makeWayForPoints(old, points) {
    if (!sameLength(old, points)) {
      this.selected = -1;
      this.grip = null;
    }
    if (!this.#newOverlays) this.properties = { ...this.properties, overlays: [] };

    // The page's answer to the user's own edit, such as a rounding, must not move the view.
    /** @type {(x: number, k: number) => boolean} */
    const differs = (x, k) => x !== old[k];
    const answersDrag = this.grip !== null;
    const answersKey = this.selected >= 0 && points.filter(differs).length <= 1;
    if (!answersDrag && !answersKey) this.#notify('fit');
  }

  /**
   * Whether a cost function has the source of the one that is already solved. See `Staleness`.
   * @param {unknown} old
   * @param {unknown} value
   */
  #mayBeSame(old, value) {
    const sameSource = typeof value === 'function' && String(value) === String(old);
    return sameSource && !this.busy && this.#stale !== 'yes';
  }

  /**
   * @param {Partial<Properties>} change
   * @param {Staleness} [stale]
   */
  #change(change, stale = 'yes') {
    this.properties = { ...this.properties, ...change };
    if (!this.properties.pointsB) this.side = 0;
    this.#problem = null;
    this.#stale = stale;
    this.#background.request(null);
    this.#notify('draw');
  }

  /**
   * Solves the problem if that is still to do, or begins to.
   * @param {boolean} connected Only an element on a page may keep a worker.
   */
  refresh(connected) {
    if (this.#stale === 'maybe') this.#solveQuietly();
    if (this.#stale === 'no') return;
    this.busy = this.problem.positions.length > MOST_AT_ONCE;
    if (this.busy && !connected) return; // it stays stale until the element is on a page
    this.#stale = 'no';
    if (this.busy) this.#background.request(this.problem);
    else this.#settle(attempt(this.problem));
  }

  /** Solves the problem, and tells of it only if the outcome is new. */
  #solveQuietly() {
    this.#stale = 'no';
    const outcome = attempt(this.problem);
    const sameResult = equal(outcome.solution?.result, this.solution?.result);
    const sameError = outcome.error?.message === this.error?.message;
    if (!sameResult || !sameError) this.#settle(outcome);
  }

  /** Ends a batch of properties, within which their order does not matter. */
  endBatch() {
    this.#newOverlays = false;
  }

  stop() {
    this.#background.stop();
    if (this.busy) this.#stale = 'yes';
  }

  /** @param {import('./solve.js').Outcome} outcome */
  #settle({ solution, error }) {
    this.solution = solution ?? null;
    this.error = error ?? null;
    this.busy = false;
    this.#notify('result');
  }

  /** @param {number} index */
  select(index) {
    this.selected = index;
    this.#notify('draw');
  }

  /**
   * The selected point's position or mass.
   * @param {Quantity} quantity
   */
  selectedValue(quantity) {
    const { positions, masses } = this.problem;
    return (quantity === 'mass' ? masses : positions)?.[this.selected] ?? 1;
  }

  /**
   * Begins to drag the selected point's position or mass.
   * @param {Quantity} quantity
   */
  grab(quantity) {
    const slot = edits.slotOf(this.properties, quantity, this.selected);
    this.grip = new Grip(quantity, slot, this.selectedValue(quantity));
  }

  /** @param {number} value */
  dragTo(value) {
    if (!this.grip || !this.editable || value === this.selectedValue(this.grip.quantity)) return;
    this.grip.moveTo(value);
    this.#edit(edits.changed(this.properties, this.grip.quantity, this.selected, value));
  }

  release() {
    const { grip, properties } = this;
    if (!grip) return;
    this.grip = null;
    this.#notify('draw');
    if (grip.moved) this.#notify('change');
    // The page's rounding applies now, unless its answer to `change` was a new list.
    const { name, at } = grip.slot;
    const list = properties[name];
    if (grip.waiting !== null && list && list === this.properties[name]) {
      this.#change({ [name]: list.map((value, k) => (k === at ? Number(grip.waiting) : value)) });
    }
  }

  /**
   * Sets the selected point's position or mass, as one whole edit.
   * @param {Quantity} quantity
   * @param {number} value
   */
  set(quantity, value) {
    if (value === this.selectedValue(quantity)) return;
    this.#commit(edits.changed(this.properties, quantity, this.selected, value));
  }

  /** @param {number} position */
  add(position) {
    const group = this.properties.groups?.[nearest(this.problem, position)];
    const [change, index] = edits.added(this.properties, this.side, { position, group });
    this.selected = index;
    this.#commit(change);
  }

  /** Removes the selected point, and selects one beside it. */
  remove() {
    const { problem, selected } = this;
    let next = neighbour(problem, selected, 1);
    if (next < 0) next = neighbour(problem, selected, -1);
    this.selected = next > selected ? next - 1 : next;
    this.#commit(edits.removed(this.properties, selected));
  }

  /** Moves the selected point to the other set. */
  switchSet() {
    const { problem, properties, selected } = this;
    const rest = edits.removed(properties, selected);
    const [change, index] = edits.added({ ...properties, ...rest }, 1 - sideOf(problem, selected), {
      position: problem.positions[selected],
      mass: problem.masses?.[selected],
      label: properties.labels?.[selected],
      group: properties.groups?.[selected],
    });
    this.selected = index;
    this.#commit({ ...rest, ...change });
  }

  /** @param {Partial<Properties>} change */
  #edit(change) {
    this.#change({ ...change, overlays: [] });
    this.#notify('input');
  }

  /** @param {Partial<Properties>} change */
  #commit(change) {
    this.grip = null;
    this.#edit(change);
    this.#notify('change');
  }
}
