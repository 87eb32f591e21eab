// The element's public face: attributes, properties and methods.
import { arcs, match } from 'nestmatch';
import { parseNumber, parsePoints } from './attributes.js';
import { exportSvg } from './export.js';
import { EMPTY, checkedCost, checkedPoints, setsOf, withSets } from './problem.js';
import { layOut } from './solve.js';
import { Stage } from './stage.js';

/**
 * Another matching to draw beside the optimum.
 * @typedef {object} Overlay
 * @property {Int32Array | readonly number[]} mate Indices run through `points`, then `pointsB`.
 * @property {string} [color] Any CSS colour.
 * @property {boolean} [dashed]
 * @property {boolean} [below] Draw it under the line.
 */

const PROPERTIES = [
  'points',
  'pointsB',
  'cost',
  'skipCost',
  'editable',
  'axis',
  'overlays',
  'highlight',
];

/** @type {typeof HTMLElement} */
const Base = globalThis.HTMLElement ?? class {};

/**
 * `<nested-arcs>`: points on a line, and the arcs of their cheapest pairing. It fires `input` as the
 * user edits, `change` when an edit is complete, and `result` whenever a problem has been solved.
 */
export class NestedArcs extends Base {
  static observedAttributes = ['points', 'points-b', 'cost', 'skip-cost', 'editable', 'axis'];

  #stage = new Stage(this);
  #model = this.#stage.model;
  /** @type {readonly Overlay[]} */
  #overlays = [];

  /** Properties set before the element was defined hide its accessors. They apply after attributes. */
  #early = PROPERTIES.filter((name) => Object.hasOwn(this, name)).map((name) => {
    const value = Reflect.get(this, name);
    Reflect.deleteProperty(this, name);
    return { name, value };
  });

  connectedCallback() {
    this.#stage.connect();
    for (const { name, value } of this.#early.splice(0)) Reflect.set(this, name, value);
  }

  disconnectedCallback() {
    this.#stage.disconnect();
  }

  /**
   * Markup cannot catch an exception, so an attribute that is wrong is reported in the drawing.
   * @param {string} name
   * @param {string | null} _
   * @param {string | null} text
   */
  attributeChangedCallback(name, _, text) {
    try {
      if (name === 'points') this.points = parsePoints(text ?? '');
      if (name === 'points-b') this.pointsB = text === null ? null : parsePoints(text);
      if (name === 'cost') this.cost = text === null ? EMPTY.cost : JSON.parse(text);
      if (name === 'skip-cost') this.skipCost = text === null ? null : parseNumber(text);
    } catch (error) {
      this.#stage.complaints.set(
        name,
        `The ${name} attribute: ${/** @type {Error} */ (error).message}`,
      );
    }
    this.#model.editable = this.editable;
    this.#stage.viewport.time = this.axis === 'time';
    this.#stage.invalidate();
  }

  /**
   * The positions, as a new array each time.
   * @returns {number[]}
   */
  get points() {
    return toArray(setsOf(this.#model.problem)[0]);
  }

  /** @param {ArrayLike<number> | string} points */
  set points(points) {
    const { problem } = this.#model;
    this.#stage.load(withSets(problem, readPoints(points, 'points'), setsOf(problem)[1]));
    this.#accept('points');
  }

  /**
   * A second set, whose points pair only with those of the first. null for none.
   * @returns {number[] | null}
   */
  get pointsB() {
    const [, second] = setsOf(this.#model.problem);
    return second && toArray(second);
  }

  /** @param {ArrayLike<number> | string | null} points */
  set pointsB(points) {
    const { problem } = this.#model;
    const second = points === null || points === undefined ? null : readPoints(points, 'pointsB');
    this.#stage.load(withSets(problem, setsOf(problem)[0], second));
    this.#accept('points-b');
  }

  /** @returns {import('nestmatch').Cost} */
  get cost() {
    return checkedCost(this.#model.problem.cost);
  }

  set cost(cost) {
    this.#model.set({ ...this.#model.problem, cost: checkedCost(cost ?? EMPTY.cost) });
    this.#accept('cost');
  }

  /**
   * The price of leaving a point single. null pairs as many as can be.
   * @returns {number | null}
   */
  get skipCost() {
    return this.#model.problem.skipCost;
  }

  set skipCost(skipCost) {
    match([], { skipCost: skipCost ?? undefined });
    this.#model.set({ ...this.#model.problem, skipCost: skipCost ?? null });
    this.#accept('skip-cost');
  }

  get editable() {
    return this.hasAttribute('editable');
  }

  set editable(editable) {
    this.toggleAttribute('editable', Boolean(editable));
  }

  /**
   * `'time'` labels positions as milliseconds since 1970, in UTC.
   * @returns {'number' | 'time'}
   */
  get axis() {
    return this.getAttribute('axis') === 'time' ? 'time' : 'number';
  }

  set axis(axis) {
    this.setAttribute('axis', axis);
  }

  /**
   * What `match` returned, or `assign` for two sets. null while a large input is being solved, and
   * if the problem cannot be.
   * @returns {import('nestmatch').Matching | null}
   */
  get result() {
    this.#model.refresh(this.isConnected);
    return this.#model.current?.result ?? null;
  }

  /**
   * Other matchings of the present points. They are dropped when the points change.
   * @returns {readonly Overlay[]}
   */
  get overlays() {
    return this.#stage.overlays.length > 0 ? this.#overlays : [];
  }

  set overlays(overlays) {
    this.#stage.overlays = overlays.map(
      ({ mate, color = 'currentColor', dashed = false, below = false }) => ({
        arcs: layOut(this.#model.problem.positions, arcs(this.#model.problem.positions, { mate })),
        color,
        dashed,
        below,
      }),
    );
    this.#overlays = [...overlays];
    this.#stage.invalidate();
  }

  /**
   * A stretch of the line to shade, between two positions. The optimal arcs fade meanwhile.
   * @returns {readonly [number, number] | null}
   */
  get highlight() {
    return this.#stage.highlight;
  }

  set highlight(ends) {
    if (ends && checkedPoints(ends, 'highlight').length !== 2) {
      throw new TypeError('highlight must be two positions, or null');
    }
    this.#stage.highlight = ends ? [Math.min(...ends), Math.max(...ends)] : null;
    this.#stage.invalidate();
  }

  /** Zooms to show all the points. */
  fit() {
    this.#stage.viewport.fit(this.#model.problem.positions, true);
  }

  /**
   * The drawing as it is now, as a standalone SVG document.
   * @returns {string}
   */
  toSVG() {
    this.#stage.flush();
    if (!this.#stage.scene || !this.isConnected)
      throw new Error('toSVG() needs the element to be on show');
    return exportSvg(this.#stage);
  }

  /** @param {string} attribute Whose property now has a good value. */
  #accept(attribute) {
    if (this.#stage.complaints.delete(attribute)) this.#stage.invalidate();
  }
}

/**
 * Several times faster than Array.from, which goes through an iterator.
 * @param {Float64Array} values
 * @returns {number[]}
 */
function toArray(values) {
  const array = new Array(values.length);
  for (let k = 0; k < values.length; k++) array[k] = values[k];
  return array;
}

/**
 * Frameworks pass `points="0 1"` to the property, so it takes that text too.
 * @param {unknown} points
 * @param {string} name
 */
function readPoints(points, name) {
  return checkedPoints(typeof points === 'string' ? parsePoints(points) : points, name);
}
