// The XML of an .xlsx file, made safe and plain for SheetJS.
import { LIMITS, checkCount } from '../base/limits.js';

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

/** All that follows a sheet's cells: links, merges and rules, each of which can span the whole sheet. */
const AFTER_CELLS = new RegExp(
  String.raw`(?<end></${PREFIX}sheetData>).*(?=</${PREFIX}worksheet>)`,
  's',
);

/** The widths of the columns, which can span any number too. */
const COLUMN_WIDTHS = new RegExp(String.raw`<${PREFIX}cols>[^]*?</${PREFIX}cols>`);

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
  // These are never read, and SheetJS would make an object for each cell that they cover.
  [AFTER_CELLS, '$<end>'],
  [COLUMN_WIDTHS, ''],
];

/** The end of a cell's value or of its inline text. */
const VALUE_END = new RegExp(String.raw`</${PREFIX}(?:v|is)>`, 'g');
const SHORTEST_CELL = '<c><v>1</v></c>'.length;

/**
 * Refuses a sheet with too many cells, before any is made.
 * @param {string} xml
 */
export function prepareXlsxPart(xml) {
  if (xml.length > SHORTEST_CELL * LIMITS.cells) {
    VALUE_END.lastIndex = 0;
    for (let count = 1; VALUE_END.test(xml); count++) checkCount(count, 'cells');
  }
  return RESPELLINGS.reduce((text, [form, other]) => text.replace(form, other), xml);
}
