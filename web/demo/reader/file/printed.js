// What NumPy, R and pandas print, made into plain delimited text with the same lines.
import { classify } from '../cell/classify.js';
import { ReadError } from '../read-error.js';

/**
 * @param {string} text
 * @param {RegExp} mark
 */
function refuseIfCut(text, mark) {
  const cut = mark.exec(text);
  if (!cut) return;
  const line = text.slice(0, cut.index + 1).split('\n').length;
  throw new ReadError(
    '“...” stands for values that were not printed. Save them all to a file.',
    line,
  );
}

/**
 * An array in brackets that is not JSON.
 * @param {string} text
 * @returns {{ text: string, options: import('../read-error.js').ReadOptions } | null}
 */
export function printedArray(text) {
  if (/^\s*\[1\] /.test(text)) {
    return { text: text.replace(/^ *\[\d+\]/gm, ''), options: { delimiter: ' ', layout: 'list' } };
  }
  const bare = text
    .replace(/np\.\w+\(([^()[\]]*)\)/g, '$1')
    .replace(/^(\s*)(?:np\.)?(?:array|tensor)\((.*\])[^[\]]*\)\s*$/s, '$1$2')
    .replace(/^(\s*)c\((.*)\)\s*$/s, '$1[$2]');
  if (!/^\s*\[[^"{}]*\]\s*$/.test(bare) || /\[\s*\[\s*\[/.test(bare)) return null;
  refuseIfCut(bare, /\.\.\./);
  const commas = bare.includes(',');
  const words = bare
    .slice(0, 10_000)
    .split(commas ? /[,[\]]/ : /[\s[\]]/)
    .slice(0, -1);
  if (words.some((word) => classify(word.trim()) === 'word' || /\S\s+\S/.test(word))) return null;
  const delimiter = commas ? ',' : ' ';
  if (!/\[\s*\[/.test(bare))
    return { text: bare.replace(/[[\]]/g, ' '), options: { delimiter, layout: 'list' } };
  const rows = Array.from(bare.matchAll(/\[([^[\]]*)\]/g), ([, row]) => row.replace(/\s+/g, ' '));
  return { text: rows.join('\n'), options: { delimiter, header: 0 } };
}

/**
 * Without the last line of what pandas prints.
 * @param {string} text
 */
export function printedTable(text) {
  const footer = /\n((Name: |Length: |Freq: ).*)?dtype: \S+\s*$|\n\[\d+ rows x \d+ columns\]\s*$/;
  const body = footer.test(text.slice(-200)) ? text.replace(footer, '') : text;
  if (body !== text) refuseIfCut(body, /(?<=^|\s)\.\.\.?(?=\s)/);
  return body;
}
