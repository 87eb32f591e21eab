// One cell's text as a number or a date.

/** No number or date is longer. It also bounds the time that the patterns can take. */
const LONGEST = 80;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** With thousands in threes, or in the Indian way, for each decimal mark. */
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(([, '])\d{3}(\2\d{3})*|(,\d{2})+,\d{3})(\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}([. '])\d{3}(\1\d{3})*(,\d*)?$/,
};
const DATE =
  /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|UTC|([-+])(\d\d):?(\d\d)?)?)?$/i;

/**
 * Undoes typography and accounting: wide digits, thin spaces, minus signs, currency, brackets.
 * @param {string} text
 */
function plainForm(text) {
  return text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([-+]?)\p{Sc} ?| ?\p{Sc}$/u, '$1')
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
  let digits = plainForm(text);
  if (GROUPED[decimal].test(digits))
    digits = digits.replace(decimal === '.' ? /[, ']/g : /[. ']/g, '');
  if (decimal === ',') digits = /\.|,$/.test(digits) ? '' : digits.replace(',', '.');
  return PLAIN.test(digits) ? Number(digits) : NaN;
}

/**
 * An ISO date, or date and time, as milliseconds since 1970. Without a zone it is taken as UTC.
 * @param {string} text
 * @returns {{ value: number, zoned: boolean } | null} The value is NaN if there is no such moment.
 */
export function parseDate(text) {
  const found = text.length <= LONGEST && DATE.exec(text);
  if (!found) return null;
  const [year, , month, day, hour, minute, second] = found
    .slice(1, 8)
    .map((part) => Number(part ?? 0));
  const [fraction = '0', zone, sign, zoneHours = '0', zoneMinutes = '0'] = found.slice(8);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const real =
    date.getUTCMonth() === month - 1 &&
    hour < 24 &&
    minute < 60 &&
    second < 60 &&
    +zoneHours < 24 &&
    +zoneMinutes < 60;
  const offset = (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  const value =
    date.getTime() +
    1000 * (60 * (60 * hour + minute - offset) + second) +
    Number(`0.${fraction}e3`);
  return { value: real ? value : NaN, zoned: zone !== undefined };
}

/** @param {string} text */
export function isValue(text) {
  return (
    !Number.isNaN(parseNumber(text, '.')) ||
    !Number.isNaN(parseNumber(text, ',')) ||
    parseDate(text) !== null
  );
}

/**
 * Whether a cell is data rather than a name: a value, or what programs write for a missing one.
 * @param {string} text
 */
export function isData(text) {
  return (
    isValue(text) ||
    /^([-+]?inf(inity)?|nan|null|n\/?a|#[A-Z/0]+[!?]|#N\/A)$/i.test(text) ||
    /^[-+]?\d[\d.,:/ %-]*$/.test(text)
  );
}
