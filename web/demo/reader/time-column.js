// A column of dates, of times of day, or of lengths of time.
import {
  SHARED_ZONES,
  isUnordered,
  isoMoment,
  momentOf,
  offsetOf,
  splitDate,
  splitTime,
} from './dates.js';
import { DAY, parseSpan } from './durations.js';
import { ReadError, quote } from './read-error.js';

/** @import { Reading, Values } from './column.js' */
/** @import { ReadOptions } from './read-error.js' */

const ORDERS = { dmy: 'the day first', mdy: 'the month first', ymd: 'the year first' };

/**
 * @param {Values} values
 * @param {number} k
 * @param {string} zone
 */
function unknownZone(values, k, zone) {
  const { text, line } = values.at(k);
  const meanings = Object.entries(
    Object.hasOwn(SHARED_ZONES, zone) ? (SHARED_ZONES[zone] ?? {}) : {},
  );
  const choices = meanings.map(([name, minutes]) => ({
    label: `${name} time`,
    options: { zones: { [zone]: minutes } },
  }));
  const what =
    choices.length > 0
      ? 'could be one of several time zones.'
      : 'is not a time zone that is known here. Write its offset, as in +01:00.';
  return new ReadError(`${quote(zone)}, in ${quote(text)}, ${what}`, line, choices);
}

/**
 * @param {Values} values
 * @param {number} k
 * @param {boolean} zoned Whether the first has a zone.
 */
function mixedZones(values, k, zoned) {
  return values.fault(
    k,
    `has ${zoned ? 'no' : 'a'} time zone, unlike line ${values.at(0).line}. Give them all one, or none`,
  );
}

/**
 * @param {Values} values
 * @param {keyof ORDERS} order
 * @param {ReadOptions} options
 */
function readInOrder(values, order, options) {
  const zoned = Boolean(splitDate(values.at(0).text)?.zone);
  const seen = { unordered: false, shortYear: false, dashed: false };
  const read = values.read((text) => {
    const quick = isoMoment(text, zoned);
    if (quick !== undefined) return quick;
    const parts = splitDate(text);
    if (!parts || Boolean(parts.zone) !== zoned) return NaN;
    const short = parts.start === undefined && parts.numbers.every(({ length }) => length < 4);
    seen.unordered ||= isUnordered(parts);
    seen.shortYear ||= short;
    seen.dashed ||= short && parts.dashed;
    return momentOf(parts, order, options) ?? NaN;
  });
  return { ...read, ...seen, order, zoned };
}

/**
 * @param {Values} values
 * @param {ReadOptions} options
 * @returns {Reading}
 */
export function readDates(values, options) {
  const count = values.rows.length;
  const readings = [readInOrder(values, options.order ?? 'dmy', options)];
  const [{ unordered, shortYear, dashed, zoned }] = readings;
  if (unordered && !options.order) {
    readings.push(readInOrder(values, 'mdy', options));
    // A short year comes first only between dashes, or if nothing else will do.
    if (shortYear && (dashed || readings.every(({ reach }) => reach < count)))
      readings.push(readInOrder(values, 'ymd', options));
  }
  const [best, ...others] = readings.sort((a, b) => b.reach - a.reach);
  const { points, reach, order } = best;
  if (reach < count) {
    const parts = splitDate(values.at(reach).text);
    if (!parts) throw values.fault(reach, `is not a date, as line ${values.at(0).line} is`);
    if (Boolean(parts.zone) !== zoned) throw mixedZones(values, reach, zoned);
    if (momentOf(parts, order, options) === undefined) throw unknownZone(values, reach, parts.zone);
    const { text, line } = values.at(reach);
    throw new ReadError(
      `there is no such date as ${quote(text)}${unordered ? `, with ${ORDERS[order]}` : ''}.`,
      line,
    );
  }
  const rivals = others.filter(
    (other) => other.reach === count && other.points.some((x, k) => x !== points[k]),
  );
  if (rivals.length > 0) {
    const k = points.findIndex((x, at) => x !== rivals[0].points[at]);
    const { text, line } = values.at(k);
    const choices = [best, ...rivals].map((each) => ({
      label: `It has ${ORDERS[each.order]}: ${new Date(each.points[k]).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })}`,
      options: { order: each.order },
    }));
    throw new ReadError(`${quote(text)} could have the day or the month first.`, line, choices);
  }
  const notes = [
    `Dates became milliseconds since 1970${zoned ? '' : ', taken as UTC'}.`,
    unordered && `Read them with ${ORDERS[order]}.`,
    shortYear && 'Took years of two digits to be from 1969 to 2068.',
  ];
  return { points, axis: 'time', kind: 'date', notes: notes.filter((note) => note !== false) };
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
  const zoned = Boolean(splitSpan(values.at(0).text, options).zone);
  let clock = true;
  const { points, reach } = values.read((text) => {
    const { span, zone } = splitSpan(text, options);
    if (!span || span.doubtful || Boolean(zone) !== zoned) return NaN;
    clock &&= span.clock;
    return zoned ? (span.value - 6e4 * (offsetOf(zone, options) ?? NaN) + DAY) % DAY : span.value;
  });
  if (reach < values.rows.length) {
    const { text, line } = values.at(reach);
    const { span, zone } = splitSpan(text, options);
    if (!span || Number.isNaN(span.value)) throw values.fault(reach, 'is not a time');
    if (!span.doubtful)
      throw Boolean(zone) === zoned
        ? unknownZone(values, reach, zone)
        : mixedZones(values, reach, zoned);
    throw new ReadError(`${quote(text)} could count hours or minutes.`, line, [
      { label: 'Hours and minutes', options: { clock: 'hours' } },
      { label: 'Minutes and seconds', options: { clock: 'minutes' } },
    ]);
  }
  const short = !options.clock && !values.column.some((text) => /[a-z]|:.*:|^0\d/i.test(text));
  const offers = short
    ? [
        {
          label: 'Read as minutes and seconds',
          options: { clock: /** @type {const} */ ('minutes') },
        },
      ]
    : [];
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
