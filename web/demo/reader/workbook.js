// An .xlsx workbook. Only a caller that has one loads this file, and with it the libraries.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { readRows } from './layout.js';
import { LIMITS, checkSize } from './limits.js';
import { ReadError } from './read-error.js';

/** @typedef {{ sheet: string, data: unknown[][] }[]} Workbook */

/** Spreadsheets count days from here. A count of under 60 is a time, and no date. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

/**
 * The library fills in a sheet's whole rectangle. So cells that have only a format are taken out,
 * and a rectangle that is still too large is refused.
 * @param {Uint8Array} xml
 */
function bounded(xml) {
  const text = strFromU8(xml)
    .replace(/<(\w+:)?c( [^<>]*)?\/>/g, '')
    .replace(/<(\w+:)?(row|dimension)( [^<>]*)?(\/>|><\/\1row>)/g, '');
  const far = { row: 0, column: 0, letters: '' };
  for (const [, letters = '', row] of text.matchAll(
    /<(?:\w+:)?(?:c|row) (?:[^<>]* )?r=["']([A-Z]*)(\d+)["']/g,
  )) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    if (column > far.column) Object.assign(far, { column, letters });
    far.row = Math.max(far.row, Number(row));
  }
  return {
    xml: strToU8(text),
    area: far.row * Math.max(4, far.column),
    corner: `${far.letters}${far.row}`,
  };
}

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<Workbook>}
 */
export async function openWorkbook(bytes) {
  checkSize(bytes.length);
  try {
    // Sizes are read from the archive's list, before anything is unpacked, and nothing grows past its own.
    const wanted = (/** @type {{ name: string }} */ { name }) => /\.(xml|rels)$/.test(name);
    let size = 0;
    unzipSync(bytes, {
      filter(file) {
        if (wanted(file)) size += file.originalSize >>> 0;
        return false;
      },
    });
    if (size > LIMITS.unpacked) {
      throw new ReadError(
        `The workbook unpacks to ${Math.ceil(size / 1e6)} MB, and the limit is ${LIMITS.unpacked / 1e6} MB.`,
      );
    }
    const files = unzipSync(bytes, { filter: wanted });
    let room = 2 * LIMITS.cells;
    for (const name of Object.keys(files).filter((each) => each.endsWith('.xml'))) {
      const { xml, area, corner } = bounded(files[name]);
      files[name] = xml;
      if ((room -= area) < 0) {
        throw new ReadError(
          `A sheet reaches cell ${corner}, which is too far for this page. Save it as CSV.`,
        );
      }
    }
    return await readSheets(new Uint8Array(zipSync(files, { level: 0 })).buffer, {
      parseNumber: Number,
    });
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(
      'This is not an .xlsx workbook, or it is damaged. Save the sheet as CSV, and choose that.',
    );
  }
}

/** @param {unknown} value */
function textOf(value) {
  if (!(value instanceof Date))
    return String(value ?? '')
      .replaceAll('\0', '')
      .trim();
  if (Number.isNaN(+value)) return '#DATE!';
  // Days are stored as fractions, which leaves a time a hair short.
  const time =
    Math.abs(+value - 1e3 * Math.round(+value / 1e3)) <= 1
      ? 1e3 * Math.round(+value / 1e3)
      : +value;
  const text = new Date(time).toISOString().replace(/(\.000)?Z$/, '');
  const days = Math.floor((time - DAY_ZERO) / 864e5);
  if (days >= 60) return text.replace('T00:00:00', '').replace('T', ' ');
  return days === 0 ? text.slice(11) : days > 0 ? `${days} days ${text.slice(11)}` : text;
}

/**
 * By default, the first sheet that has a number.
 * @param {Workbook} workbook
 * @param {import('./read-error.js').ReadOptions} options
 * @returns {import('./layout.js').Sheet}
 */
export function readSheet(workbook, options) {
  const hasNumber = (/** @type {unknown[][]} */ data) =>
    data.some((row) => row.some((cell) => typeof cell === 'number' || cell instanceof Date));
  const chosen = workbook.find(({ sheet, data }) =>
    options.sheet === undefined ? hasNumber(data) : sheet === options.sheet,
  );
  if (!chosen && options.sheet !== undefined)
    throw new ReadError(`There is no sheet named ${options.sheet}.`);
  const { sheet, data } = chosen ?? workbook[0];
  const read = readRows((visit) => {
    data.forEach((values, k) => {
      const cells = values.map(textOf);
      if (cells.some(Boolean)) visit({ cells, line: k + 1 });
    });
  }, options);
  // A number that is stored as one has a decimal point. One stored as text may have either mark.
  for (const column of read.columns)
    if (!column.some((text) => text.includes(','))) column.decimal = '.';
  const notes = workbook.length > 1 ? [`Read the sheet ${sheet}, of ${workbook.length}.`] : [];
  return { ...read, notes: [...notes, ...read.notes], used: { ...read.used, sheet } };
}
