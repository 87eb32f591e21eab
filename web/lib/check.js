// Checks on the shape and size of arguments. The values in an array are checked in C.

/** The limits of c/nestmatch.h, repeated so that input can be refused before it is copied. */
export const LIMITS = { sweep: 30e6, pyramid: 50e3, table: 4096, transport: 4e6 };

/**
 * Any value, briefly, without running its code.
 * @param {unknown} value
 */
export function describe(value) {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export function isObject(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * @param {string} name
 * @param {string} wanted
 * @param {unknown} value
 */
export function wrongType(name, wanted, value) {
  return new TypeError(`${name} must be ${wanted}, but is ${describe(value)}`);
}

/**
 * @param {string} name
 * @param {string} wanted
 * @param {unknown} value
 */
export function outOfRange(name, wanted, value) {
  return new RangeError(`${name} must be ${wanted}, but is ${describe(value)}`);
}

/**
 * @param {unknown} values
 * @param {string} name
 * @returns {number}
 */
export function lengthOf(values, name) {
  if (Array.isArray(values) || (ArrayBuffer.isView(values) && 'length' in values)) {
    return Number(values.length);
  }
  throw wrongType(name, 'an array or a typed array of numbers', values);
}

/**
 * @param {number} count
 * @param {keyof LIMITS} kind
 */
export function checkCount(count, kind) {
  if (count <= LIMITS[kind]) return;
  const what = {
    pyramid: "method 'pyramid'",
    table: 'pyramid()',
    transport: 'transport() and a certified assign()',
  };
  const name = /** @type {Record<string, string>} */ (what)[kind] ?? 'the sweep';
  throw new RangeError(
    `${grouped(count)} points are too many: the limit for ${name} is ${grouped(LIMITS[kind])}`,
  );
}

/** @param {number} count */
export function grouped(count) {
  return count.toLocaleString('en-US');
}

/**
 * An entry that is not a plain number: a 64-bit integer that a double holds exactly, or an error.
 * @param {import('./types.js').Numbers} values
 * @param {number} index
 * @param {string} name
 */
export function convertEntry(values, index, name) {
  const value = values[index];
  if (typeof value === 'bigint' && !Array.isArray(values)) {
    if (BigInt(Number(value)) === value) return Number(value);
    throw outOfRange(`${name}[${index}]`, 'exact as a double (subtract an origin)', value);
  }
  if (!(index in values)) throw new TypeError(`${name}[${index}] is a hole in the array`);
  throw wrongType(`${name}[${index}]`, 'a number', value);
}
