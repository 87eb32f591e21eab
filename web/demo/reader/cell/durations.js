// One cell's text as a time of day or a length of time, in milliseconds.
import { DAY } from '../../shared/format-position.js';
import { parseNumber } from './numbers.js';

export { DAY };

const SPANS = /** @type {const} */ ([
  [/^(w|wks?|weeks?)$/, 7 * DAY],
  [/^(d|days?)$/, DAY],
  [/^(h|hrs?|hours?)$/, 36e5],
  [/^(m|mins?|minutes?)$/, 6e4],
  [/^(s|secs?|seconds?)$/, 1e3],
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^[µμu]s$/, 1e-3],
]);
const TWELVE_HOURS = /^(\d\d?)(?:[:.](\d\d)(?::(\d\d(?:[.,]\d+)?))?)?\s*([ap])\.?\s?m\.?$/i;
const COLONS = /^(?:(-?\d+) days?,? \+?)?(-)?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const ISO = /^P(?=.*\d)((?:[\d.]+[WD])*)(?:T((?:[\d.]+[HMS])+))?$/;

/**
 * @typedef {object} Span
 * @property {number} value NaN if there is no such time.
 * @property {boolean} clock Whether it can be a time of day.
 * @property {boolean} [doubtful] Whether it could as well be minutes and seconds.
 */

/**
 * As in 1h 30m, 90 min or PT1H30M.
 * @param {string} text
 * @param {'.' | ','} decimal
 */
function parseSpelt(text, decimal) {
  const iso = ISO.exec(text);
  const words = (iso ? iso[1] + (iso[2] ?? '') : text.replace(/^-/, '')).replace(
    /(?<=\p{L})(,| and) /gu,
    ' ',
  );
  const parts = [...words.matchAll(/(\d[\d.,]*) *(\p{L}+) */guy)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== words) return NaN;
  const total = parts.reduce((sum, [, number, unit]) => {
    // M alone could be millions, or months.
    const name = iso || unit.length > 1 ? unit.toLowerCase() : unit;
    return (
      sum +
      parseNumber(number, decimal) * (SPANS.find(([pattern]) => pattern.test(name))?.[1] ?? NaN)
    );
  }, 0);
  return text.startsWith('-') ? -total : total;
}

/**
 * @param {string} text
 * @param {import('../read-error.js').ReadOptions} [options]
 * @returns {Span | null}
 */
export function parseSpan(text, { clock, decimal } = {}) {
  const twelve = TWELVE_HOURS.exec(text);
  if (twelve) {
    const [hour, minute, second] = twelve
      .slice(1, 4)
      .map((part = '0') => Number(part.replace(',', '.')));
    const real = hour <= 12 && minute < 60 && second < 60;
    const hours = (hour % 12) + (/p/i.test(twelve[4]) ? 12 : 0);
    return {
      value: real ? 6e4 * (60 * hours + minute) + Math.round(1e6 * second) / 1e3 : NaN,
      clock: true,
    };
  }
  const colons = COLONS.exec(text);
  if (colons) {
    const [, days, minus, first, second, third, fraction = ''] = colons;
    const short = third === undefined && (fraction !== '' || clock === 'minutes');
    const seconds = short ? 60 * +first + +second : 60 * (60 * +first + +second) + +(third ?? 0);
    const value = 1e3 * seconds + Number(`0.${fraction.slice(1) || 0}e3`);
    return {
      value: +(days ?? 0) * DAY + (minus ? -value : value),
      clock: !days && !minus && !short && value <= DAY,
      doubtful: third === undefined && !short && !clock && value > DAY,
    };
  }
  const value = parseSpelt(text, decimal ?? (/\d,(\d\d?|\d{4,})(?!\d)/.test(text) ? ',' : '.'));
  return Number.isNaN(value) ? null : { value, clock: false };
}
