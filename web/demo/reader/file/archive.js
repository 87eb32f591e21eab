// An .xlsx or .ods file is a zip archive. This unpacks it within the limit, and packs it again in the
// plainest form for SheetJS, which reads neither zip64 nor the sizes in an archive's list.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS, checkCount } from '../base/limits.js';
import { ReadError } from '../read-error.js';

/**
 * SheetJS loses what these three forms mean, so each is respelt as one that it keeps.
 * @type {[RegExp, string][]}
 */
const RESPELLINGS = [
  // A Strict file's ISO dates and durations stay text, which the reader understands.
  [/(<(?:\w+:)?c\b[^<>]*\st=)["']d["']/g, '$1"str"'],
  // A formula with no result would be read as 0.
  [/(<\/((?:\w+:)?)f>)(?:<\2v ?\/>|<\2v><\/\2v>)?(?=<\/\2c>)/g, '$1<$2v>NaN</$2v>'],
  // The built-in date formats of East Asian locales become the usual one.
  [/(<(?:\w+:)?xf\b[^<>]*\snumFmtId=")(?:2[7-9]|3[0-6]|5[0-8])"/g, '$0114"'],
];

const HIDDEN_ROW = /row [^<>]*(hidden=["'](1|true)|visibility="(filter|collapse))/;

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

/**
 * An .ods file can repeat a cell any number of times in a few bytes, and SheetJS makes each copy.
 * @param {string} xml
 */
function countOdsCells(xml) {
  let rows = 1;
  let count = 0;
  for (const [tag, name] of xml.matchAll(/:table-(row|cell)(?:\s[^<>]*)?>/g)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (name === 'row') rows = repeats;
    else if (tag.includes('value-type')) count += rows * repeats;
  }
  return count;
}

/** @param {Uint8Array} bytes */
export function repack(bytes) {
  /** @type {Record<string, Uint8Array>} */
  const parts = unpack(bytes);
  let hidesRows = false;
  for (const [name, part] of Object.entries(parts)) {
    const text = strFromU8(part);
    if (name === 'content.xml') checkCount(countOdsCells(text), 'cells');
    const respelt = RESPELLINGS.reduce((xml, [form, other]) => xml.replace(form, other), text);
    if (respelt !== text) parts[name] = strToU8(respelt);
    hidesRows ||= HIDDEN_ROW.test(text);
  }
  return { bytes: zipSync(parts, { level: 0 }), isOds: 'content.xml' in parts, hidesRows };
}
