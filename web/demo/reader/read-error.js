/**
 * How to read what a file leaves open.
 * @typedef {object} ReadOptions
 * @property {string} [delimiter] '' for one value a line, and ' ' for any run of spaces.
 * @property {'.' | ','} [decimal]
 */

/** @typedef {{ label: string, options: ReadOptions }} Choice */
/** @typedef {{ text: string, line: number, exact?: boolean }} Cell `exact`: a JSON number. */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {Cell[]} cells
 * @property {boolean} [wary] Whether the file gives reason to think that 1.234 could be thousands.
 */

/** @typedef {{ columns: Column[], notes: string[] }} Table */

/** Why input cannot be read. Where it is only ambiguous, `choices` has the ways to read it. */
export class ReadError extends Error {
  name = 'ReadError';

  /**
   * @param {string} message
   * @param {number} [line]
   * @param {Choice[]} [choices]
   */
  constructor(message, line, choices = []) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
    this.line = line;
    this.choices = choices;
  }
}

/** @param {string} text */
export function quote(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** @param {number[]} lines */
export function listLines(lines) {
  const more = lines.length > 5 ? ` and ${lines.length - 5} more` : '';
  return `line${lines.length > 1 ? 's' : ''} ${lines.slice(0, 5).join(', ')}${more}`;
}

/**
 * Finds the line at each of a series of offsets, which must not go back.
 * @param {string} text
 */
export function lineCounter(text) {
  let line = 1;
  let next = text.indexOf('\n');
  return (/** @type {number} */ offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}
