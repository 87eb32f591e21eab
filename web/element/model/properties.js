// Reads what a page hands to a property: the value itself, its attribute's text, or nothing. Each
// reader throws at a bad value, and returns a copy that the page cannot change.
import { align, arcs, match } from 'nestmatch';

/** @import { Cost } from 'nestmatch' */

/**
 * Another matching to draw beside the optimum.
 * @typedef {object} Overlay
 * @property {Int32Array | readonly number[]} mate Indices run through `points`, then `pointsB`.
 * @property {string} [color] Any CSS colour.
 * @property {boolean} [dashed]
 * @property {boolean} [below] Draw it under the line.
 */

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/**
 * @param {unknown} value
 * @returns {value is null | undefined}
 */
const absent = (value) => value === null || value === undefined;

/**
 * Unlike instanceof, this knows the Dates of an iframe too.
 * @param {unknown} value
 */
const isDate = (value) =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]';

/** @param {string} text */
function parseNumber(text) {
  if (NUMBER.test(text.trim())) return Number(text);
  throw new TypeError(`${JSON.stringify(text.slice(0, 30))} is not a number`);
}

/**
 * They are separated by spaces or commas, with or without square brackets.
 * @param {string} text
 */
function wordsOf(text) {
  const bare = text.trim().replace(/^\[(.*)\]$/s, '$1');
  return bare.split(/[\s,]+/).filter(Boolean);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
function numbers(value, name) {
  const list = typeof value === 'string' ? wordsOf(value).map(parseNumber) : value;
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && 'length' in list)) {
    throw new TypeError(`${name} must be an array or a typed array of numbers`);
  }
  const given = /** @type {ArrayLike<unknown>} */ (list);
  const copy = new Float64Array(given.length);
  for (let k = 0; k < copy.length; k++) {
    const item = isDate(given[k]) ? Number(given[k]) : given[k];
    if (typeof item !== 'number') throw new TypeError(`${name}[${k}] must be a number`);
    if (!Number.isFinite(item))
      throw new RangeError(`${name}[${k}] must be finite, but is ${item}`);
    copy[k] = item;
  }
  return copy;
}

/**
 * @param {unknown} value
 * @param {string} name
 */
function masses(value, name) {
  const list = absent(value) ? null : numbers(value, name);
  const k = list?.findIndex((mass) => mass < 0) ?? -1;
  if (k >= 0) throw new RangeError(`${name}[${k}] must be at least 0, but is ${list?.[k]}`);
  return list;
}

/**
 * @param {unknown} value
 * @param {'skipCost' | 'period' | 'amount'} name
 */
function option(value, name) {
  if (absent(value) || value === '') return null;
  const number = /** @type {number} */ (typeof value === 'string' ? parseNumber(value) : value);
  if (name === 'period' && number === 0) return null;
  // Whether an amount can be met depends on the points, so only its kind is checked here.
  if (name !== 'amount') match([], { [name]: number });
  else if (typeof number !== 'number') throw new TypeError('amount must be a number');
  else if (!(number >= 0)) throw new RangeError(`amount must be at least 0, but is ${number}`);
  return number;
}

/**
 * As text, one number or two, each of which may be Infinity or -Infinity.
 * @param {unknown} value
 * @returns {number | [number, number] | null}
 */
function within(value) {
  if (absent(value) || value === '') return null;
  /** @type {any} */
  let given = value;
  if (typeof value === 'string') {
    const bounds = wordsOf(value).map((word) =>
      /^[-+]?Infinity$/.test(word) ? Number(word) : parseNumber(word),
    );
    given = bounds.length === 1 ? bounds[0] : bounds;
  }
  align([], [], { within: given });
  return given.length === 2 ? [Number(given[0]), Number(given[1])] : Number(given);
}

/**
 * Any text is true, as for an attribute, except what some servers write for false.
 * @param {unknown} value
 */
export function flag(value) {
  return typeof value === 'string' ? value !== 'false' : Boolean(value);
}

/**
 * @param {unknown} value
 * @returns {Cost}
 */
export function readCost(value) {
  if (absent(value) || value === '') return { type: 'power', alpha: 0.5 };
  const cost = /** @type {Cost} */ (typeof value === 'string' ? JSON.parse(value) : value);
  match([], { cost });
  if (typeof cost === 'function') return cost;
  // Not structuredClone, which refuses the proxies that frameworks wrap their state in.
  return cost.type === 'piecewise'
    ? { ...cost, knots: cost.knots.map((knot) => [...knot]) }
    : /** @type {Cost} */ ({ ...cost, type: cost.type ?? 'power' });
}

/**
 * As text, they are a JSON list, or separated by commas.
 * @param {unknown} value
 * @param {string} name
 */
function texts(value, name) {
  if (absent(value) || value === '') return null;
  let list = value;
  if (typeof value === 'string') {
    list = /^\s*\[/.test(value) ? JSON.parse(value) : value.split(',').map((each) => each.trim());
  }
  if (!Array.isArray(list)) throw new TypeError(`${name} must be an array of strings`);
  return Array.from(list, (label, k) => {
    if (Object(label) === label) throw new TypeError(`${name}[${k}] must be a string`);
    return String(label ?? '');
  });
}

/** @param {unknown} value */
function overlays(value) {
  const list = typeof value === 'string' ? JSON.parse(value || '[]') : (value ?? []);
  if (!Array.isArray(list)) throw new TypeError('overlays must be an array');
  return list.map((/** @type {Overlay} */ overlay) => {
    arcs(new Uint8Array(overlay?.mate?.length ?? 0), overlay);
    return /** @type {Overlay} */ ({ ...overlay, mate: overlay.mate.slice() });
  });
}

/**
 * @param {unknown} value
 * @returns {[number, number] | null}
 */
function highlight(value) {
  if (!value) return null;
  const ends = numbers(value, 'highlight');
  if (ends.length !== 2) throw new TypeError('highlight must be two positions, or null');
  return [Math.min(...ends), Math.max(...ends)];
}

/** @satisfies {Record<string, (value: unknown) => unknown>} */
export const READERS = {
  points: (value) => numbers(value ?? [], 'points'),
  pointsB: (value) => (absent(value) ? null : numbers(value, 'pointsB')),
  masses: (value) => masses(value, 'masses'),
  massesB: (value) => masses(value, 'massesB'),
  normalize: flag,
  period: (value) => option(value, 'period'),
  cost: readCost,
  skipCost: (value) => option(value, 'skipCost'),
  amount: (value) => option(value, 'amount'),
  within,
  labels: (value) => texts(value, 'labels'),
  groups: (value) => texts(value, 'groups'),
  overlays,
  highlight,
};

/** @typedef {{ [Name in keyof typeof READERS]: ReturnType<(typeof READERS)[Name]> }} Properties */

/** @returns {Properties} */
export function defaults() {
  const entries = Object.entries(READERS).map(([name, read]) => [name, read(undefined)]);
  return Object.fromEntries(entries);
}

/**
 * Whether two values have the same contents.
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
export function equal(a, b) {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (!('length' in a)) return Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key]));
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k] && !equal(a[k], b[k])) return false;
  return a.length === b.length;
}
