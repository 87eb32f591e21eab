// The XML of an .ods file, made safe and plain for SheetJS.
import { decodeXML } from 'entities';
import { checkCount } from '../base/limits.js';
import { DAY, parseSpan } from '../cell/durations.js';
import { timeText } from '../cell/spreadsheet-dates.js';

/** The tag that opens a row or a cell, and whether the cell's end follows it at once. */
const ROW_OR_CELL = /<\w+:(?:covered-)?table-(?<name>row|cell)(?:\s[^<>]*)?>(?<closed><\/)?/g;
const TIME_CELL =
  /<(?<name>\w+:table-cell)(?<attributes>\s[^<>]*:time-value=[^<>]*?)(?<empty>\/?)>/g;
const TABLE = /<\w+:table\s[^<>]*>/g;
/** A style's tag, and that of its table properties. */
const TABLE_STYLE = /(<\w+:style\s[^<>]*>)\s*(<\w+:table-properties\s[^<>]*>)/g;

/** @type {(tag: string, name: string) => string | undefined} */
const attributeOf = (tag, name) => new RegExp(`:${name}=(["'])(.*?)\\1`).exec(tag)?.[2];

/**
 * A cell can be repeated any number of times in a few bytes, and SheetJS makes each copy.
 * @param {string} xml
 */
function checkCells(xml) {
  let rows = 1;
  let count = 0;
  for (const { 0: tag, groups } of xml.matchAll(ROW_OR_CELL)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    const hasContent = !groups?.closed && !tag.endsWith('/>');
    if (groups?.name === 'row') rows = repeats;
    else if (hasContent || tag.includes('value-type')) count += rows * repeats;
    checkCount(count, 'cells');
  }
}

/**
 * SheetJS drops a time's sign and its fraction of a second, so the cell becomes text that has both.
 * @type {(tag: string, name: string, attributes: string, empty: string) => string}
 */
function timeAsText(tag, name, attributes, empty) {
  const written = attributeOf(attributes, 'time-value') ?? '';
  const length = parseSpan(written.replace(/^-/, ''))?.value;
  if (length === undefined) return tag;
  const text = timeText((written.startsWith('-') ? -length : length) / DAY, 'time', 'ods');
  const asString = attributes.replace(/(?<=:value-type=["'])time/g, 'string');
  const end = empty ? `<text:p>${text}</text:p></${name}>` : '';
  return `<${name}${asString}${empty ? '' : ` office:string-value="${text}"`}>${end}`;
}

/** @param {string} xml */
export function prepareOdsContent(xml) {
  checkCells(xml);
  return xml.replace(TIME_CELL, timeAsText);
}

/**
 * The names of the hidden sheets, which SheetJS does not mark.
 * @param {string} xml
 */
export function hiddenOdsSheets(xml) {
  const hidingStyles = [...xml.matchAll(TABLE_STYLE)]
    .filter(([, , properties]) => attributeOf(properties, 'display') === 'false')
    .map(([, style]) => attributeOf(style, 'name'));
  return (xml.match(TABLE) ?? [])
    .filter((tag) => hidingStyles.includes(attributeOf(tag, 'style-name')))
    .map((tag) => decodeXML(attributeOf(tag, 'name') ?? ''));
}
