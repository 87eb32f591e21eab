// JSON and JSON Lines: a list of values, of rows or of records, or an object that holds such lists.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { ReadError } from './read-error.js';

/** @import { Column, Table } from './read-error.js' */

const DEEPEST = 32;
const MOST_COLUMNS = 1000;

/**
 * The column of a value is its path, less the outermost index: the one that counts the points.
 * @param {(string | number)[]} path
 */
function columnName(path) {
  const row = path.findIndex((step) => typeof step === 'number');
  if (row < 0) return null;
  const steps = path.filter((_, k) => k !== row);
  return (
    steps.map((step) => (typeof step === 'number' ? `item ${step + 1}` : step)).join('.') ||
    'Numbers'
  );
}

/**
 * Whether each line is a document of its own.
 * @param {string} text
 */
function isJsonLines(text) {
  const lines = text
    .trim()
    .split('\n', 3)
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.length > 1 && lines.every((line) => /^[[{]/.test(line) && /[\]}]$/.test(line));
}

/**
 * @param {string} text
 * @returns {Table}
 */
export function readJson(text) {
  const document = isJsonLines(text) ? `[${text.replace(/([\]}])[ \t]*$/gm, '$1,')}]` : text;
  /** @type {Map<string, Column & { list: string, rows: number[] }>} */
  const columns = new Map();
  /** The line of each record or row, for each list. @type {Map<string, number[]>} */
  const lists = new Map();

  /** @type {(offset: number, length: number, line: number, column: number, getPath: () => (string | number)[]) => void} */
  const begin = (_offset, _length, line, _column, getPath) => {
    const path = getPath();
    if (path.length > DEEPEST) throw new ReadError('the JSON is nested too deeply.', line + 1);
    if (path.length > 0 && path.findIndex((step) => typeof step === 'number') === path.length - 1) {
      const key = JSON.stringify(path.slice(0, -1));
      if (!lists.has(key)) lists.set(key, []);
      /** @type {number[]} */ (lists.get(key))[Number(path.at(-1))] = line + 1;
    }
  };

  visit(
    document,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onLiteralValue(value, offset, length, line, _column, getPath) {
        const path = getPath();
        const name = columnName(path);
        if (name === null) return;
        const at = path.findIndex((step) => typeof step === 'number');
        let column = columns.get(name);
        if (!column) {
          if (columns.size === MOST_COLUMNS)
            throw new ReadError('the JSON has too many different fields.', line + 1);
          column = { name, cells: [], list: JSON.stringify(path.slice(0, at)), rows: [] };
          columns.set(name, column);
        }
        if (column.rows.at(-1) === path[at])
          throw new ReadError('a record has the same field twice.', line + 1);
        column.rows.push(Number(path[at]));
        const exact = typeof value === 'number';
        column.cells.push({
          text: exact ? document.slice(offset, offset + length) : String(value ?? '').trim(),
          line: line + 1,
          exact,
        });
      },
      onError(code, _offset, _length, line) {
        const cause = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase();
        throw new ReadError(`this is not valid JSON (${cause}).`, line + 1);
      },
    },
    { allowTrailingComma: true },
  );

  // A record without the field is an empty cell, so that it is reported like one.
  for (const column of columns.values()) {
    const present = new Set(column.rows);
    lists
      .get(column.list)
      ?.forEach((line, row) => present.has(row) || column.cells.push({ text: '', line }));
  }
  return {
    columns: Array.from(columns.values(), ({ name, cells }) => ({ name, cells })),
    notes: [],
  };
}
