// Reads positions from a file or from pasted text. It needs no DOM, so Node can import it.
//
//   const { columns, notes } = readTable(bytes);
//   const { points, axis, notes: more } = readColumn(columns[0]);
//
// Either throws a ReadError. Whatever is skipped or assumed is told in the notes.
import { decode, tidy } from './decode.js';
import { readDelimited } from './delimited.js';
import { readJson } from './json.js';
import { ReadError, quote } from './read-error.js';

export { readColumn } from './column.js';
export { ReadError };

const MOST_MEGABYTES = 32;
const MOST_LINES = 2_100_000;
const MOST_FIELDS = 8_000_000;

/**
 * Call it with a file's size before reading the file.
 * @param {number} bytes
 */
export function checkSize(bytes) {
  if (bytes <= MOST_MEGABYTES * 1e6) return;
  throw new ReadError(
    `The input is ${Math.ceil(bytes / 1e5) / 10} MB, and the limit is ${MOST_MEGABYTES} MB.`,
  );
}

/**
 * Short fields take far more memory once parsed than on disk, so they are counted first, roughly.
 * @param {string} text
 */
function checkCounts(text) {
  let lines = 0;
  let fields = 0;
  for (let k = 0; k < text.length; k++) {
    const char = text[k];
    if (char === '\n') lines++;
    else if (char === ',' || char === ';' || char === '\t' || char === '|') fields++;
    else if (char === ' ' && text[k - 1] >= '0') fields++;
  }
  if (lines <= MOST_LINES && fields <= MOST_FIELDS) return;
  const [most, what] = lines > MOST_LINES ? [MOST_LINES, 'lines'] : [MOST_FIELDS, 'fields'];
  throw new ReadError(
    `There are more than ${most.toLocaleString('en-US')} ${what}, which is too many for this page.`,
  );
}

/**
 * @param {Uint8Array | string} input
 * @param {import('./read-error.js').ReadOptions} [options]
 * @returns {import('./read-error.js').Table} Only the columns that have a digit in them.
 */
export function readTable(input, options = {}) {
  checkSize(input.length);
  const decoded = typeof input === 'string' ? { text: input, notes: [] } : decode(input);
  const text = tidy(decoded.text);
  checkCounts(text);
  const json = /^\s*(\/[/*]|\{|\[\s*[-\d"[\]{/n])/.test(text);
  const table = json ? readJson(text) : readDelimited(text, options);
  const columns = table.columns.filter(({ cells }) =>
    cells.some((cell) => /\p{Nd}/u.test(cell.text)),
  );
  if (columns.length === 0) {
    const cell = table.columns[0]?.cells.find((each) => each.text);
    if (!cell) throw new ReadError('There are no numbers here.');
    throw new ReadError(`${quote(cell.text)} is not a number, and no other cell is.`, cell.line);
  }
  return { columns, notes: [...decoded.notes, ...table.notes] };
}
