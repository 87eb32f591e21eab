// The values that must be equal for two points to pair.
import { kindOf } from './store.js';

/** @import { State } from './store.js' */

/** @type {WeakMap<string[], string[]>} So that the figure is not handed a new list at each change. */
const unsigned = new WeakMap();

/** @param {string} key */
export const isNegative = (key) => key.startsWith('-') && Number(key) < 0;

/** @param {string[]} keys */
export function withoutSigns(keys) {
  const known = unsigned.get(keys) ?? keys.map((key) => (isNegative(key) ? key.slice(1) : key));
  unsigned.set(keys, known);
  return known;
}

/**
 * Each point's key as it is compared, or null. Only two sets without masses use their keys.
 * @param {State} state
 */
export function keysOf(state) {
  if (!state.groups || kindOf(state) !== 'two') return null;
  return state.ignoreSign ? withoutSigns(state.groups) : state.groups;
}

/**
 * The keys as the library's option `group`, for a call that is given `state.points` itself.
 * @param {State} state
 * @returns {((position: unknown, k: number, list: unknown) => string) | undefined}
 */
export function groupOption(state) {
  const keys = keysOf(state);
  if (!keys) return undefined;
  return (_, k, list) => keys[list === state.points ? k : state.points.length + k];
}
