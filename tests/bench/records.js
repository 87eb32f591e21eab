// A million points in the forms that people hold them, against the sort of as many numbers.
import { assign, match } from 'nestmatch';
import { random, shape } from '../support/shapes.js';
import { forEach } from './report.js';
import { inTurns, ratio, sorting } from './timing.js';

/** Whole milliseconds, shuffled. */
const TIMES = {
  'over 90 days': () => shape('uniform', 1e6).map((x) => 1.7e12 + Math.floor(x * 90 * 864e5)),
  'four to a millisecond': () => shape('timestamps', 1e6),
};

async function figuresOf(name) {
  const times = TIMES[name]();
  const next = random(2);
  const dates = Array.from(times, (time) => new Date(time));
  const nanoseconds = BigInt64Array.from(times, (time) => BigInt(time) * 1_000_000n + 1n);
  const records = dates.map((at) => ({
    at,
    region: `region ${Math.floor(10 * next())}`,
    cents: Math.floor(2e5 * next()),
    account: `account ${Math.floor(2e5 * next())}`,
  }));
  const [a, b] = [records.slice(0, 5e5), records.slice(5e5)];
  const position = ({ at }) => at;
  const { sort, map, ...others } = await inTurns({
    sort: sorting(times),
    map: () => records.reduce((known, { account }) => known.set(account, 0), new Map()),
    dates: () => match(dates),
    bigints: () => match(nanoseconds),
    records: () => match(records, { position }),
    few: () => assign(a, b, { position, group: ({ region }) => region }),
    many: () => assign(a, b, { position, group: ({ cents }) => cents }),
    names: () => assign(a, b, { position, group: ({ account }) => account }),
    fractions: () => assign(a, b, { position, group: ({ cents }) => cents / 100 }),
  });
  const overSort = Object.entries(others).map(([key, own]) => [key, ratio(own, sort)]);
  return { ...Object.fromEntries(overSort), namesOverMap: ratio(others.names, map) };
}

export async function measure() {
  const rows = [
    ['dates', '`match` of Dates, over the sort', { most: 1 }],
    ['bigints', 'Of nanoseconds in a `BigInt64Array`', { most: 1 }],
    ['records', 'Of records with a Date, through `position`', { most: 1.3 }],
    ['few', '`assign` of those records in 10 groups, by a string', { most: 1.5 }],
    ['many', 'In 200,000 groups, by a whole number', { most: 3 }],
    ['fractions', 'The same by an amount with two decimals', { most: 3 }],
    ['names', 'The same by a string'],
    ['namesOverMap', 'That, over filling a bare `Map` with those strings', { most: 2 }],
  ];
  return [{ columns: await forEach(Object.keys(TIMES), figuresOf), rows }];
}
