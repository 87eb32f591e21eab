// The element's public face: attributes, properties and methods.
import { exportSvg } from './draw/export.js';
import { READERS, flag, readCost } from './model/properties.js';
import { Stage } from './stage.js';

/** @import { Cost, Flows, Matching } from 'nestmatch' */

/** @typedef {import('./model/properties.js').Overlay} Overlay */
/** @typedef {ArrayLike<number | Date> | string | null | undefined} List */

const PROPERTIES = [...Object.keys(READERS), 'editable', 'axis'];

/**
 * Each attribute's property. A server that renders `pointsB` leaves `pointsb`, so that is read too.
 * @type {Map<string, string>}
 */
const ATTRIBUTES = new Map(
  PROPERTIES.flatMap((name) => [
    [name.replace(/[A-Z]/, '-$&').toLowerCase(), name],
    [name.toLowerCase(), name],
  ]),
);

const Base = /** @type {{ new (): import('./host.js').Host }} */ (
  globalThis.HTMLElement ?? class {}
);

/**
 * Points on a line or a circle, and the arcs of their cheapest pairing. Each property also takes its
 * attribute's text, and `undefined` resets it.
 * @fires input The user has changed the points or masses, as at each move of a drag.
 * @fires change The user's edit is complete.
 * @fires inspect The user has pointed at or selected another arc or point.
 * @fires result Solving has ended, whatever prompted it.
 */
export class NestedArcs extends Base {
  static observedAttributes = [...ATTRIBUTES.keys()];

  #stage = new Stage(this);
  #model = this.#stage.model;
  /** Attributes that are yet to be reported, but that a property set before the upgrade overrules. */
  #overruled = new Set();

  /** Properties that were set before the element was defined hide its accessors. */
  constructor() {
    super();
    const early = PROPERTIES.filter((name) => Object.hasOwn(this, name));
    for (const [attribute, name] of ATTRIBUTES) {
      if (early.includes(name) && this.hasAttribute(attribute)) this.#overruled.add(attribute);
    }
    for (const name of early) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      this.#attempt(name, value, `The ${name} property`);
    }
  }

  connectedCallback() {
    this.#stage.connect();
  }

  disconnectedCallback() {
    this.#stage.disconnect();
  }

  /**
   * @param {string} attribute
   * @param {string | null} _
   * @param {string | null} text
   */
  attributeChangedCallback(attribute, _, text) {
    const name = ATTRIBUTES.get(attribute) ?? '';
    if (this.#overruled.delete(attribute)) return;
    if (name in READERS) this.#attempt(name, text, `The ${attribute} attribute`);
    else this.#follow();
  }

  /**
   * Vue clears a number by setting it to 0 and removing its attribute, even if there was none.
   * @param {string} attribute
   */
  removeAttribute(attribute) {
    super.removeAttribute(attribute);
    const name = ATTRIBUTES.get(attribute.toLowerCase());
    const zeroIsValid = name === 'skipCost' || name === 'amount' || name === 'within';
    if (zeroIsValid && this[name] === 0) this[name] = null;
  }

  /**
   * The positions, as a new array each time.
   * @returns {number[]}
   */
  get points() {
    return toArray(this.#model.properties.points) ?? [];
  }

  /** @param {List} value */
  set points(value) {
    this.#set('points', value);
  }

  /**
   * A second set, whose points pair only with those of the first. null for none.
   * @returns {number[] | null}
   */
  get pointsB() {
    return toArray(this.#model.properties.pointsB);
  }

  /** @param {List} value */
  set pointsB(value) {
    this.#set('pointsB', value);
  }

  /**
   * A mass for each of `points`, or null. With masses on either side, the mass is moved.
   * @returns {number[] | null}
   */
  get masses() {
    return toArray(this.#model.properties.masses);
  }

  /** @param {List} value */
  set masses(value) {
    this.#set('masses', value);
  }

  /**
   * A mass for each of `pointsB`, or null.
   * @returns {number[] | null}
   */
  get massesB() {
    return toArray(this.#model.properties.massesB);
  }

  /** @param {List} value */
  set massesB(value) {
    this.#set('massesB', value);
  }

  /**
   * Whether each side is first scaled to a total mass of 1. It is a boolean.
   * @returns {any}
   */
  get normalize() {
    return this.#model.properties.normalize;
  }

  /** @param {boolean | string | null | undefined} value */
  set normalize(value) {
    this.#set('normalize', value);
  }

  /**
   * The length of the circle that the points lie on, or null for a line.
   * @returns {number | null}
   */
  get period() {
    return this.#model.properties.period;
  }

  /** @param {number | string | null | undefined} value */
  set period(value) {
    this.#set('period', value);
  }

  /**
   * A text for each point, through `points` and then `pointsB`, or null.
   * @returns {string[] | null}
   */
  get labels() {
    return this.#model.properties.labels?.slice() ?? null;
  }

  /** @param {readonly string[] | string | null | undefined} value */
  set labels(value) {
    this.#set('labels', value);
  }

  /**
   * The cost of a distance. The square root, unless set.
   * @returns {Cost}
   */
  get cost() {
    return readCost(this.#model.properties.cost);
  }

  /** @param {Cost | { alpha?: number } | string | null | undefined} value */
  set cost(value) {
    this.#set('cost', value);
  }

  /**
   * The price of leaving a point unpaired, or a unit of mass unmoved. null pairs as many as can be.
   * @returns {number | null}
   */
  get skipCost() {
    return this.#model.properties.skipCost;
  }

  /** @param {number | string | null | undefined} value */
  set skipCost(value) {
    this.#set('skipCost', value);
  }

  /**
   * How many pairs to make, or how much mass to move. null for as much as can be.
   * @returns {number | null}
   */
  get amount() {
    return this.#model.properties.amount;
  }

  /** @param {number | string | null | undefined} value */
  set amount(value) {
    this.#set('amount', value);
  }

  /**
   * The largest gap either way, or the `[least, most]` that b - a may be. With it, two sets are paired
   * in order, as by `align`, and `cost` is not used. null for none.
   * @returns {number | [number, number] | null}
   */
  get within() {
    const { within } = this.#model.properties;
    return Array.isArray(within) ? [...within] : within;
  }

  /** @param {import('nestmatch').AlignOptions['within'] | string | null} value */
  set within(value) {
    this.#set('within', value);
  }

  /**
   * A key for each point, through `points` and then `pointsB`, or null. Points pair only within a group.
   * @returns {string[] | null}
   */
  get groups() {
    return this.#model.properties.groups?.slice() ?? null;
  }

  /** @param {readonly string[] | string | null | undefined} value */
  set groups(value) {
    this.#set('groups', value);
  }

  /**
   * Whether people can add, move and remove points, and change masses.
   * @returns {boolean}
   */
  get editable() {
    return flag(this.getAttribute('editable'));
  }

  /** @param {boolean | string | null | undefined} value */
  set editable(value) {
    if (flag(value) === this.editable) return;
    if (flag(value)) this.setAttribute('editable', '');
    else this.removeAttribute('editable');
    this.#follow();
  }

  /**
   * `'time'` labels positions as milliseconds since 1970, in UTC, and a circle as a clock.
   * @returns {'number' | 'time'}
   */
  get axis() {
    return this.getAttribute('axis') === 'time' ? 'time' : 'number';
  }

  /** @param {'number' | 'time' | null | undefined} value */
  set axis(value) {
    if (!value) this.removeAttribute('axis');
    else if (value !== this.getAttribute('axis')) this.setAttribute('axis', value);
    this.#follow();
  }

  /**
   * What `match` returned, or for two sets `assign`, or `align` with `candidates`. With masses it is what
   * `transport` returned, which has no `mate`. null while a large input is being solved, and if the problem cannot be.
   * @returns {(Matching & Partial<Omit<Flows, 'potentials'>> & { candidates?: import('nestmatch').Candidates }) | null}
   */
  get result() {
    this.#model.refresh(this.isConnected);
    return /** @type {Matching | undefined} */ (this.#model.current?.result) ?? null;
  }

  /**
   * The error whose message the drawing shows, or null.
   * @returns {Error | null}
   */
  get error() {
    this.#model.refresh(this.isConnected);
    return this.#stage.error;
  }

  /**
   * The indices of what the user points at, or else has selected: an arc's two ends, one point, or none.
   * @returns {readonly number[]}
   */
  get inspected() {
    return this.#stage.inspected;
  }

  /**
   * Other matchings of the present points. They are dropped when the points change.
   * @returns {readonly Overlay[]}
   */
  get overlays() {
    return this.#model.properties.overlays;
  }

  /** @param {readonly Overlay[] | string | null | undefined} value */
  set overlays(value) {
    this.#set('overlays', value);
  }

  /**
   * A stretch to shade, between two positions. The optimal arcs fade meanwhile.
   * @returns {readonly [number, number] | null}
   */
  get highlight() {
    return this.#model.properties.highlight;
  }

  /** @param {readonly [number, number] | string | null | undefined} value */
  set highlight(value) {
    this.#set('highlight', value);
  }

  /** Zooms to show all the points. */
  fit() {
    this.#stage.fit();
  }

  /**
   * The drawing as it is now, as a standalone SVG document.
   * @returns {string}
   */
  toSVG() {
    const stage = this.#stage;
    stage.flush();
    if (!stage.scene || !this.isConnected)
      throw new Error('toSVG() needs the element to be displayed');
    return exportSvg(
      stage.dom,
      stage.scene,
      stage.marks,
      stage.surroundings.resolve('var(--surface)'),
    );
  }

  /**
   * @param {keyof typeof READERS} name
   * @param {unknown} value
   */
  #set(name, value) {
    this.#model.assign(name, READERS[name](value));
    if (this.#stage.complaints.delete(name)) this.#stage.invalidate();
  }

  /**
   * Markup cannot catch an exception, so a value of its that is wrong is reported in the drawing.
   * @param {string} name
   * @param {unknown} value
   * @param {string} source
   */
  #attempt(name, value, source) {
    try {
      Reflect.set(this, name, value);
    } catch (error) {
      const message = `${source}: ${/** @type {Error} */ (error).message}`;
      this.#stage.complaints.set(name, new Error(message, { cause: error }));
      this.#stage.invalidate();
    }
  }

  /** `editable` and `axis` live in their attributes. */
  #follow() {
    const [editable, time] = [this.editable, this.axis === 'time'];
    if (editable === this.#model.editable && time === this.#model.time) return;
    Object.assign(this.#model, { editable, time });
    this.#stage.invalidate();
  }
}

/**
 * Several times faster than Array.from, which goes through an iterator.
 * @param {Float64Array | null} values
 * @returns {number[] | null}
 */
function toArray(values) {
  if (!values) return null;
  const array = new Array(values.length);
  for (let k = 0; k < values.length; k++) array[k] = values[k];
  return array;
}
