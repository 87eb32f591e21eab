// An .xlsx or .ods file is a zip archive. This unpacks it within the limit, and packs it again in the
// plainest form for SheetJS, which reads neither zip64 nor the sizes in an archive's list.
import { decodeXML, escapeUTF8 } from 'entities';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../base/limits.js';
import { ReadError } from '../read-error.js';
import { hiddenOdsSheets, prepareOdsContent } from './ods-content.js';
import { prepareXlsxPart } from './xlsx-parts.js';

/** The attribute that hides a row, in .xlsx and in .ods. */
const HIDDEN_ROW = /row [^<>]*(hidden=["'](1|true)|visibility="(filter|collapse))/;

/** A character by its number. SheetJS keeps only the low 16 bits of one, which garbles an emoji. */
const LONG_REFERENCE = /&#(?:\d{5,7}|x[\da-f]{5,6});/gi;

/** @param {{ name: string }} file */
const isWanted = ({ name }) => /\.(xml|rels)$/i.test(name);

/**
 * Sizes are read from the archive's list before anything is unpacked, and no part grows past its own.
 * @param {Uint8Array} bytes
 */
function unpack(bytes) {
  let size = 0;
  unzipSync(bytes, {
    filter(file) {
      if (isWanted(file)) size += file.originalSize < 0 ? Infinity : file.originalSize;
      return false;
    },
  });
  if (size <= LIMITS.unpacked) return unzipSync(bytes, { filter: isWanted });
  throw new ReadError(
    `The workbook unpacks to ${Math.ceil(size / 1e6)} MB, and the limit is ${LIMITS.unpacked / 1e6} MB.`,
  );
}

/** @param {Uint8Array} bytes */
export function repack(bytes) {
  /** @type {Record<string, Uint8Array>} */
  const parts = unpack(bytes);
  const isOds = 'content.xml' in parts;
  let hidesRows = false;
  /** @type {string[]} */
  let hiddenSheets = [];
  for (const [name, part] of Object.entries(parts)) {
    const given = strFromU8(part);
    const isContent = name === 'content.xml';
    const prepared = isContent ? prepareOdsContent(given) : prepareXlsxPart(given);
    const text = prepared.replace(LONG_REFERENCE, (reference) => escapeUTF8(decodeXML(reference)));
    if (text !== given) parts[name] = strToU8(text);
    if (isContent) hiddenSheets = hiddenOdsSheets(text);
    hidesRows ||= HIDDEN_ROW.test(text);
  }
  return { bytes: zipSync(parts, { level: 0 }), isOds, hidesRows, hiddenSheets };
}
