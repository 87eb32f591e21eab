import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { Duration } from 'luxon';
import { munkres } from 'munkres';
import { align } from 'nestmatch';
import * as any from '../support/arbitraries.js';
import { assertClose, sortedOrder } from '../support/oracles.js';
import { shape } from '../support/shapes.js';

const allows = ([least, most], x, y) => least <= y - x && y - x <= most;

/** The most pairs and their least total gap, where each allowed pair earns more than all gaps. */
function byMunkres(a, b, allowed) {
  if (a.length === 0 || b.length === 0) return { pairs: 0, cost: 0 };
  const reward = 1e6;
  const matrix = a.map((x, i) => b.map((y, j) => (allowed(i, j) ? Math.abs(y - x) - reward : 0)));
  const pairs = munkres(matrix).filter(([i, j]) => allowed(i, j));
  return {
    pairs: pairs.length,
    cost: pairs.reduce((sum, [i, j]) => sum + Math.abs(b[j] - a[i]), 0),
  };
}

/** The same by the quadratic recurrence over prefixes, which only adds, and so suits any scale. */
function byPrefixes(a, b, window) {
  const [xs, ys] = [a, b].map((set) => Float64Array.from(set).sort());
  const better = (p, q) => ((q.pairs - p.pairs || p.cost - q.cost) > 0 ? q : p);
  let above = Array(ys.length + 1).fill({ pairs: 0, cost: 0 });
  for (const x of xs) {
    const row = [above[0]];
    ys.forEach((y, j) => {
      const without = better(row[j], above[j + 1]);
      const paired = { pairs: above[j].pairs + 1, cost: above[j].cost + Math.abs(y - x) };
      row.push(allows(window, x, y) ? better(without, paired) : without);
    });
    above = row;
  }
  return above.at(-1);
}

function assertOptimum(a, b, { cost, mate }, allowed, expected) {
  const paired = [...mate.keys()].filter((i) => mate[i] >= 0);
  assert.equal(mate.length, a.length);
  assert.equal(new Set(paired.map((i) => mate[i])).size, expected.pairs);
  assert.equal(paired.length, expected.pairs);
  assert.ok(paired.every((i) => allowed(i, mate[i])));
  assertClose(cost, expected.cost);
  assertClose(
    paired.reduce((sum, i) => sum + Math.abs(b[mate[i]] - a[i]), 0),
    cost,
  );
}

/** Pairs keep both sorted orders, and of equal positions the earliest have a partner. */
function assertInOrder(a, b, mate) {
  const [aOrder, bOrder] = [a, b].map(sortedOrder);
  const partners = aOrder.map((i) => mate[i]).filter((j) => j >= 0);
  assert.deepEqual(
    partners,
    bOrder.filter((j) => partners.includes(j)),
  );
  for (const [x, order, isPaired] of [
    [a, aOrder, (i) => mate[i] >= 0],
    [b, bOrder, (j) => partners.includes(j)],
  ]) {
    order.slice(1).forEach((later, k) => {
      assert.ok(x[later] !== x[order[k]] || !isPaired(later) || isPaired(order[k]));
    });
  }
}

const bound = fc.oneof(
  { arbitrary: fc.integer({ min: -9, max: 9 }), weight: 3 },
  fc.constantFrom(0, 0.25, -Infinity, Infinity),
);
const anyWindow = fc.tuple(bound, bound).map(([p, q]) => [Math.min(p, q), Math.max(p, q)]);

test('the everyday cases', () => {
  for (const [a, b, within, mate, cost] of [
    [[1, 2, 3, 4, 5, 6], [2, 3, 4, 5, 6, 7], 5, [0, 1, 2, 3, 4, 5], 6],
    [[20, 23], [22, 25], 2, [0, 1], 4],
    [[10], [9, 13], [0, 5], [1], 3],
    [[10], [9, 11], 1, [0], 1],
    [[0, 1, 2, 3], [0, 12, 24, 36, 48], undefined, [0, 1, 2, 3], 66],
    [[5, 5], [5], undefined, [0, -1], 0],
    [[0, -0], [-0], 0, [0, -1], 0],
    [[], [1], 1, [], 0],
    [[1], [], 1, [-1], 0],
    [[-1e308], [1e308], 1, [-1], 0],
  ]) {
    assert.deepEqual(align(a, b, { within }), { cost, mate: Int32Array.from(mate) });
  }
});

test('any window agrees with munkres on the full matrix, and keeps the order', () => {
  any.forAll(5000, any.gridPoints(25), any.gridPoints(25), anyWindow, (a, b, within) => {
    const result = align(a, b, { within });
    const allowed = (i, j) => allows(within, a[i], b[j]);
    assertOptimum(a, b, result, allowed, byMunkres(a, b, allowed));
    assertInOrder(a, b, result.mate);
  });
});

test('and so do groups, of numbers and of BigInts', () => {
  const KEYS = ['x', 7, -0.5, 7n];
  const list = fc.array(fc.record({ x: fc.integer({ min: -9, max: 9 }), g: fc.nat(3) }), {
    maxLength: 30,
    size: 'max',
  });
  const [position, group] = [({ x }) => x, ({ g }) => KEYS[g]];
  any.forAll(1500, list, list, anyWindow, (a, b, within) => {
    const result = align(a, b, { within, position, group });
    const [xs, ys] = [a.map(position), b.map(position)];
    const allowed = (i, j) => a[i].g === b[j].g && allows(within, xs[i], ys[j]);
    assertOptimum(xs, ys, result, allowed, byMunkres(xs, ys, allowed));
    KEYS.forEach((_, g) => {
      const [ownA, ownB] = [a, b].map((each) => each.filter((item) => item.g === g));
      const mate = ownA.map((item) => ownB.indexOf(b[result.mate[a.indexOf(item)]]));
      assertInOrder(ownA.map(position), ownB.map(position), mate);
    });
    const late = {
      within: within.map((gap) => (Number.isInteger(gap) ? BigInt(gap) : gap)),
      position: ({ x }) => 1700000000000000001n + BigInt(x),
      group,
    };
    assert.deepEqual(align(a, b, late), result);
  });
});

test('at any scale, a bound is compared with b - a as a double', () => {
  const decimals = fc.array(
    fc.integer({ min: -30, max: 30 }).map((k) => k / 10),
    { maxLength: 60, size: 'max' },
  );
  const picks = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
  any.forAll(2500, fc.oneof(any.anyPoints(60), decimals), picks, (points, [i, j, k, l]) => {
    fc.pre(points.length > 1);
    const [a, b] = [0, 1].map((side) => points.filter((_, index) => index % 2 === side));
    // Bounds that are themselves gaps put pairs exactly on the window's edges.
    const gaps = [b[i % b.length] - a[j % a.length], b[k % b.length] - a[l % a.length]];
    const within = [Math.min(...gaps), Math.max(...gaps)];
    const result = align(a, b, { within });
    assertOptimum(a, b, result, (p, q) => allows(within, a[p], b[q]), byPrefixes(a, b, within));
    assertInOrder(a, b, result.mate);
  });
});

test('a long lag pairs each of 100,000 points with its own copy', () => {
  const a = shape('jitter', 100_000);
  const b = a.map((x) => x + 30_000);
  for (const within of [undefined, 30_001, [29_999.5, 30_000.5], [0, Infinity]]) {
    assert.ok(align(a, b, { within }).mate.every((j, i) => j === i));
  }
});

test('a duration is a bound, in milliseconds', () => {
  const [a, b] = [[new Date(0)], [new Date(-1), new Date(60_000)]];
  const minute = Duration.fromObject({ minutes: 1 });
  assert.deepEqual([...align(a, b, { within: minute }).mate], [0]);
  assert.deepEqual([...align(a, b, { within: [0, minute] }).mate], [1]);
  assert.deepEqual([...align(a, b, { within: [0, minute.minus(1)] }).mate], [-1]);
});

test('bad input is named', () => {
  const duration = Temporal.Duration.from({ minutes: 1 });
  for (const [options, message] of [
    [{ within: -1 }, /^RangeError: within must be at least 0.* -1$/],
    [{ within: -1n }, /^RangeError: within must be at least 0/],
    [{ within: NaN }, /^RangeError: within .* NaN$/],
    [{ within: Duration.invalid('unknown') }, /^RangeError: within .* NaN$/],
    [{ within: [0, NaN] }, /^RangeError: within\[1\] .* NaN$/],
    [{ within: [5, 0] }, /^RangeError: within .* in that order, but is \[5, 0\]$/],
    [{ within: [1] }, /^TypeError: within must be a \[least, most\] pair/],
    [{ within: '5' }, /^TypeError: within must be a number.* "5"$/],
    [{ within: null }, /^TypeError: within must be a number.* null$/],
    [{ within: [null, 1] }, /^TypeError: within\[0\] must be a number/],
    [{ within: { days: 5 } }, /^TypeError: within must be a number/],
    [{ within: duration }, /^TypeError: within .*total\('milliseconds'\)/],
    [{ cost: { alpha: 1 } }, /align\(\) does not take cost: use assign\(\)/],
    [{ candidates: 1 }, /^TypeError: candidates must be true or false/],
    [{ skipCost: 1 }, /does not take skipCost: use assign\(\)/],
    [{ amount: 1 }, /does not take amount: use assign\(\)/],
    [{ period: 24 }, /does not take period: use assign\(\)/],
    [{ normalize: true }, /does not take normalize$/],
  ]) {
    assert.throws(() => align([0], [1], options), message);
  }
  assert.throws(() => align([0], [1, NaN]), /^RangeError: b\[1\] must be finite/);
  assert.throws(() => align([Infinity], [1]), /^RangeError: a\[0\] must be finite/);
  assert.throws(() => align([-1e308], [1e308]), /^RangeError: the total cost.* overflows/);
  assert.throws(() => align(Array(2e7), Array(2e7)), /30,000,000/);
});

test('candidates are what a double loop counts, and change no pair', () => {
  const record = fc.record({ x: fc.integer({ min: -30, max: 30 }), g: fc.nat(2) });
  const list = fc.array(record, { maxLength: 40, size: 'max' });
  /** How a whole number becomes a position, and a whole bound a gap. */
  const form = fc.constantFrom(
    { place: (x) => Math.round(x / 4), scale: 1 },
    { place: (x) => x / 10, scale: 10 },
    { place: (x) => new Date(1.7e12 + x), scale: 1 },
    { place: (x) => 1700000000000000001n + BigInt(x), scale: 1 },
  );
  any.forAll(
    4000,
    list,
    list,
    anyWindow,
    form,
    fc.boolean(),
    (a, b, bounds, { place, scale }, grouped) => {
      const within = bounds.map((gap) => gap / scale);
      const options = {
        within,
        position: ({ x }) => place(x),
        group: grouped ? ({ g }) => g : undefined,
      };
      const fits = (p, q) => (!grouped || p.g === q.g) && allows(within, place(p.x), place(q.x));
      const { candidates, ...plain } = align(a, b, { ...options, candidates: true });
      assert.deepEqual(plain, align(a, b, options));
      assert.deepEqual(candidates, {
        a: Int32Array.from(a, (p) => b.filter((q) => fits(p, q)).length),
        b: Int32Array.from(b, (q) => a.filter((p) => fits(p, q)).length),
      });
    },
  );
});

test('counting candidates does not list them', () => {
  const same = new Float64Array(300_000);
  const { candidates } = align(same, same.subarray(1), { candidates: true });
  assert.ok(candidates.a.every((count) => count === same.length - 1));
  assert.ok(candidates.b.every((count) => count === same.length));
});
