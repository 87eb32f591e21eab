// A column of numbers: one decimal mark, and one unit.
import { startOfDay } from './calendar.js';
import { DAY } from './durations.js';
import { isNumber, parseNumber, splitUnit } from './numbers.js';
import { ReadError, quote } from './read-error.js';

/** @import { Reading, Values } from './column.js' */
/** @import { ReadOptions } from './read-error.js' */

/**
 * Numbers that may be dates: the range in which they are offered as such, and their milliseconds.
 * @type {Record<string, { label: string, range: number[], toTime: (x: number) => number }>}
 */
const DATINGS = {
  compact: {
    label: 'year, month and day',
    range: [19000101, 21001231],
    toTime: (x) =>
      Number.isInteger(x)
        ? startOfDay(Math.floor(x / 1e4), Math.floor(x / 100) % 100, x % 100)
        : NaN,
  },
  serial: {
    label: 'a spreadsheet’s days',
    range: [2e4, 6e4],
    toTime: (x) => Math.round((x - 25569) * DAY),
  },
  seconds: { label: 'Unix seconds', range: [1e8, 5e9], toTime: (x) => x * 1e3 },
  milliseconds: { label: 'Unix milliseconds', range: [1e11, 5e12], toTime: (x) => x },
  microseconds: { label: 'Unix microseconds', range: [1e14, 5e15], toTime: (x) => x / 1e3 },
  nanoseconds: { label: 'Unix nanoseconds', range: [1e17, 5e18], toTime: (x) => x / 1e6 },
};

/**
 * @param {Values} values
 * @param {'.' | ','} decimal
 */
function readWith(values, decimal) {
  /** @type {string | undefined} */
  let unit;
  let bare = false;
  let rounded = -1;
  let k = -1;
  const read = values.read((text) => {
    const [number, own] = splitUnit(text);
    const value = parseNumber(number, decimal);
    k++;
    const lost =
      value === 0
        ? /^[^e]*[1-9]/i.test(number)
        : Math.abs(value) > 9e15 &&
          /^-?\d+$/.test(number) &&
          Number.isFinite(value) &&
          BigInt(number) !== BigInt(value);
    if (lost && rounded < 0) rounded = k;
    // A number may lack the currency sign of the rest, and 0 may lack any unit.
    if (own) unit ??= own;
    else bare ||= value !== 0;
    const agrees =
      !own ||
      own === unit ||
      own.replace(/(?<=\p{L}{3})s$/u, '') === unit?.replace(/(?<=\p{L}{3})s$/u, '');
    return agrees && !(bare && unit && !/^\p{Sc}$/u.test(unit)) ? value : NaN;
  });
  return { ...read, unit, rounded };
}

/**
 * @param {Values} values
 * @param {number} reach Where the better reading stops.
 * @param {number} other Where the other does.
 * @param {string | undefined} unit
 */
function whyUnreadable(values, reach, other, unit) {
  const [number, own] = splitUnit(values.at(reach).text);
  if (!isNumber(number)) return values.fault(reach, 'is not a number');
  const first = values.at(0);
  const firstUnit = splitUnit(first.text)[1];
  if (own && (own !== unit || !firstUnit)) {
    const rest =
      own === unit
        ? `line ${first.line} has no unit`
        : `an earlier value is in ${quote(String(unit))}`;
    return values.fault(reach, `is in ${quote(own)}, but ${rest}. Give them all one unit`);
  }
  if (!own && unit && !/^\p{Sc}$/u.test(unit)) {
    return values.fault(
      0,
      `is in ${quote(unit)}, but line ${values.at(reach).line} has no unit. Give them all one unit`,
    );
  }
  return values.fault(
    reach,
    other < reach
      ? `is not written with the decimal mark of line ${values.at(other).line}`
      : 'is not a number with that decimal mark',
  );
}

/**
 * @param {Values} values
 * @param {ReadOptions} options
 * @returns {Reading}
 */
export function readNumbers(values, options) {
  const count = values.rows.length;
  const decimal = options.decimal ?? values.column.decimal;
  const first = readWith(values, decimal ?? '.');
  // Where no cell has a mark, the second reading would be the first again.
  const second =
    decimal || !values.column.some((text) => /[.,]/.test(text)) ? first : readWith(values, ',');
  const best = second.reach > first.reach ? second : first;
  const { points, reach, unit, rounded } = best;
  if (reach < count) throw whyUnreadable(values, reach, Math.min(first.reach, second.reach), unit);

  const notes = best === first ? [] : ['Read commas as decimal marks, and points as thousands.'];
  const doubt =
    first !== second && first.reach === second.reach
      ? points.findIndex((x, k) => x !== second.points[k])
      : -1;
  if (doubt >= 0) {
    const { text, line } = values.at(doubt);
    if (values.column.wary || text.includes(',')) {
      throw new ReadError(
        `${quote(text)} could be ${points[doubt]} or ${second.points[doubt]}.`,
        line,
        [
          { label: `It is ${points[doubt]}`, options: { decimal: '.' } },
          { label: `It is ${second.points[doubt]}`, options: { decimal: ',' } },
        ],
      );
    }
    notes.push(`Read the point in ${quote(text)}, on line ${line}, as a decimal mark.`);
  }
  let [least, most] = [Infinity, -Infinity];
  for (let k = 0; k < count; k++) {
    if (Math.abs(points[k]) > 1e307) throw values.fault(k, 'is too large');
    least = Math.min(least, points[k]);
    most = Math.max(most, points[k]);
  }
  if (rounded >= 0)
    notes.push(
      `Some numbers were rounded to fit a double, the first on line ${values.at(rounded).line}.`,
    );
  if (unit) notes.push(`The numbers are in ${quote(unit)}.`);

  const offers = Object.entries(DATINGS)
    .filter(
      ([, { range, toTime }]) =>
        !unit &&
        least >= range[0] &&
        most <= range[1] &&
        points.every((x) => !Number.isNaN(toTime(x))),
    )
    .map(([as, { label }]) => ({ label: `Read as dates, from ${label}`, options: { as } }));
  if (!offers.some((offer) => offer.options.as === options.as))
    return { points, axis: 'number', kind: 'number', notes, offers };
  const { label, toTime } = DATINGS[String(options.as)];
  return {
    points: points.map(toTime),
    axis: 'time',
    kind: 'date',
    notes: [...notes, `Read the numbers as ${label}, in UTC.`],
    offers,
  };
}
