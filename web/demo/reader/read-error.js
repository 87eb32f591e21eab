/**
 * How to read what a file leaves open.
 * @typedef {object} ReadOptions
 * @property {string} [delimiter] '' for one value a line, and ' ' for any run of spaces.
 * @property {number} [header] The line of the header, or 0 for none.
 * @property {'columns' | 'rows' | 'list'} [layout] Which way a series runs, or that all is one.
 * @property {number} [table] Which of several tables, from 0.
 * @property {string} [sheet]
 * @property {'.' | ','} [decimal]
 * @property {'dmy' | 'mdy' | 'ymd'} [order] Of day, month and year.
 * @property {'hours' | 'minutes'} [clock] What the first part of 12:34 counts.
 * @property {Record<string, number>} [zones] The minutes east of UTC of a zone's abbreviation.
 * @property {string} [as] A way to take numbers as dates: one of a reading's `offers`.
 */

/** @typedef {{ label: string, options: ReadOptions }} Choice */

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

/**
 * @param {number[]} lines At least the first five.
 * @param {number} [count]
 */
export function listLines(lines, count = lines.length) {
  const more = count > 5 ? ` and ${(count - 5).toLocaleString('en-US')} more` : '';
  return `line${count > 1 ? 's' : ''} ${lines.slice(0, 5).join(', ')}${more}`;
}
