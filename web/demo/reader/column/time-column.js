// A column of dates, of times of day, or of lengths of time.
import { QUARTER_HOUR } from '../../shared/format-position.js';
import { inZone } from '../cell/calendar.js';
import {
  SHARED_ZONES,
  isUnordered,
  isoMoment,
  momentOf,
  offsetOf,
  splitDate,
  splitTime,
} from '../cell/dates.js';
import { DAY, parseSpan } from '../cell/durations.js';
import { ReadError, choice, quote } from '../read-error.js';

/** @import { Reading } from './column.js' */
/** @import { Values } from './values.js' */
/** @import { ReadOptions } from '../read-error.js' */

const ORDERS = { dmy: 'the day first', mdy: 'the month first', ymd: 'the year first' };

/** @type {(values: Values, k: number, zone: string, mixed: boolean) => ReadError} */
function zoneFault(values, k, zone, mixed) {
  if (mixed && !values.options.utc) {
    const utc = choice('Take times with no zone as UTC', { utc: true });
    return values.fault(k, `has ${zone ? 'a' : 'no'} time zone, unlike the rest`, [utc]);
  }
  const meanings = Object.entries(SHARED_ZONES[zone] ?? {}).map(([name, minutes]) =>
    choice(`${name} time`, { zones: { [zone]: minutes } }),
  );
  if (meanings.length === 0)
    return values.fault(k, `has ${quote(zone)}, which is not a time zone that is known here`);
  const { text, line } = values.at(k);
  return new ReadError(
    `${quote(zone)}, in ${quote(text)}, could be one of several time zones.`,
    line,
    meanings,
  );
}

/** @type {(values: Values) => boolean} Whether most of its times have a zone. */
const isZoned = (values) =>
  Boolean(splitTime(values.typical((text) => !splitTime(text).zone)).zone);

/**
 * Makes the function that takes what the clocks of the chosen zone show to the moment.
 * @param {ReadOptions} options
 * @returns {(shown: number) => number}
 */
function fromLocalTime({ zone = '', zones }) {
  const offset = offsetOf(zone.toUpperCase(), { zones });
  if (offset !== undefined) return (shown) => shown - 6e4 * offset;
  if (!zone.includes('/') || Number.isNaN(inZone(0, zone))) {
    throw new ReadError(
      `${quote(zone)} is not a time zone. Give a name such as Europe/Paris, or an offset such as +02:00.`,
    );
  }
  // Asking the library is slow, and clocks change only on a quarter hour.
  /** @type {Map<number, number>} */
  const offsets = new Map();
  return (shown) => {
    const start = QUARTER_HOUR * Math.floor(shown / QUARTER_HOUR);
    const known = offsets.get(start) ?? start - inZone(start, zone);
    offsets.set(start, known);
    return shown - known;
  };
}

/**
 * @param {Values} values
 * @param {keyof ORDERS} order
 * @param {ReadOptions} options
 */
function readInOrder(values, order, options) {
  const zoned = isZoned(values);
  const fromLocal = fromLocalTime(options);
  const seen = { unordered: false, shortYear: false, dashed: false, dotted: false };
  const read = values.read((text) => {
    const quick = isoMoment(text, zoned);
    if (quick !== undefined) return zoned ? quick : fromLocal(quick);
    const parts = splitDate(text);
    if (!parts || (Boolean(parts.zone) !== zoned && !options.utc)) return NaN;
    const short = parts.start === undefined && parts.numbers.every(({ length }) => length < 4);
    seen.unordered ||= isUnordered(parts);
    seen.shortYear ||= short;
    seen.dotted ||= parts.dotted;
    seen.dashed ||= short && parts.dashed;
    const moment = momentOf(parts, order, options) ?? NaN;
    return parts.zone ? moment : fromLocal(moment);
  });
  return { ...read, ...seen, order, zoned };
}

/**
 * @param {Values} values
 * @param {ReadOptions} given
 * @returns {Reading}
 */
export function readDates(values, given) {
  const hasTimes = values.column.some((text) => /:|\d\s*[ap]\.?m\b/i.test(text));
  const options = hasTimes ? given : { ...given, zone: undefined };
  const readings = [readInOrder(values, options.order ?? 'dmy', options)];
  const [{ unordered, shortYear, dashed, dotted, zoned }] = readings;
  if (unordered && !options.order) {
    readings.push(readInOrder(values, 'mdy', options));
    // A short year comes first only between dashes, or if nothing else will do.
    if (shortYear && (dashed || readings.every(({ count }) => count < values.rows.length)))
      readings.push(readInOrder(values, 'ymd', options));
  }
  const [best, ...others] = readings.sort((a, b) => b.count - a.count);
  const { points, unread, order } = best;
  if (unread >= 0) {
    const parts = splitDate(values.at(unread).text);
    if (!parts) throw values.fault(unread, 'is not a date, as the rest are');
    const mixed = Boolean(parts.zone) !== zoned;
    if (Number.isNaN(momentOf(parts, order, options))) {
      throw values.fault(unread, `is not a real date${unordered ? `, with ${ORDERS[order]}` : ''}`);
    }
    throw zoneFault(values, unread, parts.zone, mixed);
  }
  const rivals = others.filter(
    (other) => other.count === best.count && other.points.some((x, k) => !Object.is(x, points[k])),
  );
  // Where dots part a date, or commas mark decimals, the day comes first by custom.
  const isCustomary = order === 'dmy' && (dotted || options.dayFirst);
  if (rivals.length > 0 && !isCustomary) {
    const k = points.findIndex((x, at) => !Object.is(x, rivals[0].points[at]));
    const { text, line } = values.at(k);
    const spelt = (/** @type {number} */ time) =>
      Number.isNaN(time)
        ? 'skip it'
        : new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
    const choices = [best, ...rivals].map((each) =>
      choice(`It has ${ORDERS[each.order]}: ${spelt(each.points[k])}`, { order: each.order }),
    );
    throw new ReadError(`${quote(text)} could have the day or the month first.`, line, choices);
  }
  const hasLocalTimes = hasTimes && (!zoned || Boolean(options.utc));
  const notes = [
    hasLocalTimes && `Times with no zone were taken as ${options.zone || 'UTC'}.`,
    unordered && `Read the dates with ${ORDERS[order]}.`,
    shortYear && `Took years of two digits to be ${options.past ? 'past' : 'from 1969 to 2068'}.`,
  ].flatMap((note) => note || []);
  const future = shortYear && !options.past && points.some((x) => x > Date.now());
  const offers = rivals.map((rival) =>
    choice(`Read the dates with ${ORDERS[rival.order]}`, { order: rival.order }),
  );
  if (future) offers.push(choice('Read two-digit years as past', { past: true }));
  return { points, axis: 'time', kind: 'date', hasLocalTimes, notes, offers };
}

/**
 * @param {string} text
 * @param {ReadOptions} options
 */
function splitSpan(text, options) {
  const { rest, clock, zone } = splitTime(text);
  return rest
    ? { span: parseSpan(text, options), zone: '' }
    : { span: parseSpan(clock, options), zone };
}

/**
 * @param {Values} values
 * @param {ReadOptions} given
 * @returns {Reading}
 */
export function readSpans(values, given) {
  // Beside 3:45.2, which has seconds, 3:46 has them too.
  const fractions = values.column.some((text) => /^\d+:\d\d[.,]\d+$/.test(text));
  const options = { ...given, clock: given.clock ?? (fractions ? 'minutes' : undefined) };
  const zoned = isZoned(values);
  let clock = true;
  const { points, unread } = values.read((text) => {
    const { span, zone } = splitSpan(text, options);
    if (!span || (Boolean(zone) !== zoned && !options.utc)) return NaN;
    if (span.doubtful) {
      throw new ReadError(
        `${quote(text)} could count hours or minutes.`,
        values.column.list().find((cell) => cell.text === text)?.line,
        [
          choice('Hours and minutes', { clock: 'hours' }),
          choice('Minutes and seconds', { clock: 'minutes' }),
        ],
      );
    }
    clock &&= span.clock;
    return zone ? (span.value - 6e4 * (offsetOf(zone, options) ?? NaN) + DAY) % DAY : span.value;
  });
  if (unread >= 0) {
    const { span, zone } = splitSpan(values.at(unread).text, options);
    if (!span || Number.isNaN(span.value)) throw values.fault(unread, 'is not a time');
    throw zoneFault(values, unread, zone, Boolean(zone) !== zoned);
  }
  const short = !options.clock && !values.column.some((text) => /[a-z]|:.*:|^0\d/i.test(text));
  const offers = short ? [choice('Read as minutes and seconds', { clock: 'minutes' })] : [];
  if (!clock)
    return {
      points,
      axis: 'number',
      kind: 'duration',
      notes: ['Lengths of time became milliseconds.'],
    };
  const notes = [`Times of day became milliseconds since midnight${zoned ? ', in UTC' : ''}.`];
  return { points, axis: 'time', kind: 'clock', notes, offers };
}
