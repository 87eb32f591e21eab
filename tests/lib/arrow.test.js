// Arrow columns whose values change when they are iterated.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  Decimal,
  Float32,
  Table,
  TimestampMicrosecond,
  TimestampNanosecond,
  makeData,
  makeVector,
  vectorFromArray,
} from 'apache-arrow';
import { align, assign, distances, match, transport } from 'nestmatch';
import { assertClose } from '../support/oracles.js';

const LINEAR = { cost: { alpha: 1 } };
const vector = (type, length, data) => makeVector(makeData({ type, length, data }));

function decimals(scale, ...unscaled) {
  const halves = BigInt64Array.from(unscaled.flatMap((value) => [value, value < 0n ? -1n : 0n]));
  return vector(new Decimal(scale, 20, 128), unscaled.length, new Uint32Array(halves.buffer));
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

test('a decimal whose scale cannot be known is refused, with advice that works', () => {
  const table = new Table({ price: decimals(2, 1234n), weight: decimals(3, 1n) });
  for (const rows of [table, table.toArray()]) {
    const solve = (position) =>
      assign(rows, [null], { position: (row) => (row ? position(row) : 12.34) });
    assert.throws(() => solve((row) => row.price), /a\[0\] is an Arrow Decimal.*valueOf\(scale\)/);
    assert.equal(solve((row) => row.price.valueOf(2)).cost, 0);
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
