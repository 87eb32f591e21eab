// Reads the text of attributes.

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** @param {string} text */
export function parseNumber(text) {
  if (NUMBER.test(text.trim())) return Number(text);
  throw new TypeError(`${JSON.stringify(text.slice(0, 30))} is not a number`);
}

/**
 * Numbers apart by spaces or commas, with or without square brackets.
 * @param {string} text
 */
export function parsePoints(text) {
  const words = text
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .split(/[\s,]+/);
  return words.filter(Boolean).map(parseNumber);
}
