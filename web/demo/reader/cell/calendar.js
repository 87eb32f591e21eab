// What only a date library knows: the names of months, the weeks, and the zones' rules. The
// library is handed in, so that a page need load it only for a file that needs it.

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da'];

/** @type {typeof import('luxon') | undefined} */
let luxon;
/** @type {Map<string, number> | undefined} A month from 1, or 0 for a weekday. */
let names;

/** Thrown where the library is needed and missing. Hand it in, and try again. */
export class NeedsCalendar extends Error {}

/** @param {typeof import('luxon')} library */
export function useCalendar(library) {
  luxon = library;
}

function library() {
  if (!luxon) throw new NeedsCalendar();
  return luxon;
}

/** @param {string} word */
const bare = (word) => word.toLowerCase().replace(/\.$/, '');

/**
 * A month's number, or 0 for a weekday, or undefined.
 * @param {string} word
 */
export function meaningOf(word) {
  if (!names) {
    const { Info } = library();
    names = new Map([
      ['sept', 9],
      ['mrz', 3],
      ['tues', 0],
      ['thur', 0],
      ['thurs', 0],
    ]);
    for (const length of /** @type {const} */ (['long', 'short'])) {
      for (const name of Info.weekdays(length, { locale: 'en' })) names.set(bare(name), 0);
      for (const locale of LANGUAGES) {
        Info.months(length, { locale }).forEach((name, k) => names?.set(bare(name), k + 1));
      }
    }
  }
  return names.get(bare(word));
}

/**
 * The start of a day in UTC, or NaN if there is no such day.
 * @param {number} year
 * @param {number} month
 * @param {number} day
 */
export function startOfDay(year, month, day) {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/**
 * The start of a day given by its week, as in 2024-W10-5.
 * @param {string} text
 */
export function startOfWeekDay(text) {
  return library().DateTime.fromISO(text, { zone: 'utc' }).toMillis();
}

/**
 * The moment at which the clocks of a zone such as Europe/Paris show a time. NaN for no such zone.
 * @param {number} shown
 * @param {string} zone
 */
export function inZone(shown, zone) {
  const { DateTime } = library();
  return DateTime.fromMillis(shown, { zone: 'utc' })
    .setZone(zone, { keepLocalTime: true })
    .toMillis();
}
