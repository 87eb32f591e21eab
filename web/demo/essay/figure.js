// What the essay's figures share.
import 'nestmatch/element';

/** @typedef {ReturnType<typeof partsOf>} Parts */

/** @param {HTMLElement} root */
export function partsOf(root) {
  /**
   * @template {Element} T
   * @param {string} selector
   * @param {new () => T} type
   */
  function find(selector, type) {
    const found = root.querySelector(selector);
    if (found instanceof type) return found;
    throw new Error(`#${root.id} has no ${selector}`);
  }
  return {
    /** @param {string} name A class. */
    area: (name) => find(`.${name}`, HTMLElement),
    /** @param {string} name */
    input: (name) => find(`input[name=${name}]`, HTMLInputElement),
    /** @param {string} name */
    button: (name) => find(`button[name=${name}]`, HTMLButtonElement),
    /** @param {string} text */
    caption: (text) => void (find('figcaption', HTMLElement).textContent = text),
    /** @param {Partial<import('nestmatch/element').NestedArcs> | object} properties */
    element: (properties) =>
      find('.drawing', HTMLElement).appendChild(
        Object.assign(document.createElement('nested-arcs'), properties),
      ),
  };
}

/** @param {number} value */
export const money = (value) =>
  Math.abs(value) < 0.005 ? '0.00' : value.toFixed(2).replace('-', '−');

/**
 * @param {number} alpha
 * @returns {{ type: 'power', alpha: number }}
 */
export const power = (alpha) => ({ type: 'power', alpha });

/**
 * How much more a total is than the best.
 * @param {number} total
 * @param {number} best
 */
export const excess = (total, best) => `${(100 * (total / best - 1)).toFixed(1)}% more`;

/** @param {string[]} items */
export const listed = (items) => new Intl.ListFormat('en-GB').format(items);
