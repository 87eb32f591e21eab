// One cell's text as a number, with the unit that stands beside it.

/** No value is longer. It also bounds the time that the patterns can take. */
export const LONGEST = 80;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const WITH_COMMA = /^-?\d+,\d+$/;
/** With thousands in threes, or in the Indian way, for each decimal mark. */
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(([, '])\d{3}(\2\d{3})*|(,\d{2})+,\d{3})(\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}([. '])\d{3}(\1\d{3})*(,\d*)?$/,
};
const WITH_UNIT = /^(.*?[\d.)]) *(%|‰|[°º]?\p{L}[\p{L}°²³/·.]{0,14}|°)$/u;
const WITH_CODE = /^([-+]?) *(USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|[A-Z]{1,2}\$) *(.*)$/;
/** Words that are surely units, so that they are never taken for a column of their own. */
const UNITS = new RegExp(
  `^(%|‰|°[CF]?|[kcmµμn]?m[²³2]?|[kmµμ]?g|[mc]?[lL]|[kMGT]i?B|[kMG]?Hz|[kMG]?Wh?|[mk][VAJN]|[khM]?Pa|dB|k|bn|km/h|m/s|mph|` +
    `mi|ft|in|yd|lbs?|oz|px|deg|rad|ppm|bar|psi|USD|EUR|GBP|JPY|CHF|[mµμun]?s|secs?|mins?|hr?s?|d|yrs?|` +
    `thousand|[mb]illion|percent|feet|inches|(second|minute|hour|day|week|month|year|mile|(kilo)?(metre|meter|gram))s?)$`,
);

/**
 * Undoes typography and accounting: wide digits, thin spaces, minus signs, currency, brackets.
 * @param {string} text
 */
function plainForm(text) {
  return text
    .replace(/[\s\uff01-\uff5e]/g, (char) => char.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/^'|^="(.*)"$|^\*\*(.*)\*\*$/, '$1$2')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([-+]) +/, '$1')
    .replace(/^([-+]?)\p{Sc} *| *\p{Sc}$/u, '$1')
    .replace(/^([\d.,]+)-$/, '-$1');
}

/**
 * @param {string} text
 * @param {'.' | ','} decimal
 * @returns {number} NaN if it is no number with that decimal mark.
 */
export function parseNumber(text, decimal) {
  if (text.length > LONGEST) return NaN;
  if (PLAIN.test(text) && (decimal === '.' || !text.includes('.'))) return Number(text);
  if (WITH_COMMA.test(text) && !/,\d{3}$/.test(text))
    return decimal === ',' ? Number(text.replace(',', '.')) : NaN;
  let digits = plainForm(text);
  if (GROUPED[decimal].test(digits))
    digits = digits.replace(decimal === '.' ? /[, ']/g : /[. ']/g, '');
  if (decimal === ',') digits = /\.|,$/.test(digits) ? '' : digits.replace(',', '.');
  return PLAIN.test(digits) ? Number(digits) : NaN;
}

/** @param {string} text */
export function isNumber(text) {
  return !Number.isNaN(parseNumber(text, '.')) || !Number.isNaN(parseNumber(text, ','));
}

/**
 * Parts a number from its unit, which may be any word. A currency sign counts as part of the unit,
 * and stays in the number.
 * @param {string} text
 * @returns {[string, string]} The unit is '' if there is none.
 */
export function splitUnit(text) {
  if (text.length > LONGEST || /^-?\d[\d.,]*$/.test(text) || PLAIN.test(text)) return [text, ''];
  const currency = /\p{Sc}/u.exec(text)?.[0] ?? '';
  const [, sign, code, rest] = WITH_CODE.exec(text) ?? [];
  if (code) return [sign + rest, code + (/\p{Sc}/u.exec(rest)?.[0] ?? '')];
  const [, number, unit] = WITH_UNIT.exec(text.replace(/[\xa0\u202f\u2009]/g, ' ')) ?? [];
  return unit ? [number, currency + unit] : [text, currency];
}

/** @param {string} word With or without brackets. */
export function isUnit(word) {
  return UNITS.test(word.replace(/^[[(](.*)[\])]$/, '$1'));
}
