// The forms that one side of a problem with masses can take.
import { isObject, wrongType } from './check.js';
import { Column, timeOf } from './column.js';
import { isIterable } from './input.js';

/** What else people call the two lists, in the singular. docs/api.md lists them too. */
const USUAL_NAMES = {
  positions:
    'position pos point value x bin edge center centre centroid location coordinate support time date',
  masses: 'mass weight count value y frequency probability density intensity amount',
};

const ADVICE = {
  positions:
    'so its bins are at 0, 1, 2, and so on. To place them, pass one position for each mass as positions.',
  masses: 'so each point has a mass of 1. To weigh the points, pass that list as masses.',
};

/**
 * Whether a key, or its last word as in `binEdges`, is one of the names or the plural of one.
 * @param {string} key
 * @param {string} names
 */
function isNamed(key, names) {
  const word = key.replace(/.*(_|[a-z](?=[A-Z]))/, '').toLowerCase();
  return names
    .split(' ')
    .some((name) => [name, `${name}s`, `${name}es`, name.replace(/y$/, 'ies')].includes(word));
}

/** @param {unknown} value */
function isNumberOrDate(value) {
  const number = isObject(value) ? timeOf(value) : value;
  return typeof number === 'number' || typeof number === 'bigint';
}

/**
 * A generator has no length, and so is never read here.
 * @param {any} list
 * @param {number[]} lengths
 */
function holdsNumbers(list, lengths) {
  if (!lengths.includes(list?.length ?? list?.size) || !isIterable(list)) return false;
  for (const value of list) if (!isNumberOrDate(value)) return false;
  return true;
}

/** @type {Set<string>} */
const warnedKeys = new Set();

/**
 * A side may leave out either list, and may have any other keys. But one of those may be the missing
 * list under another name, whose place the default then takes.
 * @param {Record<string, unknown>} side
 * @param {keyof USUAL_NAMES} missing
 * @param {string} name
 * @param {number} count Of the side's points.
 */
function warnOfMisnamed(side, missing, name, count) {
  const edgeCount = count + 1;
  const lengths = missing === 'positions' ? [count, edgeCount] : [count];
  for (const key of Object.keys(side)) {
    if (key === 'positions' || key === 'masses' || warnedKeys.has(key)) continue;
    if (!isNamed(key, USUAL_NAMES[missing]) || !holdsNumbers(side[key], lengths)) continue;
    warnedKeys.add(key);
    console.warn(`nestmatch: ${name} has ${key} but no ${missing}, ${ADVICE[missing]}`);
  }
}

/**
 * Adds one side of a problem with masses: its items alone, `{ positions, masses }`, or a histogram.
 * Returns how many points it has.
 * @param {import('./input.js').Input} input
 * @param {unknown} side
 * @param {string} name
 */
export function addMeasure(input, side, name) {
  if (!isObject(side) || !('positions' in side || 'masses' in side)) {
    if (isIterable(side)) return input.add(side, name);
    throw wrongType(name, 'an iterable, or an object with positions or masses', side);
  }
  const { position, group, mass } = input.accessors;
  if (side.masses === undefined) {
    const count = input.add(side.positions, name, `${name}.positions`);
    if (!mass) warnOfMisnamed(side, 'masses', name, count);
    return count;
  }
  const masses = input.read(new Column(`${name}.masses`, true), side.masses, `${name}.masses`, {});
  input.notePrecision(side.masses, masses);
  let count;
  if ('positions' in side) {
    count = input.add(side.positions, name, `${name}.positions`, { position, group });
  } else {
    warnOfMisnamed(side, 'positions', name, masses.length);
    const bins = new Int32Array(masses.length).map((_, k) => k);
    count = input.add(bins, name, name, { group });
  }
  if (count !== masses.length) {
    throw new RangeError(`${name} has ${count} positions but ${masses.length} masses`);
  }
  input.sets[input.sets.length - 1].masses = masses;
  return count;
}
