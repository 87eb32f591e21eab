// Made-up transactions, written out in the many ways in which banks export them.
import fc from 'fast-check';

const DAY = 864e5;
const pick = (choices) => fc.constantFrom(...Object.keys(choices));

const NUMBERS = {
  point: { decimal: '.', thousands: '' },
  english: { decimal: '.', thousands: ',' },
  swiss: { decimal: '.', thousands: "'" },
  comma: { decimal: ',', thousands: '' },
  german: { decimal: ',', thousands: '.' },
  french: { decimal: ',', thousands: '\xa0' },
};
const CURRENCIES = { none: '%', before: '£%', after: '% €', code: '% PLN', word: '% kr' };
const MINUSES = { plain: '-%', typeset: '−%', trailing: '%-', brackets: '(%)' };
const DATES = {
  iso: 'Y-M-D',
  dots: 'D.M.Y',
  short: 'D.M.y',
  us: 'M/D/Y',
  named: 'D b Y',
  asian: 'Y/M/D',
};

/** Each gives the headings, and the cells of an amount from its size and its signed form. */
const LAYOUTS = {
  signed: [['Amount'], (out, size, signed) => [signed]],
  unknownHeading: [['Määrä'], (out, size, signed) => [signed]],
  pair: [['Paid out', 'Paid in'], (out, size) => (out ? [size, ''] : ['', size])],
  creditFirst: [
    ['Haben', 'Soll'],
    (out, size, signed, zero) => (out ? [zero, size] : [size, zero]),
  ],
  signedPair: [['Tulot', 'Menot'], (out, size, signed) => (out ? ['', signed] : [size, ''])],
  direction: [['Af Bij', 'Bedrag'], (out, size) => [out ? 'Af' : 'Bij', size]],
  inCell: [['Sum'], (out, size) => [`${size} ${out ? 'DR' : 'CR'}`]],
};

const PREAMBLES = {
  none: () => [],
  title: () => [['Statement of account']],
  pairs: (date, sum) => [['Account', '0012-3456'], ['From', date], ['Balance', sum], []],
  notes: () => [['Notes:'], ['1. Pending items are left out'], ['2. Keep this file'], []],
  summary: (date, sum) => [['From', 'To', 'Closing'], [date, date, sum], []],
};
const FOOTERS = {
  none: () => [],
  note: () => [['* Pending items are left out']],
  total: (sum) => [['Total', '', sum]],
  balance: (sum) => [[], ['', 'Closing balance', sum]],
  notice: () => [[], ['Notice:'], ['No warranty is given.']],
};

const transaction = fc.record({
  // Days after the 12th, so that the order of day and month is never in doubt.
  day: fc.integer({ min: 12, max: 27 }).map((k) => new Date(Date.UTC(2025, 3, 1) + k * DAY)),
  cents: fc.integer({ min: 1, max: 400_000 }),
  payee: fc.constantFrom(
    'Bakery',
    'Stone, Ada',
    'Tram 12',
    'The "Blue" café',
    'Gym; monthly',
    'Wages',
  ),
  isOut: fc.boolean(),
});

export const statement = fc.record({
  // Each has money out and money in.
  transactions: fc
    .uniqueArray(transaction, { minLength: 3, maxLength: 12, selector: ({ cents }) => cents })
    .map((list) =>
      list.map((each, k) => ({
        ...each,
        cents: (k < 2 ? k === 0 : each.isOut) ? -each.cents : each.cents,
      })),
    ),
  number: pick(NUMBERS),
  currency: pick(CURRENCIES),
  minus: pick(MINUSES),
  dates: pick(DATES),
  layout: pick(LAYOUTS),
  preamble: pick(PREAMBLES),
  footer: pick(FOOTERS),
  balance: fc.constantFrom('none', 'before', 'after'),
  separator: fc.constantFrom(',', ';', '\t'),
  header: fc.boolean(),
  reference: fc.boolean(),
  quoteAll: fc.boolean(),
  padded: fc.boolean(),
});

function writeDate(day, pattern) {
  const [Y, M, D] = day.toISOString().split(/[-T]/);
  return pattern.replace(/[YyMDb]/g, (letter) => ({ Y, y: Y.slice(2), M, D, b: 'Apr' })[letter]);
}

export function writeStatement(made) {
  const { transactions, separator } = made;
  const { decimal, thousands } = NUMBERS[made.number];
  function size(cents) {
    const [whole, fraction] = (Math.abs(cents) / 100).toFixed(2).split('.');
    return CURRENCIES[made.currency].replace(
      '%',
      whole.replace(/\B(?=(\d{3})+$)/g, thousands) + decimal + fraction,
    );
  }
  const signed = (cents) =>
    cents < 0 ? MINUSES[made.minus].replace('%', size(cents)) : size(cents);
  const [headings, cellsOf] = LAYOUTS[made.layout];
  const arrange = (date, reference, payee, amount, balance) => [
    date,
    ...(made.reference ? [reference] : []),
    payee,
    ...{ none: amount, before: [balance, ...amount], after: [...amount, balance] }[made.balance],
  ];

  let balance = 9_000_000;
  const rows = transactions.map(({ day, cents, payee }, k) => {
    balance += cents;
    const amount = cellsOf(cents < 0, size(cents), signed(cents), size(0));
    return arrange(
      writeDate(day, DATES[made.dates]),
      `00${41 + k}`,
      payee,
      amount,
      signed(balance),
    );
  });
  // Only its heading can say that a pair has the money in first.
  const hasHeader = made.header || made.layout === 'creditFirst' || made.preamble === 'summary';
  const all = [
    ...PREAMBLES[made.preamble](rows[0][0], size(balance)),
    ...(hasHeader ? [arrange('Day', 'Ref', 'Details', headings, 'Left')] : []),
    ...rows,
    ...FOOTERS[made.footer](size(balance)),
  ];
  const field = (text) =>
    made.quoteAll || text.includes(separator) || text.includes('"')
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const pad = (cells) => (made.padded ? Array.from(rows[0], (_, c) => cells[c] ?? '') : cells);
  return all.map((cells) => pad(cells).map(field).join(separator)).join('\r\n');
}
