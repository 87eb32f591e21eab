import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import { tableFromArrays, vectorFromArray, Int64 } from 'apache-arrow';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { align, arcs, assign, match, pyramid, transport } from 'nestmatch';
import { forAll } from '../support/arbitraries.js';
import { shape } from '../support/shapes.js';

const [A, B] = [1, 2].map((seed) =>
  Array.from(shape('uniform', 100, seed), (x) => Math.round(1.7e12 * x)),
);

/** Every call's answer, where `hold` turns an array of numbers into the form under test. */
function answers(hold, options) {
  const side = (positions) => ({ positions: hold(positions), masses: A.values() });
  const [paired, assigned, moved] = [match(A), assign(A, B), transport(A, B)];
  const table = pyramid(hold(A), options);
  return [
    match(hold(A), options),
    [table.mate, table.matching(2, 9)],
    assign(hold(A), hold(B), options),
    align(hold(A), hold(B), { ...options, within: 1e10 }),
    transport(side(A), side(B), options),
    transport(hold(A), hold(B), options),
    arcs(hold(A), paired, options),
    arcs(hold(A), hold(B), assigned, options),
    arcs(side(A), side(B), moved, options),
  ];
}

/** Too late for a double to hold its nanoseconds. */
const late = (x) => 1700000000000000001n + BigInt(x);

const FORMS = {
  BigInts: [(x) => x.map(late)],
  'a BigInt64Array': [(x) => BigInt64Array.from(x, (each) => late(each) - 2n ** 62n)],
  'a BigUint64Array': [
    (x) => BigUint64Array.from([0, ...x], (each) => late(each) + 2n ** 63n).subarray(1),
  ],
  'an Arrow Int64 column': [(x) => vectorFromArray(x.map(late), new Int64())],
  'the rows of an Arrow table': [
    (x) => tableFromArrays({ at: BigInt64Array.from(x, late) }),
    { position: (row) => row.at },
  ],
  'Temporal Instants': [(x) => x.map((each) => Temporal.Instant.fromEpochMilliseconds(each))],
  'Temporal ZonedDateTimes': [
    (x) =>
      x.map((each) =>
        Temporal.Instant.fromEpochMilliseconds(each).toZonedDateTimeISO('Asia/Tokyo'),
      ),
  ],
  'Luxon DateTimes': [(x) => x.map((each) => DateTime.fromMillis(each))],
  'Day.js values': [(x) => x.map((each) => dayjs(each))],
  Dates: [(x) => x.map((each) => new Date(each))],
  'a Set': [(x) => new Set(x)],
  'a generator of Dates': [
    function* (x) {
      for (const each of x) yield new Date(each);
    },
  ],
  records: [(x) => x.map((each) => ({ at: new Date(each) })), { position: ({ at }) => at }],
  'a Map': [(x) => new Map(x.map((each, k) => [`id${k}`, each])), { position: ([, x]) => x }],
  'a typed array that position reads': [
    (x) => Float64Array.from(x, (each) => -each),
    { position: (x) => -x },
  ],
  'Dates of another realm': [(x) => runInNewContext('Array.from(x, (t) => new Date(t))', { x })],
  'a typed array of another realm': [(x) => runInNewContext('Float64Array.from(x)', { x })],
};

for (const [name, [hold, options]] of Object.entries(FORMS)) {
  test(`${name}: every call answers as for plain numbers`, () => {
    assert.deepEqual(
      answers(hold, options),
      answers((x) => x),
    );
  });
}

test('position is given each index once, and its faults name the record', () => {
  const seen = [];
  match(['a', 'b'], { position: (item, k) => seen.push([item, k]) });
  assert.deepEqual(seen, [
    ['a', 0],
    ['b', 1],
  ]);
  const position = ({ x }) => x;
  assert.throws(
    () => assign([{ x: 1 }], [{ x: 1 }, {}], { position }),
    /position of b\[1\] .* undefined/,
  );
  assert.throws(() => match([{ x: 1 }, { x: '2' }], { position }), /positions\[1\] .* Number/);
  assert.throws(() => match([], { position: 'x' }), /position must be a function/);
});

test('BigInts are exact, in any mix of lists and beside numbers', () => {
  const { cost, mate } = assign(
    [1700000000000000001n],
    [1700000000000000100n, 1700000000000000002n],
  );
  assert.deepEqual([cost, [...mate]], [1, [1]]);
  assert.equal(assign([2 ** 60], BigInt64Array.of(2n ** 60n + 9n)).cost, 3);
  assert.equal(match([10n ** 400n, 10n ** 400n + 4n]).cost, 2);
  assert.equal(match([0.75, 1n]).cost, 0.5);
  assert.equal(match(BigInt64Array.of(1n, 1n, 2n ** 60n, 2n ** 60n)).cost, 0);
  const offsets = fc.array(fc.integer({ min: 0, max: 2 ** 40 }), { maxLength: 9 });
  forAll(300, fc.bigInt(-(2n ** 62n), 2n ** 62n), offsets, offsets, (origin, a, b) => {
    const moved = (x) => origin + BigInt(x);
    assert.deepEqual(assign(BigInt64Array.from(a, moved), b.map(moved)), assign(a, b));
  });
  assert.throws(() => match([0n, 2n ** 60n + 1n]), /^RangeError: positions\[1\] .*coarser unit/);
  assert.throws(() => assign([0.5], [2n ** 60n + 1n]), /^RangeError: a\[0\] .*coarser unit/);
});

test('a BigUint64Array is unsigned, on both sides of 2⁶³', () => {
  const top = 2n ** 64n - 1n;
  assert.equal(
    match(BigUint64Array.of(0n, 2n ** 64n - 2n ** 12n), { cost: { alpha: 1 } }).cost,
    2 ** 64 - 2 ** 12,
  );
  assert.equal(assign(BigUint64Array.of(top), [top - 4n]).cost, 2);
  assert.equal(match(BigUint64Array.of(2n ** 63n - 1n, 2n ** 63n + 8n)).cost, 3);
});

test('a long generator writes no more than it gave', () => {
  // Its buffer has spare room, which must not be copied over what follows it in the wasm's memory.
  for (const n of [65, 250, 70_000, 530_000]) {
    const points = shape('uniform', n);
    const histogram = { masses: points };
    const generated = (options) => assign(points.values(), [0.5], options);
    assert.deepEqual(generated({ certify: true }), assign(points, [0.5], { certify: true }));
    assert.deepEqual(
      transport({ masses: points.values() }, { masses: points.values() }),
      transport(histogram, histogram),
    );
  }
});

test('BigInts are not mixed with times, unless a 64-bit array can only be milliseconds', () => {
  for (const [a, b] of [
    [[1n], [new Date(1)]],
    [[1n, new Date(1)], []],
    [BigInt64Array.of(1700000000000000000n), [new Date(1.7e12)]],
    [BigInt64Array.of(1n), [dayjs(1)]],
  ]) {
    assert.throws(() => assign(a, b), /^TypeError: a has BigInts and [ab] has times/);
  }
  assert.equal(assign(BigInt64Array.of(1700000000004n), [new Date(1.7e12)]).cost, 2);
});

test('a value with no instant is told how to become one', () => {
  const day = Temporal.PlainDate.from('2024-05-01');
  for (const value of [day, day.toPlainDateTime()]) {
    assert.throws(() => match([0, value]), /positions\[1\] .*PlainDate.*toZonedDateTime\('UTC'\)/);
    assert.equal(match([new Date('2024-05-01'), value.toZonedDateTime('UTC')]).cost, 0);
  }
  assert.throws(() => match([0, Temporal.PlainTime.from('09:00')]), /PlainTime: convert it/);
  for (const value of [DateTime.invalid('unknown'), dayjs('soon')]) {
    assert.throws(() => match([0, value]), /positions\[1\] is an invalid Date or time/);
  }
  assert.throws(() => match(vectorFromArray([1n, null], new Int64())), /\[1\] .* null: filter/);
});

test('masses come from records, as BigInts, or as a histogram', () => {
  const expected = transport({ positions: [0, 1, 2], masses: [3, 0, 1] }, [5, 5, 6, 7]);
  const peaks = (...pairs) => pairs.map(([mz, intensity]) => ({ mz, intensity }));
  const by = { position: ({ mz }) => mz, mass: ({ intensity }) => intensity };
  const b = peaks([5, 1], [5, 1n], [6, 1], [7, 1]);
  assert.deepEqual(transport(peaks([0, 3], [1, 0], [2, 1]).values(), b, by), expected);
  assert.deepEqual(transport({ masses: BigInt64Array.of(3n, 0n, 1n) }, b, by), expected);
  assert.deepEqual(
    arcs({ masses: [3, 0, 1] }, [5, 5, 6, 7], expected),
    arcs([0, 1, 2], [5, 5, 6, 7], expected),
  );
  assert.throws(
    () => transport(b, peaks([0, 5], [0, -1]), by),
    /the mass of b\[1\] must be finite/,
  );
  assert.throws(
    () => transport({ masses: [2n ** 60n + 1n] }, b, by),
    /a\.masses\[0\] must be exact/,
  );
  assert.throws(() => match(b, by), /match\(\) does not take mass/);
});

test('a cost with no type is a power', () => {
  assert.equal(match([0, 8], { cost: { alpha: 1 } }).cost, 8);
  assert.throws(() => match([], { cost: { scale: 2 } }), /type 'power' takes only alpha/);
});

test('a Date is no mass', () => {
  const side = { positions: [0], masses: [new Date(1)] };
  assert.throws(() => transport(side, [1]), /a\.masses\[0\] must be a number, but is a Date/);
});

test('floats of another realm get the tolerance of floats', () => {
  const masses = runInNewContext('Float32Array.of(0.1, 0.2, 0.7)');
  const solve = (each) => transport({ positions: [0, 1, 2], masses: each }, [5]);
  assert.deepEqual(solve(masses), solve(Float32Array.from(masses)));
});

test('an endless iterable is refused at the limit, and closed', () => {
  let closed = 0;
  function* endless() {
    try {
      for (let k = 0; ; k++) yield k;
    } finally {
      closed++;
    }
  }
  assert.throws(() => pyramid(endless()), /at least 4,097 points/);
  assert.throws(() => match(endless()), /at least 30,000,001 points/);
  assert.throws(() => transport({ positions: [0], masses: endless() }, [0]), /4,000,000/);
  assert.equal(closed, 3);
});

test('a list that seems to be the missing one gets one warning, and changes no result', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const one = { positions: [100], masses: [1] };
  function warningsFor(side) {
    warn.mock.resetCalls();
    assert.equal(transport(side, one).cost, 10);
    return warn.mock.calls.map((call) => call.arguments[0]);
  }
  for (const side of [
    { masses: [1], postcode: [1], bins: 1, counts: [40], x: 'a', dates: ['May'], xs: [1, 2, 3] },
    { positions: [0], count: 1, weighted: false, countries: [1], y: [1, 2], weights: [1].values() },
    { positions: [0], masses: [1], values: [7] },
  ]) {
    assert.deepEqual(warningsFor(side), []);
  }
  const misnamed = {
    positions: {
      values: [7],
      position: [7n],
      x: new Float32Array(1),
      binEdges: [0, 1],
      bin_centres: [5],
      Times: [new Date()],
    },
    masses: { count: [2], mass: [2], y: [2], frequencies: new Set([2]), sampleWeight: [2] },
  };
  for (const [missing, lists] of Object.entries(misnamed)) {
    for (const [key, list] of Object.entries(lists)) {
      const side = {
        [key]: list,
        ...(missing === 'masses' ? { positions: [0] } : { masses: [1] }),
      };
      assert.match(
        warningsFor(side).join(),
        new RegExp(`a has ${key} but no ${missing}.* as ${missing}.$`),
      );
      assert.deepEqual(warningsFor(side), []);
    }
  }
});
