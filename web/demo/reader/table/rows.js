// Delimited text to rows of cells, a part of the text at a time.
import Papa from 'papaparse';
import { isKnownValue, classify } from '../cell/classify.js';
import { splitDate, splitTime } from '../cell/dates.js';
import { isNumber, splitUnit } from '../cell/numbers.js';
import { ReadError } from '../read-error.js';

/**
 * @typedef {object} Row
 * @property {string[]} cells
 * @property {number} line
 * @property {string[]} [formats] The number format of each cell that a workbook stores as other than text.
 * @property {boolean} [spaced] Whether spaces separate its cells.
 * @property {number[]} [spans] Then how many words each has, unless each has one.
 */

const CHUNK = 1 << 13;
const MOST_WORDS = 8;

/**
 * How many of these words, from the first, make one value.
 * @param {string[]} words
 */
function spanOf(words) {
  if (
    words.length === 1 ||
    /^("|[-+–−]$)/.test(words[0]) ||
    (isNumber(words[0]) && isNumber(words[1]))
  )
    return 1;
  for (let count = words.length; count > 1; count--) {
    const text = words.slice(0, count).join(' ');
    const { rest, clock } = splitTime(text);
    const timeFirst = clock && rest && text.startsWith(clock);
    const grouped = /^\S+ \d{3}/.test(text) && isNumber(splitUnit(text)[0]);
    if (!grouped && !timeFirst && isKnownValue(text) && !hasShortYear(text)) return count;
  }
  return 1;
}

/**
 * In "3 May 12", the last number is more likely a column of its own than a year.
 * @param {string} text
 */
function hasShortYear(text) {
  const date = splitDate(text);
  return Boolean(date?.month && !/\d{4}/.test(text) && / \d\d?$/.test(splitTime(text).rest));
}

/** @param {string} cell */
const unquoted = (cell) => (/^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);

/**
 * Words that are one space apart make one cell if they are one value, or in a row of data, one name.
 * @param {string} line
 * @returns {Omit<Row, 'line'>}
 */
function splitWords(line) {
  const found = [...line.matchAll(/("[^"]*(?:""[^"]*)*"(?=\s|$)|[^ \t]+)( (?![ \t]))?/g)];
  const words = found.map(([, word]) => word);
  if (!/[a-z:%°]/i.test(line)) return { cells: words.map(unquoted) };
  const isName = (/** @type {number} */ k) =>
    !words[k].startsWith('"') && classify(words[k]) === 'word';
  const data = words.some(isKnownValue);
  /** @param {number} start */
  const near = (start) => {
    const apart = found.slice(start, start + MOST_WORDS).findIndex(([, , space]) => !space);
    return words.slice(start, start + (apart + 1 || MOST_WORDS));
  };
  /** @type {string[]} */
  const cells = [];
  /** @type {number[]} */
  const spans = [];
  for (let start = 0, end; start < words.length; start = end) {
    end = start + spanOf(near(start));
    const name = data && end === start + 1 && isName(start);
    while (
      name &&
      end < words.length &&
      found[end - 1][2] &&
      isName(end) &&
      spanOf(near(end)) === 1
    )
      end++;
    cells.push(unquoted(words.slice(start, end).join(' ')));
    spans.push(end - start);
  }
  return { cells, spans };
}

/**
 * The parser sees a quotation mark only at the very edge of a field.
 * @param {string} text
 * @param {string} delimiter
 */
function closeUpQuotes(text, delimiter) {
  if (!text.includes(' "')) return text;
  const mark = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  return text.replace(
    new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*") *(?=${mark}|$)`, 'gmu'),
    '$1$2',
  );
}

/**
 * @param {string} text
 * @param {(row: Row) => void} visit
 * @param {(share: number) => void} [progress]
 */
function eachSpacedRow(text, visit, progress) {
  // A line goes on past its end only within a quoted field.
  const whole = /(?:(?<!\S)"[^"]*(?:""[^"]*)*"(?!\S)|[^\n])*/y;
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = text.indexOf('\n', start) + 1 || text.length + 1;
    const quoted = end - start < 1e5 && text.slice(start, end).includes('"');
    whole.lastIndex = start;
    if (quoted && whole.test(text)) end = whole.lastIndex + 1;
    const row = splitWords(text.slice(start, end - 1));
    if (row.cells.some(Boolean)) visit({ ...row, line, spaced: true });
    if (line % 4096 === 0) progress?.(end / text.length);
    if (quoted) line += text.slice(start, end - 1).split('\n').length - 1;
    start = end;
  }
}

/**
 * Visits each row that is not blank.
 * @param {string} text
 * @param {string} delimiter '' for one value a line, and ' ' for any run of spaces.
 * @param {(row: Row) => void} visit
 * @param {{ progress?: (share: number) => void, verbatim?: boolean }} [options] `verbatim` trims nothing.
 */
export function eachRow(text, delimiter, visit, { progress, verbatim } = {}) {
  if (delimiter === ' ') return eachSpacedRow(text, visit, progress);
  const source = verbatim ? text : closeUpQuotes(text, delimiter || '\0');
  const quoted = source.includes('"');
  const parser = new Papa.Parser({ delimiter: delimiter || '\0', newline: '\n' });
  // A part that holds no whole row is tried again at twice the size.
  for (let start = 0, size = CHUNK, line = 1; start < source.length;) {
    const last = start + size >= source.length;
    const { data, errors, meta } = parser.parse(source.slice(start, start + size), 0, !last);
    for (let k = 0; k < data.length; k++, line++) {
      if (errors[0]?.row === k)
        throw new ReadError('a quotation mark is not closed where its field ends.', line);
      const row = { cells: /** @type {string[]} */ (data[k]), line };
      let filled = false;
      for (let c = 0; c < row.cells.length; c++) {
        if (quoted && row.cells[c].includes('\n')) line += row.cells[c].split('\n').length - 1;
        if (!verbatim) row.cells[c] = row.cells[c].trim();
        filled ||= row.cells[c] !== '';
      }
      if (filled) visit(row);
    }
    [start, size] = last
      ? [source.length, 0]
      : [start + meta.cursor, meta.cursor > 0 ? CHUNK : 2 * size];
    progress?.(start / source.length);
  }
}

/** @param {Row} row */
export const extentOf = ({ cells }) => cells.findLastIndex(Boolean) + 1;

/**
 * A comment, or a rule drawn across a table.
 * @param {Row} row
 */
export function isRemark({ cells }) {
  const first = cells[0] || (cells[1] ?? '');
  if (cells[0][0] === '#') {
    return (
      /^#(\s|#)/.test(first) || (extentOf({ cells, line: 0 }) === 1 && classify(first) === 'word')
    );
  }
  return (
    /^[:+]?[-=─]{2}/.test(first) &&
    /[-=─]{3}|:-|-:/.test(cells.join()) &&
    cells.every((cell) => /^[-=─:+ ]*$/.test(cell))
  );
}
