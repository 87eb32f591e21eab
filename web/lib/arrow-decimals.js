// Reads Apache Arrow's decimals. One of them is only a view of its column's 32-bit words, with no
// scale, and Arrow's own toString is wrong for some widths. So the value is built from the words, and
// the scale is that of the column in whose memory they lie.

/** Arrow's number for the type. */
const DECIMAL = 7;
const WORD_BITS = 32;

/** @typedef {{ words: Uint32Array, scale: number }} Chunk A stretch of a column of decimals. */

/**
 * @param {unknown} value
 * @returns {value is Uint32Array}
 */
export function isDecimal(value) {
  return ArrayBuffer.isView(value) && Symbol.for('isArrowBigNum') in value;
}

/**
 * All the decimals in Arrow's data, however deeply they are nested.
 * @param {any} data One of Arrow's `Data`, or a list of them.
 * @returns {Chunk[]}
 */
function chunksIn(data) {
  if (Array.isArray(data)) return data.flatMap(chunksIn);
  if (data?.type?.typeId === DECIMAL) return [{ words: data.values, scale: data.type.scale }];
  return data?.children ? chunksIn(data.dictionary?.data ?? data.children) : [];
}

/**
 * @param {Chunk} chunk
 * @param {Uint32Array} decimal
 */
function holds({ words }, decimal) {
  const offset = decimal.byteOffset - words.byteOffset;
  return decimal.buffer === words.buffer && offset >= 0 && offset < words.byteLength;
}

/**
 * The words are in two's complement, with the lowest first.
 * @param {Uint32Array} words
 */
function integerOf(words) {
  let bits = 0n;
  for (let k = words.length - 1; k >= 0; k--) bits = (bits << BigInt(WORD_BITS)) | BigInt(words[k]);
  return BigInt.asIntN(WORD_BITS * words.length, bits);
}

/** Reads the decimals that one accessor takes from a vector or a table. */
export class Decimals {
  /** @type {Chunk | undefined} That of the latest decimal, which most likely holds the next too. */
  #latest;
  /** @type {Chunk[] | undefined} */
  #chunks;
  #items;

  /** @param {any} items */
  constructor(items) {
    this.#items = items;
  }

  /**
   * The exact value, as digits with no zero at the end, and an exponent: 1.50 is '15e-1'.
   * @param {Uint32Array} decimal
   * @param {string} name What an error calls it.
   */
  textOf(decimal, name) {
    if (!this.#latest || !holds(this.#latest, decimal)) this.#latest = this.#find(decimal, name);
    const integer = String(integerOf(decimal));
    const digits = integer.replace(/(?<=\d)0+$/, '');
    return `${digits}e${integer.length - digits.length - this.#latest.scale}`;
  }

  /**
   * @param {Uint32Array} decimal
   * @param {string} name
   */
  #find(decimal, name) {
    this.#chunks ??= chunksIn(this.#items.data);
    const [first, ...others] = this.#chunks.filter((chunk) => holds(chunk, decimal));
    if (first && others.every(({ scale }) => scale === first.scale)) return first;
    throw new TypeError(
      `${name} is an Arrow Decimal, which does not know its scale: pass its whole column or table, or value.valueOf(scale)`,
    );
  }
}

/**
 * The number that is written as this decimal, unless the decimal has more digits than a number keeps.
 * @param {string} text From `textOf`.
 */
export function exactNumber(text) {
  const value = Number(text);
  /** @param {string} written */
  const digitsOf = (written) => written.replace(/\.|e.*/g, '');
  return digitsOf(value.toExponential()) === digitsOf(text) ? value : undefined;
}
