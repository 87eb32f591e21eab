// An .xlsx or .ods file is a zip archive. This unpacks it within the limit, and packs it again in the
// plainest form for SheetJS, which reads neither zip64 nor the sizes in an archive's list.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS, checkCount } from '../base/limits.js';
import { ReadError } from '../read-error.js';

/** Any element's name may have a prefix, as in <x:c>. */
const PREFIX = String.raw`(?:\w+:)?`;

/** A cell up to its type, where that is a Strict file's ISO date: <c r="A1" t="d" */
const ISO_DATE_TYPE = new RegExp(String.raw`(?<start><${PREFIX}c\b[^<>]*\st=)["']d["']`, 'g');

/** The end of a formula, in a cell that has an empty value or none: </f><v/></c> */
const NO_RESULT = new RegExp(
  String.raw`</(?<prefix>${PREFIX})f>(?:<\k<prefix>v ?/>|<\k<prefix>v></\k<prefix>v>)?(?=</\k<prefix>c>)`,
  'g',
);

/** A style with one of the built-in formats 27 to 36 and 50 to 58, the dates of East Asian locales. */
const ASIAN_DATE_STYLE = new RegExp(
  String.raw`(?<start><${PREFIX}xf\b[^<>]*\snumFmtId=)"(?:2[7-9]|3[0-6]|5[0-8])"`,
  'g',
);

/**
 * SheetJS loses what these forms mean, so each is rewritten as one that it keeps.
 * @type {[RegExp, string][]}
 */
const RESPELLINGS = [
  // As text, which the reader understands. SheetJS would use the machine's time zone.
  [ISO_DATE_TYPE, '$<start>"str"'],
  // It would be read as 0.
  [NO_RESULT, '</$<prefix>f><$<prefix>v>NaN</$<prefix>v>'],
  // Format 14 is the usual date.
  [ASIAN_DATE_STYLE, '$<start>"14"'],
];

/** The attribute that hides a row, in .xlsx and in .ods. */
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
