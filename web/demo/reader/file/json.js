// JSON and JSON Lines: lists of values, rows or records, or an object that holds them, as pandas writes.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { Cells, LIST_NAME, Numbers } from '../base/cells.js';
import { checkCount } from '../base/limits.js';
import { isData } from '../cell/classify.js';
import { ReadError } from '../read-error.js';
import { readRows } from '../table/layout.js';

/** @import { Sheet } from '../table/layout.js' */

/** @typedef {(string | number)[]} Path */
/** @typedef {(path: Path, line: number, text?: string, number?: boolean) => void} Visitor */
/** @typedef {(each: Visitor) => void} Values */

const DEEPEST = 32;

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
 * Visits each value with its path. A list or an object is visited as it begins, with no text.
 * @param {string} document
 * @param {Visitor} each
 * @param {(share: number) => void} [progress]
 */
function walk(document, each, progress) {
  /** @type {Path} */
  const path = [];
  let count = 0;
  /** @type {(line: number, text?: string, number?: boolean) => void} */
  const next = (line, text, number) => {
    const last = path.length - 1;
    if (typeof path[last] === 'number') path[last]++;
    each(path, line + 1, text, number);
  };
  /** @type {(first: string | number) => (offset: number, length: number, line: number) => void} */
  const begin = (first) => (_, __, line) => {
    next(line);
    if (path.push(first) > DEEPEST) throw new ReadError('the JSON is nested too deeply.', line + 1);
  };
  visit(
    document,
    {
      onArrayBegin: begin(-1),
      onObjectBegin: begin(''),
      onArrayEnd: () => void path.pop(),
      onObjectEnd: () => void path.pop(),
      onObjectProperty: (key) => void (path[path.length - 1] = key),
      onLiteralValue(value, offset, length, line) {
        checkCount(++count, 'cells');
        if (count % 65_536 === 0) progress?.(offset / document.length);
        const number = typeof value === 'number';
        next(
          line,
          number
            ? document.slice(offset, offset + length)
            : String(value ?? '')
                .replaceAll('\0', '')
                .trim(),
          number,
        );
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
}

/** @param {Path} steps */
const nameOf = (steps) =>
  steps
    .map((step) => (typeof step === 'number' ? `item ${step + 1}` : step))
    .join('.')
    .slice(-200);

/**
 * A value's row is the first index in its path, and its column is the rest of the path.
 * @param {Values} values
 */
function readLists(values) {
  /** @type {Map<string, Cells>} */
  const columns = new Map();
  /** The line of each row of the present list. */
  let lines = new Numbers();
  values((path, line, text, number) => {
    const at = path.findIndex((step) => typeof step === 'number');
    if (at < 0) return;
    const row = Number(path[at]);
    if (at === path.length - 1) {
      if (row === 0) lines = new Numbers();
      lines.push(line);
    }
    if (!text) return;
    const name = nameOf(path.filter((_, k) => k !== at)) || LIST_NAME;
    let column = columns.get(name);
    if (!column) checkCount(columns.set(name, (column = new Cells(name, lines))).size, 'columns');
    if (column.rows.values[column.rows.length - 1] >= row)
      throw new ReadError('a record has the same field twice.', line);
    column.add(row, text);
    if (number && text.includes('.')) column.decimal = '.';
  });
  return [...columns.values()];
}

/**
 * An object of values, or of objects of values. Of two levels of keys, the rows are those that are
 * numbers or dates, or else the more numerous.
 * @param {Values} values
 */
function readKeyed(values) {
  /** @type {Map<string | number, number>[]} */
  const levels = [new Map(), new Map()];
  values((path, _, text) => {
    if (text !== undefined)
      levels.forEach((keys, k) => k in path && !keys.has(path[k]) && keys.set(path[k], keys.size));
  });
  const [outer, inner] = levels.map((keys) => isData(String(keys.keys().next().value ?? '')));
  const at =
    levels[1].size === 0 || (outer === inner ? !outer && levels[0].size > levels[1].size : outer)
      ? 0
      : 1;
  const rows = levels[at];
  const lines = new Numbers();
  /** @type {Map<string, { row: number, text: string }[]>} */
  const found = new Map();
  values((path, line, text) => {
    const row = rows.get(path[at]);
    if (row === undefined || text === undefined) return;
    if (row === lines.length) lines.push(line);
    const name = nameOf(path.filter((_, k) => k !== at)) || LIST_NAME;
    if (!found.has(name)) checkCount(found.set(name, []).size, 'columns');
    found.get(name)?.push({ row, text });
  });
  found.set(
    '(keys)',
    Array.from(rows, ([key, row]) => ({ row, text: String(key).replaceAll('\0', '') })),
  );
  const columns = Array.from(found, ([name, cells]) => {
    const column = Object.assign(new Cells(name, lines), { decimal: /** @type {const} */ ('.') });
    for (const { row, text } of cells.sort((a, b) => a.row - b.row)) column.add(row, text);
    return column;
  });
  // Keys that merely count the rows are not worth offering.
  return [...rows.keys()].every((key, row) => key === String(row)) ? columns.slice(0, -1) : columns;
}

/** @param {Values} values */
function holdsOnlyRows(values) {
  let only = true;
  values(
    (path, _, text) =>
      (only &&= text === undefined ? path.length < 2 : typeof path[1] === 'number'),
  );
  return only;
}

/**
 * A list of lists of values is a table like any other, and may have a header.
 * @param {Values} values
 * @returns {import('../table/layout.js').Rows}
 */
function asRows(values) {
  return (visitRow) => {
    /** @type {import('../table/rows.js').Row} */
    let row = { cells: [], line: 0 };
    const flush = () => row.cells.some(Boolean) && visitRow(row);
    values((path, _, text) => {
      if (path.length === 2) row.cells.push(text ?? '');
      if (path.length !== 1) return;
      flush();
      row = { cells: [], line: Number(path[0]) + 1 };
    });
    flush();
  };
}

/**
 * @param {string} text
 * @param {import('../read-error.js').ReadOptions} options
 * @param {(share: number) => void} [progress]
 * @returns {Sheet}
 */
export function readJson(text, options, progress) {
  const listed = isJsonLines(text) ? `[${text.replace(/([\]}])[ \t]*$/gm, '$1,')}]` : text;
  // Python writes NaN for a missing value.
  const document = listed.includes('NaN')
    ? listed.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\bNaN\b/g, (_, string) => string ?? 'null')
    : listed;
  const values = (/** @type {Visitor} */ each) => walk(document, each, progress);
  if (/^\s*\[\s*\[/.test(document) && holdsOnlyRows(values)) {
    const sheet = readRows(asRows(values), options);
    for (const column of sheet.columns) column.decimal = '.';
    return { ...sheet, notes: [...sheet.notes, 'Lines are counted as the rows of the list.'] };
  }
  const columns = readLists(values);
  if (!columns.some(({ hasDigit }) => hasDigit)) return { columns: readKeyed(values), notes: [] };
  // pandas can write the names apart from the data.
  const names = columns.find(({ name }) => name === 'columns')?.texts() ?? [];
  const parted = columns.filter(({ name }) => /^data\.item \d+$/.test(name));
  for (const column of parted)
    column.name = names[Number(column.name.split(' ')[1]) - 1] ?? column.name;
  const rest = columns.filter(
    ({ name }) => !(parted.length > 0 && name === 'columns') && !name.startsWith('schema.'),
  );
  return { columns: [...new Set([...parted, ...rest])], notes: [] };
}
