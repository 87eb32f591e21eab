// The values that must be equal for two points to pair. A point's key has a part for each column.
import { numberKey } from '../../reader/column/keys.js';
import { kindOf } from './store.js';

/** @import { Side } from '../../reader/roles/roles.js' */
/** @import { State } from './store.js' */

/** The reader leaves none within a part. */
export const PART_SEPARATOR = '\t';
const MINUS = /(?<=^|\t)-(?=[\d.]+(e[-+]\d+)?(\t|$))/g;

/** @type {WeakMap<string[], string[]>} So that the figure is not handed a new list at each change. */
const unsigned = new WeakMap();

/** @param {string} key */
export const hasSign = (key) => key.search(MINUS) >= 0;

/** @param {string[]} keys */
export function withoutSigns(keys) {
  const known = unsigned.get(keys) ?? keys.map((key) => key.replace(MINUS, ''));
  unsigned.set(keys, known);
  return known;
}

/**
 * The keys of two lists end to end, or null unless both have keys of as many parts.
 * @param {Pick<Side, 'amounts' | 'keys'>[]} lists
 * @param {boolean} withAmounts Whether a list's amounts are the first part.
 */
export function joinKeys(lists, withAmounts) {
  const [first, second] = lists.map(({ amounts, keys }) => {
    const amountKeys =
      withAmounts &&
      amounts &&
      Array.from(amounts, (amount) => (Number.isNaN(amount) ? '' : numberKey(amount)));
    const parts = amountKeys ? [amountKeys, ...keys] : keys;
    return parts[0]?.map((_, k) => parts.map((part) => part[k]).join(PART_SEPARATOR));
  });
  const [own, other] = [first, second].map((keys) => keys?.[0]?.split(PART_SEPARATOR).length);
  return own && own === other ? [...first, ...second] : null;
}

/**
 * How many pairs the keys of two sets allow.
 * @param {string[]} keys
 * @param {number} split Where the second set starts.
 */
export function countPairable(keys, split) {
  /** @type {Map<string, number>} The points of the first set that have no partner yet. */
  const free = new Map();
  for (const key of keys.slice(0, split)) free.set(key, (free.get(key) ?? 0) + 1);
  let pairs = 0;
  for (const key of keys.slice(split)) {
    const left = free.get(key) ?? 0;
    free.set(key, left - 1);
    if (left > 0) pairs++;
  }
  return pairs;
}

/**
 * Whether far more rows are equal once their signs are ignored.
 * @param {string[]} keys
 * @param {number} split
 */
export function signsDiffer(keys, split) {
  return countPairable(withoutSigns(keys), split) > 2 * countPairable(keys, split);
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
