// Writes the least that is an .xlsx file, and reads one, without the product's library.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { JSDOM } from 'jsdom';

const SCHEMAS = 'http://schemas.openxmlformats.org';

/** `{ date }`, `{ time }` and `{ elapsed }` are counts of days, with those formats. */
function cell(value, at) {
  if (value === null) return '';
  if (typeof value === 'string') return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const style = value.date ? 1 : value.time ? 2 : value.elapsed ? 3 : 0;
  return `<c r="${at}" s="${style}"><v>${value.date ?? value.time ?? value.elapsed ?? value}</v></c>`;
}

/** Each sheet is a list of rows, or their XML. */
export function workbook(sheets, { properties = '', hidden = '', folder = 'xl' } = {}) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, k) => write(k + 1, name))
      .join('');
  const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
  const typed = (part, type) =>
    `<Override PartName="/${folder}/${part}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  const files = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${typed('workbook', 'sheet.main')}${typed('styles', 'styles')}${each((k) => typed(`worksheets/sheet${k}`, 'worksheet'))}</Types>`,
    '_rels/.rels': `<Relationships><Relationship Id="w" Type="${SCHEMAS}/officeDocument/2006/relationships/officeDocument" Target="/${folder}/workbook.xml"/></Relationships>`,
    'xl/workbook.xml': `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><workbookPr ${properties}/><sheets>${each((k, name) => `<sheet name="${name}" state="${name === hidden ? 'hidden' : 'visible'}" sheetId="${k}" r:id="r${k}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((k) => `<Relationship Id="r${k}" Type="${SCHEMAS}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${k}.xml"/>`)}<Relationship Id="s" Type="${SCHEMAS}/officeDocument/2006/relationships/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="20"/><xf numFmtId="164"/><xf numFmtId="31"/></cellXfs></styleSheet>',
  };
  Object.values(sheets).forEach((rows, k) => {
    const xml =
      rows
        .map?.(
          (row, r) =>
            `<row r="${r + 1}">${row.map((value, c) => cell(value, 'ABCDEF'[c] + (r + 1))).join('')}</row>`,
        )
        .join('') ?? rows;
    files[`xl/worksheets/sheet${k + 1}.xml`] =
      `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  });
  return Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name.replace(/^xl/, folder), strToU8(text)]),
      ),
      { level: 1 },
    ),
  );
}

const BUILT_IN_FORMATS = { 0: 'General', 2: '0.00', 20: 'h:mm', 22: 'm/d/yy h:mm', 49: '@' };

/** The first sheet's cells, each `{ value, format }` or undefined, and the custom properties. */
export function readWorkbook(bytes) {
  const files = unzipSync(bytes);
  const parse = (name) =>
    new JSDOM(strFromU8(files[name]), { contentType: 'text/xml' }).window.document;
  const all = (node, selector) => [...node.querySelectorAll(selector)];
  const [sheet, styles] = ['xl/worksheets/sheet1.xml', 'xl/styles.xml'].map(parse);
  const strings = all(parse('xl/sharedStrings.xml'), 'si').map((item) => item.textContent);
  const formats = all(styles, 'cellXfs > *').map((style) => {
    const id = style.getAttribute('numFmtId');
    const custom = styles.querySelector(`numFmts > [numFmtId="${id}"]`);
    return custom?.getAttribute('formatCode') ?? BUILT_IN_FORMATS[id];
  });
  const rows = all(sheet, 'row').map((row) => {
    const cells = [];
    for (const c of row.children) {
      const number = Number(c.textContent);
      cells[c.getAttribute('r').charCodeAt(0) - 'A'.charCodeAt(0)] = {
        value: c.getAttribute('t') === 's' ? strings[number] : number,
        format: formats[c.getAttribute('s') ?? 0],
      };
    }
    return [...cells];
  });
  const properties = all(parse('docProps/custom.xml'), 'property').map((property) => [
    property.getAttribute('name'),
    property.textContent,
  ]);
  const hasFormula = all(sheet, 'f').length > 0;
  return { rows, properties: Object.fromEntries(properties), hasFormula };
}
