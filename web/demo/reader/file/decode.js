// Bytes to text, whatever a spreadsheet or an editor saved them as.
import { ReadError } from '../read-error.js';

/** The characters from 0x80 on, which some versions of Node decode as Latin-1's controls. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** @param {Uint8Array} bytes */
function wideEncoding(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, digits and line ends still leave every other byte 0.
  const start = bytes.subarray(0, 4000);
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, k) => byte === 0 && k % 2 === parity).length,
  );
  if (Math.max(even, odd) <= start.length / 8) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * An .xlsx or .ods file is a zip archive. What is named .xls is a compound file, or from many banks,
 * a table in HTML or in Excel's XML.
 * @param {Uint8Array} bytes
 */
export function workbookKindOf(bytes) {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') return 'zip';
  if (start === '\xd0\xcf\x11\xe0') return 'xls';
  const head = new TextDecoder().decode(bytes.subarray(0, 1000));
  return /^\s*<(\?xml|!doctype html|html|table|meta|Workbook)\b/i.test(head) ? 'markup' : undefined;
}

/** @param {Uint8Array} bytes */
export function decode(bytes) {
  const kind = workbookKindOf(bytes);
  if (kind === 'zip' || kind === 'xls') {
    throw new ReadError(
      'This is a workbook or an archive. Save the sheet as CSV, or use readWorkbook.',
    );
  }
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), notes: [] };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), notes: [] };
  } catch {
    // Digits are the same in every legacy code page, so a wrong guess can only garble names.
    const notes = ['The file is not UTF-8, so it was read as Windows-1252.'];
    const text = new TextDecoder('windows-1252').decode(bytes);
    return { text: text.replace(/[\x80-\x9f]/g, (c) => WINDOWS[c.charCodeAt(0) - 128]), notes };
  }
}

/**
 * One kind of line end, without the marks that editors leave unseen or the fence of a code block.
 * @param {string} text
 */
export function tidy(text) {
  if (text.includes('\0')) {
    throw new ReadError(
      'This is not text in UTF-8, UTF-16 or a code page. Save it as CSV, in UTF-8.',
    );
  }
  const clean = text.replace(/\r{1,2}\n|\r/g, '\n').replace(/[\ufeff\u200b\u200e\u200f]/g, '');
  return (clean.endsWith('\x1a') ? clean.slice(0, -1) : clean).replace(/^```\w*$/gm, '');
}
