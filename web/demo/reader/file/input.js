// Opens a file or pasted text. The workbench's Session and index.js both read through this.
import { checkSize } from '../base/limits.js';
import { ReadError, quote } from '../read-error.js';
import { workbookKindOf } from './decode.js';
import { readText, textOf } from './text.js';

/**
 * @typedef {object} Input
 * @property {(options: import('../read-error.js').ReadOptions) => import('../table/layout.js').Sheet} read
 * @property {string} [text] Unless it is a workbook.
 * @property {string[]} [sheets] If it is one.
 */

/**
 * @param {Uint8Array | string} input
 * @param {(share: number) => void} [progress]
 * @returns {Input}
 */
export function openText(input, progress) {
  const decoded = textOf(input);
  return { text: decoded.text, read: (options) => readText(decoded, options, progress) };
}

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<Input & { sheets: string[] }>}
 */
export async function openWorkbook(bytes) {
  checkSize(bytes.length);
  const { Workbook } = await import('./workbook.js');
  return new Workbook(bytes);
}

/**
 * @param {Blob | string} given
 * @param {(share: number) => void} [progress]
 * @returns {Promise<Input>}
 */
export async function openAny(given, progress) {
  if (typeof given === 'string') return openText(given, progress);
  checkSize(given.size);
  const bytes = new Uint8Array(await given.arrayBuffer());
  return workbookKindOf(bytes) ? openWorkbook(bytes) : openText(bytes, progress);
}

/**
 * Refuses a sheet in which no cell has a digit.
 * @param {import('../table/layout.js').Sheet} sheet
 */
export function checkHasNumbers({ columns }) {
  if (columns.some(({ hasDigit }) => hasDigit)) return;
  const cell = columns[0]?.list(100).find(({ text }) => text);
  if (!cell) throw new ReadError('There are no numbers here.');
  throw new ReadError(`${quote(cell.text)} is not a number, and no other cell is.`, cell.line);
}
