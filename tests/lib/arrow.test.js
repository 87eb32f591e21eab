// Arrow columns whose values change when they are iterated.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  Decimal,
  Dictionary,
  DurationMillisecond,
  DurationSecond,
  Field,
  Float32,
  Int32,
  Struct,
  Table,
  TimeMillisecond,
  TimeSecond,
  TimestampMicrosecond,
  TimestampNanosecond,
  makeData,
  makeVector,
  tableFromIPC,
  tableToIPC,
  vectorFromArray,
} from 'apache-arrow';
import { align, assign, distances, match, transport } from 'nestmatch';
import { assertClose } from '../support/oracles.js';

const LINEAR = { cost: { alpha: 1 } };
const vector = (type, length, data) => makeVector(makeData({ type, length, data }));

function decimalsOfWidth(bits, scale, ...unscaled) {
  const wordsOf = (value) =>
    Array.from({ length: bits / 32 }, (_, k) =>
      Number(BigInt.asUintN(32, value >> BigInt(32 * k))),
    );
  const words = Uint32Array.from(unscaled.flatMap(wordsOf));
  return vector(new Decimal(scale, 9, bits), unscaled.length, words);
}
const decimals = (scale, ...unscaled) => decimalsOfWidth(128, scale, ...unscaled);

function struct(inner) {
  const type = new Struct([new Field('inner', inner.type)]);
  return makeVector(makeData({ type, length: inner.length, children: inner.data }));
}

function dictionary(entries, ...indices) {
  const type = new Dictionary(entries.type, new Int32());
  const data = Int32Array.from(indices);
  return makeVector(makeData({ type, length: data.length, data, dictionary: entries }));
}

const START = 1_700_000_000_000;
const stamps =
  (Type, perMillisecond) =>
  (...offsets) =>
    vector(
      new Type(),
      offsets.length,
      BigInt64Array.from(offsets, (k) => BigInt(START) * perMillisecond + BigInt(k)),
    );
const nanoseconds = stamps(TimestampNanosecond, 1_000_000n);
const microseconds = stamps(TimestampMicrosecond, 1000n);

test('decimals keep their scale, as positions and as masses', () => {
  const prices = decimals(2, 1234n, 9900n, -5n);
  assert.equal(assign(prices, [12.34, 99, -0.05]).cost, 0);
  assert.equal(assign(decimals(0, 7n), decimals(3, 7000n)).cost, 0);
  assert.equal(transport({ masses: decimals(1, 25n) }, { positions: [4], masses: [2.5] }).cost, 5);
  const table = new Table({ price: prices });
  const position = (row) => row.price ?? row;
  assert.equal(assign(table, [12.34, 99, -0.05], { position }).cost, 0);
});

test('decimals of each width keep their value and their sign', () => {
  for (const bits of [32, 64, 128, 256]) {
    const large = 10n ** BigInt(Math.floor(0.29 * bits));
    const column = decimalsOfWidth(bits, 2, 105n, -1250n, 0n, large, -large);
    const expected = [1.05, -12.5, 0, Number(large / 100n), -Number(large / 100n)];
    assert.deepEqual(
      [...align(column, expected, { within: 0 }).mate],
      [0, 1, 2, 3, 4],
      `${bits} bits`,
    );
  }
});

test('each decimal has the scale of its own column, however it is nested', () => {
  const built = new Table({
    plain: decimals(0, 1n, 2n),
    nested: struct(decimals(2, 150n, 250n)),
    coded: dictionary(decimals(3, 1n, 3500n), 1, 0),
  });
  for (const table of [built, tableFromIPC(tableToIPC(built))]) {
    for (const [read, expected] of [
      [(row) => row.plain, [1, 2]],
      [(row) => row.nested.inner, [1.5, 2.5]],
      [(row) => row.coded, [3.5, 0.001]],
    ]) {
      const position = (row) => (typeof row === 'number' ? row : read(row));
      assert.equal(assign(table, expected, { position }).cost, 0);
    }
  }
});

test('a decimal is a group key by its value', () => {
  const mates = (a, b) => [...align(a, b, { position: () => 0, group: (key) => key }).mate];
  const cents = decimals(2, 150n, -290n, 700n, 0n, 1n);
  assert.deepEqual(
    mates(cents, decimalsOfWidth(64, 3, 0n, 7000n, -2900n, 1500n, 1n)),
    [3, 2, 1, 0, -1],
  );
  assert.deepEqual(mates(cents, [0.01, 0, 7, -2.9, 1.5]), [4, 3, 2, 1, 0]);
  const long = 10n ** 22n;
  assert.deepEqual(
    mates(decimals(2, long + 1n, long + 2n), decimals(3, 10n * long + 20n)),
    [-1, 0],
  );
});

test('a decimal whose scale cannot be known is refused, with advice that works', () => {
  const rows = new Table({ price: decimals(2, 1234n) }).toArray();
  const solve = (position) =>
    assign(rows, [null], { position: (row) => (row ? position(row) : 12.34) });
  assert.throws(() => solve((row) => row.price), /a\[0\] is an Arrow Decimal.*valueOf\(scale\)/);
  assert.equal(solve((row) => row.price.valueOf(2)).cost, 0);
  const byPrice = { position: () => 0, group: (row) => row.price };
  assert.throws(() => align(rows, rows, byPrice), /the group of a\[0\] is an Arrow Decimal/);
});

test('timestamps in a struct or a dictionary keep their nanoseconds', () => {
  const times = nanoseconds(0, 50, 1, 51);
  const coded = dictionary(nanoseconds(51, 1, 50, 0), 3, 2, 1, 0);
  for (const [items, position] of [
    [struct(times), (row) => row.inner],
    [new Table({ event: struct(times) }), (row) => row.event.inner],
    [coded, undefined],
    [
      dictionary(times, 3, 0)
        .concat(dictionary(times, 1, 2, 3))
        .slice(1),
      undefined,
    ],
    [new Table({ event: struct(coded) }), (row) => row.event.inner],
  ]) {
    assert.deepEqual([...match(items, { position }).mate], [2, 3, 0, 1]);
  }
});

test('durations and times of day count in their own unit, and two units are refused', () => {
  for (const [Seconds, Milliseconds, List] of [
    [DurationSecond, DurationMillisecond, BigInt64Array],
    [TimeSecond, TimeMillisecond, Int32Array],
  ]) {
    const one = (Type, text) => vector(new Type(), 1, List.from([text]));
    assert.equal(assign(one(Seconds, '1'), one(Seconds, '5')).cost, 2);
    const [a, b] = [one(Seconds, '1'), one(Milliseconds, '1000')];
    assert.throws(() => assign(a, b), /a is in seconds and b is in milliseconds/);
    const tables = [a, b].map((lap) => new Table({ lap }));
    assert.throws(() => align(...tables, { position: (row) => row.lap }), /one unit/);
    const position = (value, _, list) => Number(value) * (list === a ? 1000 : 1);
    assert.equal(assign(a, b, { position }).cost, 0);
  }
});

test('timestamps keep their last digits, and still count in milliseconds', () => {
  const { cost, mate } = assign(nanoseconds(1), nanoseconds(100, 2), LINEAR);
  assert.deepEqual([...mate], [1]);
  assertClose(cost, 1e-6);
  assertClose(assign(microseconds(1), nanoseconds(1003), LINEAR).cost, 3e-6);
  assertClose(assign([new Date(START + 2)], nanoseconds(1), LINEAR).cost, 2 - 1e-6);
  assert.deepEqual([...align(nanoseconds(0), nanoseconds(5e6), { within: 5 }).mate], [0]);
  assertClose(match(nanoseconds(1, 24e6 + 3), { ...LINEAR, period: 24 }).cost, 2e-6, 1e-8);

  const table = new Table({ other: nanoseconds(0, 0, 0, 9e9), at: nanoseconds(0, 50, 1, 51) });
  assert.deepEqual([...match(table, { position: (row) => row.at }).mate], [2, 3, 0, 1]);
  const chunks = nanoseconds(7, 0, 50).concat(nanoseconds(1, 51)).slice(1);
  assert.deepEqual([...match(chunks).mate], [2, 3, 0, 1]);
});

test('timestamps that cannot keep them are refused, and so are BigInts in another unit', () => {
  const year = 365n * 86_400n * 10n ** 9n;
  assertClose(match(nanoseconds(1000, year), LINEAR).cost, 365 * 864e5 - 1e-3, 1e-15);
  const far = nanoseconds(0, year + 1n);
  assert.throws(() => match(far), /positions\[1\] .*nanoseconds: pass microseconds/);
  assert.equal(
    match(
      far.toArray().map((t) => t / 1000n),
      LINEAR,
    ).cost,
    365 * 864e8,
  );
  assert.throws(() => assign(far.toArray(), nanoseconds(0)), /a has BigInts and b has times/);
});

test('Float32 masses get the tolerance of floats', () => {
  const masses = vectorFromArray([0.1, 0.2, 0.7], new Float32());
  const expected = transport({ masses: masses.toArray() }, [5]);
  assert.deepEqual(transport({ masses }, [5]), expected);
  assertClose(distances([{ masses }, [5]])[1], expected.cost);
  const table = new Table({ x: vectorFromArray([0, 1, 2]), w: masses });
  const by = { position: (row) => row.x ?? row, mass: (row) => row.w ?? 1 };
  assert.deepEqual(transport(table, [5], by), expected);
  assert.throws(() => transport({ masses: vectorFromArray([...masses]) }, [5]), /masses differ/);
});
