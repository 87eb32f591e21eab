// The forms that one side of a problem with masses can take.
import { isObject, wrongType } from './check.js';
import { Column } from './column.js';
import { isIterable } from './input.js';

/** What else people call the two lists, in the singular. docs/api.md lists them too. */
const USUAL_NAMES = {
  positions:
    'position pos point value x bin edge center centre centroid location coordinate support time date',
  masses: 'mass weight count value y frequency probability density intensity amount',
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

/**
 * A side may leave out either list. But if it has that list under another name, the default would
 * silently take its place.
 * @param {Record<string, unknown>} side
 * @param {keyof USUAL_NAMES} missing
 * @param {string} name
 */
function refuseMisnamed(side, missing, name) {
  const stray = Object.keys(side).find(
    (key) => isNamed(key, USUAL_NAMES[missing]) && isIterable(side[key]),
  );
  if (stray) throw new TypeError(`${name} has ${stray} but no ${missing}: name them ${missing}`);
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
    if (!mass) refuseMisnamed(side, 'masses', name);
    return input.add(side.positions, name, `${name}.positions`);
  }
  const masses = input.read(new Column(`${name}.masses`, true), side.masses, `${name}.masses`, {});
  input.notePrecision(side.masses, masses);
  let count;
  if ('positions' in side) {
    count = input.add(side.positions, name, `${name}.positions`, { position, group });
  } else {
    refuseMisnamed(side, 'positions', name);
    const bins = new Int32Array(masses.length).map((_, k) => k);
    count = input.add(bins, name, name, { group });
  }
  if (count !== masses.length) {
    throw new RangeError(`${name} has ${count} positions but ${masses.length} masses`);
  }
  input.sets[input.sets.length - 1].masses = masses;
  return count;
}
