// CSV, TSV and plain text: finds the header and the columns among the rows.
import { findDelimiter } from './delimiter.js';
import { ReadError, listLines, quote } from './read-error.js';
import { splitRows } from './rows.js';
import { isData } from './values.js';

/** @import { Column, ReadOptions, Table } from './read-error.js' */
/** @import { Row } from './rows.js' */

/** A title and a header lie within this many rows of the top. */
const TOP = 12;

const filled = (/** @type {Row} */ row) => row.cells.filter(Boolean).length;
const extent = (/** @type {Row} */ row) => row.cells.findLastIndex(Boolean) + 1;
const isLabels = (/** @type {Row} */ row) => !row.cells.some(isData);

/** @param {Row} row */
function isComment(row) {
  const [first] = row.cells;
  return /^#\s/.test(first) || (first.startsWith('#') && filled(row) === 1 && !isData(first));
}

/**
 * @param {Row[]} rows
 * @returns {{ header: Row | null, start: number }} The data begin at row `start`.
 */
function findHeader(rows) {
  const top = rows.slice(0, TOP);
  const widths = rows
    .slice(0, 200)
    .filter((row) => !isLabels(row))
    .map(filled)
    .sort((a, b) => a - b);
  const width = widths[widths.length >> 1] ?? 1;
  const start = Math.max(
    0,
    top.findIndex((row) => !isLabels(row)),
  );
  if (width === 1 && (start === 0 || filled(top[start - 1]) === 1)) {
    // A spoilt first value, such as "12x", or "about 12" under a header, must not pass for a name.
    const above = top[start - 1]?.cells.find(Boolean) ?? '';
    const spoilt = /^[-+]?\.?\d\S*$/.test(above) || (start > 1 && above.split(' ').some(isData));
    const first = spoilt ? start - 1 : start;
    return { header: top[first - 1] ?? null, start: first };
  }

  // A header names about as many columns as the data fill. What lies above it is words, or is narrower.
  const at = top.findIndex(
    (row, k) =>
      isLabels(row) &&
      extent(row) >= width &&
      k + 1 < rows.length &&
      top.slice(0, k).every((above) => isLabels(above) || filled(above) < filled(row)),
  );
  if (at >= 0) return { header: top[at], start: at + 1 };
  // Some of the names may be numbers, such as years.
  const [first, ...rest] = top.slice(start);
  const names = (/** @type {string} */ cell, /** @type {number} */ c) =>
    cell !== '' &&
    !isData(cell) &&
    rest.length > 0 &&
    rest.every((row) => isData(row.cells[c] ?? ''));
  return first.cells.some(names) ? { header: first, start: start + 1 } : { header: null, start };
}

/**
 * @param {Row[]} rows
 * @param {Row | null} header
 * @returns {Column[]}
 */
function columnsOf(rows, header) {
  const all = () =>
    rows.flatMap(({ cells, line }) => cells.filter(Boolean).map((text) => ({ text, line })));
  const width = header
    ? header.cells.length
    : rows.reduce((most, row) => Math.max(most, extent(row)), 0);
  const ragged = rows.some((row) => row.cells.length !== rows[0].cells.length);
  // Numbers that are simply listed, on one line or wrapped over several, are not columns.
  if (
    !header &&
    (rows.length === 1 ||
      width > 1000 ||
      (ragged && rows.every((row) => row.cells.filter(Boolean).every(isData))))
  ) {
    return [{ name: 'Numbers', cells: all() }];
  }
  const wide = rows.find((row) => extent(row) > width);
  if (wide) {
    throw new ReadError(
      `there are ${extent(wide)} fields, but the header has ${width}. Put quotation marks around a value that holds the separator.`,
      wide.line,
    );
  }
  if (width * rows.length > 2e7)
    throw new ReadError('The table has too many cells. Keep the column that you need.');
  return Array.from({ length: width }, (_, c) => ({
    name: header?.cells[c] || `Column ${c + 1}`,
    cells: rows.map(({ cells, line }) => ({ text: cells[c] ?? '', line })),
  }));
}

/**
 * @param {string} text
 * @param {ReadOptions} options
 * @returns {Table}
 */
export function readDelimited(text, options) {
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(text); // how Excel is told
  const body = text.slice(declared?.[0].length ?? 0);
  const delimiter = options.delimiter ?? declared?.[1] ?? findDelimiter(body);
  const everyRow = splitRows(body, delimiter);
  const comment = (/** @type {Row} */ row) =>
    isComment(row) || (delimiter === ' ' && row.cells[0] === '#');
  const rows = everyRow.filter((row) => !comment(row));
  if (rows.length === 0) return { columns: [], notes: [] };

  const { header, start } = findHeader(rows);
  const data = rows.slice(start);
  const last = data[data.length - 1];
  const total =
    data.length > 1 && /^((grand )?totals?|sum)\b:?$/i.test(last.cells.find(Boolean) ?? '');
  if (total) data.pop();

  const notes = [];
  const comments = everyRow.filter(comment).map(({ line }) => line);
  const titles = rows.slice(0, header ? start - 1 : start).map(({ line }) => line);
  if (titles.length > 0) notes.push(`Skipped ${listLines(titles)} as a title.`);
  if (header)
    notes.push(`Took line ${header.line}, ${quote(header.cells.join(', '))}, as the header.`);
  if (comments.length > 0) notes.push(`Skipped comments on ${listLines(comments)}.`);
  if (total) notes.push(`Skipped the total on line ${last.line}.`);

  // Semicolons, or a decimal comma anywhere, mark a file from where 1.234 can mean 1234.
  const wary =
    delimiter === ';' ||
    data
      .slice(0, 200)
      .some(({ cells }) => cells.some((cell) => /^-?\d+,(\d\d?|\d{4,})$/.test(cell)));
  return { columns: columnsOf(data, header).map((column) => ({ ...column, wary })), notes };
}
