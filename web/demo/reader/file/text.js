// Any text or text file, as a sheet of columns.
import { checkCount } from '../base/limits.js';
import { hasDecimalCommas } from '../column/number-column.js';
import { ReadError } from '../read-error.js';
import { readRows } from '../table/layout.js';
import { eachRow } from '../table/rows.js';
import { findSeparator } from '../table/separator.js';
import { logChoices, readLog, withJoined } from '../table/timestamps.js';
import { tidy } from './decode.js';
import { readJson } from './json.js';
import { printedArray, printedTable } from './printed.js';

/** @import { Sheet } from '../table/layout.js' */
/** @import { ReadOptions } from '../read-error.js' */

/**
 * Counts the fields that hold something, before any is made. Short ones take far more room once parsed.
 * @param {string} text
 * @param {string} delimiter
 */
function checkCells(text, delimiter) {
  if (text.length < 16e6) return;
  const field = new RegExp(
    `(?:"[^"]*"|[^"\\n\\u{${(delimiter.codePointAt(0) ?? 0).toString(16)}}]+)+`,
    'gu',
  );
  for (let cells = 1; field.test(text); cells++) checkCount(cells, 'cells');
}

/**
 * @param {string} text
 * @param {ReadOptions} options
 * @param {(share: number) => void} [progress]
 * @returns {Sheet}
 */
function readDelimited(text, options, progress) {
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(text); // how Excel is told
  const body = printedTable(text.slice(declared?.[0].length ?? 0));
  const delimiter = options.delimiter ?? declared?.[1] ?? findSeparator(body);
  checkCells(body, delimiter);
  // One very long line is a list, and too wide to be tried as a table.
  const long = body.length > 20_000 && !body.trim().includes('\n');
  const layout = options.layout ?? (long ? 'list' : undefined);
  const sheet = readRows(
    (visit) => eachRow(body, delimiter, visit, { progress }),
    { ...options, layout },
    delimiter,
  );
  // Semicolons, or a decimal comma anywhere, mark a file from where 1.234 can mean 1234.
  const wary = delimiter === ';' || hasDecimalCommas(sheet.columns);
  for (const column of sheet.columns) column.wary = wary;
  return { ...sheet, used: { ...sheet.used, delimiter } };
}

/**
 * @param {string} decoded
 * @param {ReadOptions} options
 * @param {(share: number) => void} [progress]
 * @returns {Sheet}
 */
export function readText(decoded, options, progress) {
  const text = tidy(decoded);
  if (options.log) return readLog(text);
  const json = /^\s*(\/[/*]|\{|\[\s*[-\d"[\]{/n])/.test(text);
  // Commas between plain numbers are JSON, which has its own notion of a line and a number.
  const unlikeJson =
    !json || !text.includes(',') || /\d\.[\s,\]]|[\s,[](\.|\+|nan|NaN|None|np\.)/.test(text);
  const printed =
    unlikeJson && /^\s*(\[|c\(|(np\.)?(array|tensor)\()/.test(text) ? printedArray(text) : null;
  try {
    const sheet =
      json && !printed
        ? readJson(text, options, progress)
        : readDelimited(printed?.text ?? text, { ...printed?.options, ...options }, progress);
    if (printed) for (const column of sheet.columns) column.decimal = '.';
    const loose = ['', ' '].includes(sheet.used?.delimiter ?? ',') || sheet.used?.header === 0;
    const offers = [...(sheet.offers ?? []), ...(loose ? logChoices(text) : [])];
    return withJoined({ ...sheet, offers }, options);
  } catch (error) {
    if (error instanceof ReadError) error.choices = [...error.choices, ...logChoices(text)];
    throw error;
  }
}
