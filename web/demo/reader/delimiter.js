// What separates the values of a text. A parser's own guess will not do: a comma or a space may also
// be part of a number.
import { ReadError, quote } from './read-error.js';
import { isValue } from './values.js';

const SAMPLE_LINES = 300;

/** @typedef {{ text: string, line: number }} Line */

/**
 * The first lines that hold something, with each quoted field reduced to a stand-in.
 * @param {string} text
 * @returns {Line[]}
 */
function sample(text) {
  const standIn = (/** @type {string} */ field) =>
    (isValue(field.slice(1, -1)) ? '0' : 'q') + field.replace(/[^\n]/g, '');
  return text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, standIn)
    .split('\n')
    .map((each, k) => ({ text: each, line: k + 1 }))
    .filter((each) => each.text.trim() && !/^#(\s|$)/.test(each.text))
    .slice(0, SAMPLE_LINES);
}

/**
 * For lines that each read as one value: whether their commas or spaces separate columns after all.
 * @param {Line[]} lines
 * @param {string | undefined} header
 */
function withinValues(lines, header) {
  const comma = lines.find(({ text }) => text.includes(','));
  const doubtful = comma ?? lines.find(({ text }) => /\d \d{3}/.test(text));
  if (!doubtful) return '';
  const mark = comma ? ',' : ' ';
  if (header !== undefined && !header.trim().includes(mark)) return '';
  if (header !== undefined && comma) return ',';
  if (lines.length === 1 && (!comma || /^[^,]*(,[^,]*){2,}$/.test(comma.text))) return mark;
  throw new ReadError(
    `${quote(doubtful.text.trim())} could be one number or several.`,
    doubtful.line,
    [
      { label: 'One number a line', options: { delimiter: '' } },
      { label: `${comma ? 'Commas' : 'Spaces'} separate numbers`, options: { delimiter: mark } },
    ],
  );
}

/**
 * @param {string} text
 * @returns {string} '' for one value a line, and ' ' for any run of spaces.
 */
export function findDelimiter(text) {
  const lines = sample(text);
  // Titles and headers come first, and have words in them.
  const start = Math.max(
    0,
    lines.findIndex(({ text: each }) => !/\p{L}/u.test(each) || isValue(each.trim())),
  );
  const body = lines.slice(start <= 10 ? start : 0);
  const most = (/** @type {(text: string) => boolean} */ test) =>
    2 * body.filter((each) => test(each.text)).length >= body.length;

  const plain = ['\t', ';', '|'].find((mark) => most((each) => each.trim().includes(mark)));
  if (plain && (plain !== '\t' || !most((each) => /,\t|\t,/.test(each)))) return plain;
  const values = body.filter((each) => isValue(each.text.trim()));
  if (2 * values.length > body.length) return withinValues(values, lines[start - 1]?.text);
  const words = (/** @type {string} */ each) => each.trim().split(/\s+/);
  // As in "1,5 2,5". In "1, 2" the comma is at the edge of a word, and separates.
  const number = (/** @type {string} */ word) => isValue(word) && !word.startsWith(',');
  if (most((each) => words(each).length > 1 && words(each).every(number))) return ' ';
  if (most((each) => each.includes(','))) return ',';
  if (lines[start - 1]?.text.includes('\t')) return '\t';
  return most((each) => words(each).length > 1 && words(each).some(isValue)) ? ' ' : '';
}
