// The user's edits. Each gives the properties that it changes, and alters none in place.
import { sum } from './problem.js';

/** @import { Properties } from './properties.js' */

/** @typedef {'position' | 'mass'} Quantity */
/** @typedef {{ position: number, mass?: number, label?: string, group?: string }} Point */

const LISTS = /** @type {const} */ ({
  position: ['points', 'pointsB'],
  mass: ['masses', 'massesB'],
});

/**
 * The property that holds a point's position or mass, and its index there.
 * @param {Properties} properties
 * @param {Quantity} quantity
 * @param {number} index Through both sets.
 */
export function slotOf({ points }, quantity, index) {
  const side = index < points.length ? 0 : 1;
  return { name: LISTS[quantity][side], at: index - side * points.length, side };
}

/**
 * @param {Float64Array} list
 * @param {number} at
 */
function without(list, at) {
  const rest = list.slice(0, -1);
  rest.set(list.subarray(at + 1), at);
  return rest;
}

/**
 * @param {Float64Array} list
 * @param {number} value
 */
function appended(list, value) {
  const longer = new Float64Array(list.length + 1);
  longer.set(list);
  longer[list.length] = value;
  return longer;
}

/**
 * @param {string[] | null} texts They may be fewer than the points.
 * @param {number} index
 * @param {string} text
 */
function inserted(texts, index, text) {
  if (!texts) return null;
  const longer = [...texts];
  while (longer.length < index) longer.push('');
  longer.splice(index, 0, text);
  return longer;
}

/**
 * @param {Properties} properties
 * @param {Quantity} quantity
 * @param {number} index
 * @param {number} value
 * @returns {Partial<Properties>}
 */
export function changed(properties, quantity, index, value) {
  const { name, at, side } = slotOf(properties, quantity, index);
  const count = properties[LISTS.position[side]]?.length ?? 0;
  const list = properties[name]?.slice() ?? new Float64Array(count).fill(1);
  list[at] = value;
  return { [name]: list };
}

/**
 * The point goes at the end of its set. Its mass, unless given, is about the mean.
 * @param {Properties} properties
 * @param {number} side
 * @param {Point} point
 * @returns {[Partial<Properties>, number]} And the point's index.
 */
export function added(properties, side, { position, mass, label = '', group = '' }) {
  const points = properties[LISTS.position[side]] ?? new Float64Array();
  const ones = (mass ?? 1) === 1 ? null : points.slice().fill(1);
  const masses = properties[LISTS.mass[side]] ?? ones;
  const index = side * properties.points.length + points.length;
  const mean = masses && Number((sum(masses) / masses.length || 1).toPrecision(2));
  const change = {
    [LISTS.position[side]]: appended(points, position),
    [LISTS.mass[side]]: masses && appended(masses, mass ?? Number(mean)),
    labels: inserted(properties.labels, index, label),
    groups: inserted(properties.groups, index, group),
  };
  return [change, index];
}

/**
 * @param {Properties} properties
 * @param {number} index
 * @returns {Partial<Properties>}
 */
export function removed(properties, index) {
  const lists = /** @type {const} */ (['position', 'mass']).map((quantity) => {
    const { name, at } = slotOf(properties, quantity, index);
    const list = properties[name];
    return [name, list && at < list.length ? without(list, at) : list];
  });
  const [labels, groups] = [properties.labels, properties.groups].map(
    (texts) => texts && texts.filter((_, k) => k !== index),
  );
  return { ...Object.fromEntries(lists), labels, groups };
}
