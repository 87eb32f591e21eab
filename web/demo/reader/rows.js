// Delimited text to rows of cells.
import Papa from 'papaparse';
import { ReadError, lineCounter } from './read-error.js';

/** @typedef {{ cells: string[], line: number }} Row */

/** A quoted field, a date with its time, or a word. */
const WORD = /"([^"]*)"|(\d{4}-\d\d-\d\d \d\d?:[^ \t]+|[^ \t]+)/g;

/**
 * @param {string} text
 * @param {string} delimiter
 * @returns {Row[]} Without the blank ones.
 */
export function splitRows(text, delimiter) {
  /** @type {Row[]} */
  const rows = [];
  const keep = (/** @type {string[]} */ fields, /** @type {number} */ line) => {
    // The parser sees quotes only at the very start of a field, not after ", ".
    const cells = fields.map((field) => field.trim().replace(/^"([^"]*)"$/, '$1'));
    if (cells.some(Boolean)) rows.push({ cells, line });
  };
  if (delimiter === ' ') {
    text.split('\n').forEach((line, k) => {
      keep(
        Array.from(line.matchAll(WORD), ([, quoted, word]) => quoted ?? word),
        k + 1,
      );
    });
    return rows;
  }
  const lineAt = lineCounter(text);
  let start = 0;
  Papa.parse(text, {
    delimiter: delimiter || '\0',
    newline: '\n',
    /** @param {Papa.ParseStepResult<string[]>} row */
    step({ data, errors, meta }) {
      if (errors.length > 0)
        throw new ReadError('a quotation mark is not closed where its field ends.', lineAt(start));
      keep(data, lineAt(start));
      start = meta.cursor;
    },
  });
  return rows;
}
