// A workbook stores a date or a time as a count of days, and only its number format says so.
import { getFormatInfo, isDateFormat } from 'numfmt';
import { DAY, formatPosition } from '../../shared/format-position.js';

/** @typedef {'date' | 'time' | 'elapsed'} TimeKind */

/**
 * Where a workbook's count starts: `'1904'`, `'1900'`, or `'ods'` for what SheetJS makes of the dates
 * in an .ods file.
 * @typedef {'1900' | '1904' | 'ods'} DateSystem
 */

const HOUR = 36e5;
/** The day 0 from which dates after February 1900 count, and the negative ones of LibreOffice. */
const EPOCH = Date.UTC(1899, 11, 30);
/** The 1900 system counts this day as 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;

/**
 * What a number format shows, if that is a date or a time.
 * @param {string} given
 * @returns {TimeKind | undefined}
 */
export function kindOfFormat(given) {
  // The library takes neither a comma nor more than three digits for a fraction of a second.
  const format = given.replace(/(?<=s\]?)\\?[.,]0+/i, '');
  if (!isDateFormat(format)) return undefined;
  if (/\[(h+|m+|s+)\]/i.test(format)) return 'elapsed';
  return getFormatInfo(format).type === 'time' ? 'time' : 'date';
}

/**
 * @param {number} days
 * @param {DateSystem} system
 */
function epochOf(days, system) {
  if (system === '1904') return Date.UTC(1904, 0, 1);
  const beforeLeapDay = days < FALSE_LEAP_DAY && (days >= 0 || system === 'ods');
  return beforeLeapDay ? EPOCH + DAY : EPOCH;
}

/**
 * A fraction of a day can leave a time a millisecond away from a whole second.
 * @param {number} days
 */
function millisecondsOf(days) {
  const exact = Math.round(days * DAY);
  const second = 1000 * Math.round(exact / 1000);
  return Math.abs(exact - second) <= 1 ? second : exact;
}

/**
 * As 2024-03-01 14:30:00 for a date, and as 36:00:00 for a time of day or a length of time.
 * @param {number} days
 * @param {TimeKind} kind
 * @param {DateSystem} system
 */
export function timeText(days, kind, system) {
  const time = millisecondsOf(days);
  // Many files give a time of day the format of a date, or a whole date the format of a time.
  const isDate =
    kind === 'date' ? days < 0 || days >= 1 : kind === 'time' && days >= FALSE_LEAP_DAY;
  const moment = isDate ? epochOf(days, system) + time : Math.abs(time) % HOUR;
  if (Number.isNaN(new Date(moment).getTime())) return '#DATE!';
  if (isDate) return formatPosition(moment, 'date');
  const hours = String(Math.floor(Math.abs(time) / HOUR)).padStart(2, '0');
  return `${time < 0 ? '-' : ''}${hours}${formatPosition(moment, 'clock').slice('00'.length)}`;
}

/**
 * The count of days for a moment, in the 1900 system.
 * @param {number} time Milliseconds since 1970.
 */
export function serialOf(time) {
  const days = (time - EPOCH) / DAY;
  return days >= 2 && days < FALSE_LEAP_DAY + 1 ? days - 1 : days;
}
