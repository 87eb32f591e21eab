// One cell's text as an amount of money: its digits, and the signs and the currency around them.
import { LONGEST, isNumber } from './numbers.js';
import { isWordFor, signOfWord } from './words.js';

/**
 * @typedef {object} Money
 * @property {string} digits With their marks, and with no sign.
 * @property {number} sign -1 or 1 if the cell has a sign or brackets, and else 0.
 * @property {number} direction -1 or 1 if it has a word such as DR or CR, and else 0.
 * @property {string} currency Or ''.
 */

/** With an exponent of ten or more, it is a long identifier that a spreadsheet has spoilt. */
const PLAIN = /^(-?)(\d+(?:[.,]\d+)?(?:[eE][-+]?0?\d)?)$/;
/** What stands before the digits, the digits, and what follows. The dot of "kr." is no decimal mark. */
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,'’\s]*\d)?)(\D*)$/u;
/** A currency such as US$, a word, or any other character. */
const TOKEN = /[A-Z]{0,2}\p{Sc}|\p{L}+\.?|\S/gu;
const MINUS = /^[-−–(△▲]$/;
/** What a spreadsheet puts around a text to keep it one, and the bracket that closes a negative. */
const IGNORED = /^[='")]$/;
const CODES = new Set(Intl.supportedValuesOf('currency'));

/** @param {string} token */
export const isCurrency = (token) =>
  /\p{Sc}/u.test(token) || CODES.has(token) || isWordFor(token, 'currency');

/**
 * @param {string} text
 * @returns {Money | null} null unless all of it is understood.
 */
export function splitMoney(text) {
  const plain = PLAIN.exec(text);
  if (plain) return { digits: plain[2], sign: plain[1] ? -1 : 0, direction: 0, currency: '' };
  if (text.length > LONGEST) return null;
  const wide = /[\uff01-\uffe6]/g;
  const [, before, digits, after] =
    PARTS.exec(text.replace(wide, (char) => char.normalize('NFKC'))) ?? [];
  if (!digits || !isNumber(digits)) return null;

  const money = { digits, sign: 0, direction: 0, currency: '' };
  for (const token of `${before} ${after}`.match(TOKEN) ?? []) {
    if (!money.sign && (token === '+' || MINUS.test(token))) money.sign = token === '+' ? 1 : -1;
    else if (!money.direction && signOfWord(token)) money.direction = signOfWord(token);
    else if (isCurrency(token)) money.currency += token;
    else if (!IGNORED.test(token)) return null;
  }
  return money;
}
