// What many banks name .xls is a table in HTML, or in Excel's own XML. This gives SheetJS its text.
import { decodeHTMLStrict, escapeUTF8 } from 'entities';
import { decodeCodePage, decodeUnicode } from './decode.js';
import { guessEncoding } from './guess-encoding.js';

const EXCEL_XML = /<(\w+:)?Workbook\b|<office:document\b/;
const ENTITY = /&#?\w+;/g;

/**
 * SheetJS decodes only the entities of XML, and this one.
 * @param {string} entity
 */
function decodeEntity(entity) {
  return entity === '&nbsp;' ? entity : escapeUTF8(decodeHTMLStrict(entity));
}

/** @param {Uint8Array} bytes */
export function markupOf(bytes) {
  const text = decodeUnicode(bytes) ?? decodeCodePage(bytes, guessEncoding(bytes));
  const table = text.search(/<table[\s>]/i);
  if (table < 0 || EXCEL_XML.test(text.slice(0, table))) return text;
  // SheetJS knows HTML only by its first tags, so what precedes the table is left out.
  return `<html>${text.slice(table).replace(ENTITY, decodeEntity)}`;
}
