// Quotation marks as banks write them, which a strict parser refuses.

/** @param {string} delimiter */
const escaped = (delimiter) => `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;

/** @param {string} delimiter */
const paddingFor = (delimiter) => (delimiter === '\t' ? ' *' : '[ \\t]*');

/**
 * Removes spaces and tabs outside the quotes, since the parser sees a mark only at a field's very edge.
 * @param {string} text
 * @param {string} delimiter
 */
export function closeUpQuotes(text, delimiter) {
  if (!text.includes(' "') && (delimiter === '\t' || !text.includes('\t"'))) return text;
  const [mark, padding] = [escaped(delimiter), paddingFor(delimiter)];
  const field = new RegExp(
    `(^|${mark})${padding}("[^"]*(?:""[^"]*)*")${padding}(?=${mark}|$)`,
    'gmu',
  );
  return text.replace(field, '$1$2');
}

/** One field's closing mark and the next one's opening mark, under some other separator. */
const TWO_FIELDS = /"[,;|\s]+"/;

/**
 * The fields of a line that has quotation marks inside quoted fields, and has not doubled them. A field
 * ends at the first mark that a separator or the line's end follows.
 * @param {string} line
 * @param {string} delimiter
 * @returns {string[] | null} null if a field is never closed, or has swallowed the next.
 */
export function splitBareQuotes(line, delimiter) {
  const [mark, padding] = [escaped(delimiter), paddingFor(delimiter)];
  const quoted = `${padding}"(?<inside>.*?)"${padding}`;
  const bare = `(?!${padding}")(?<plain>[^${mark}]*)`;
  const field = new RegExp(`(?:${quoted}|${bare})(?<end>${mark}|$)`, 'suy');
  const cells = [];
  for (;;) {
    const { inside, plain, end } = field.exec(line)?.groups ?? {};
    if (end === undefined) return null;
    if (inside && (inside.includes(`${delimiter}"`) || TWO_FIELDS.test(inside))) return null;
    cells.push(inside ?? plain);
    if (end === '') return cells;
  }
}
