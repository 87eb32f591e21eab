// Delimited text to rows of cells, a part of the text at a time.
import Papa from 'papaparse';
import { isKnownValue, classify } from '../cell/classify.js';
import { splitDate, splitTime } from '../cell/dates.js';
import { isNumber, splitUnit } from '../cell/numbers.js';
import { ReadError } from '../read-error.js';
import { closeUpQuotes, splitBareQuotes } from './quotes.js';

/**
 * @typedef {object} Row
 * @property {string[]} cells
 * @property {number} line
 * @property {string[]} [formats] The number format of each cell that a workbook stores as other than text.
 * @property {boolean} [spaced] Whether spaces separate its cells.
 * @property {number[]} [spans] Then how many words each has, unless each has one.
 */

const CHUNK = 1 << 13;
/** After a fault, the next may be near, and all that was parsed beyond it is parsed again. */
const SMALL_CHUNK = 1 << 8;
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
  const mark = delimiter || '\0';
  const source = verbatim ? text : closeUpQuotes(text, mark);
  const quoted = source.includes('"');
  const parser = new Papa.Parser({ delimiter: mark, newline: '\n' });
  let start = 0;
  let size = CHUNK;
  let line = 1;

  /** @param {string[]} cells */
  function emit(cells) {
    const lineCount = quoted ? linesIn(cells) : 1;
    if (!verbatim) for (let c = 0; c < cells.length; c++) cells[c] = cells[c].trim();
    if (cells.some(Boolean)) visit({ cells, line });
    line += lineCount;
  }

  while (start < source.length) {
    const isLast = start + size >= source.length;
    // Unless the part is the last, the parser leaves out the row that its end cuts short.
    const { data, errors, meta } = parser.parse(source.slice(start, start + size), 0, !isLast);
    const soundRows = data.slice(0, errors[0]?.row);
    const firstLine = line;
    for (const cells of soundRows) emit(cells);
    if (soundRows.length < data.length) {
      // The next line has a quotation mark out of place. It is read by itself.
      for (let k = firstLine; k < line; k++) start = source.indexOf('\n', start) + 1;
      const end = source.indexOf('\n', start) + 1 || source.length + 1;
      const cells = splitBareQuotes(source.slice(start, end - 1), mark);
      if (!cells) throw new ReadError('a quotation mark is not closed where its field ends.', line);
      emit(cells);
      start = end;
      size = SMALL_CHUNK;
    } else {
      start = isLast ? source.length : start + meta.cursor;
      // A part that held no whole row is tried again at twice the size.
      size = meta.cursor > 0 ? Math.min(2 * size, CHUNK) : 2 * size;
    }
    progress?.(start / source.length);
  }
}

/**
 * How many lines a row takes, since a quoted field may hold line ends.
 * @param {string[]} cells
 */
export function linesIn(cells) {
  let count = 1;
  for (const cell of cells) if (cell.includes('\n')) count += cell.split('\n').length - 1;
  return count;
}

/**
 * How many cells a row has, without the empty ones at its end.
 * @param {Pick<Row, 'cells'>} row
 */
export const extentOf = ({ cells }) => cells.findLastIndex(Boolean) + 1;

/**
 * A # also starts #N/A, #7 and a heading such as #id. So a comment has a space or another # after it,
 * or is only words.
 * @param {Row} row
 */
function isComment(row) {
  const [first] = row.cells;
  if (!first.startsWith('#')) return false;
  return /^#[\s#]/.test(first) || (extentOf(row) === 1 && classify(first) === 'word');
}

const STARTS_AS_RULE = /^[:+]?[-=─]{2}/;
const ONLY_RULE_MARKS = /^[-=─:+ ]*$/;
/** Two dashes alone stand for a missing value. A rule is longer, or has Markdown's colon. */
const SURELY_RULE = /[-=─]{3}|:-|-:/;

/**
 * A line that is drawn across a table. After a Markdown table's first bar, it starts in the second cell.
 * @param {Row} row
 */
function isRule({ cells }) {
  return (
    STARTS_AS_RULE.test(cells[0] || (cells[1] ?? '')) &&
    cells.every((cell) => ONLY_RULE_MARKS.test(cell)) &&
    SURELY_RULE.test(cells.join())
  );
}

/** @param {Row} row */
export const isRemark = (row) => isComment(row) || isRule(row);
