// Circles whose counts are odd or unequal. The others are in match.test.js and assign.test.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { munkres } from 'munkres';
import { assign, match } from 'nestmatch';
import * as any from '../support/arbitraries.js';
import { assertCertificate } from '../support/certificate.js';
import {
  assertAssignment,
  assertClose,
  assertMatching,
  cubic,
  exhaustive,
  exhaustiveAssign,
  pairCost,
} from '../support/oracles.js';
import { SHAPES, periodOf, random, shape } from '../support/shapes.js';

const circle = fc.record(
  { cost: any.anyCost, method: any.method, period: any.period, skipCost: any.skipCost },
  { requiredKeys: ['cost', 'method', 'period'] },
);
const anyCount = (options) =>
  options.skipCost === undefined ? { ...options, odd: 'skip' } : options;

test('one set of any count agrees with exhaustive search', () => {
  any.forAll(4000, any.gridPoints(13), circle, (points, options) => {
    const result = match(points, anyCount(options));
    assertMatching(points, result, options);
    assertClose(result.cost, exhaustive(points, options));
  });
});

test('an odd count has a certificate, and the same pairs with it as without', () => {
  // The second kind lies within half a period, where it is solved as a line.
  const points = fc.oneof(
    any.gridPoints(90),
    any.anyPoints(30).map((all) => all.map((x) => (Math.abs(x) % 1) / 4)),
  );
  any.forAll(4000, points, circle, (drawn, given) => {
    const odd = [...any.even(drawn), 0.25];
    const options = anyCount(given);
    const result = match(odd, { ...options, certify: true });
    assertCertificate(odd, result, options);
    assert.deepEqual(result.mate, match(odd, options).mate);
  });
});

test('the check of that certificate can fail, across the cut too', () => {
  const options = { period: 24, odd: 'skip', cost: { type: 'power', alpha: 1 } };
  const points = [1, 12, 23];
  assertCertificate(points, match(points, { ...options, certify: true }), options);
  // These are the line's, where 1 and 23 may not pair. They would prove a cost of 11.
  const onLine = { cost: 11, potentials: [5.5, 5.5, 5.5] };
  assert.throws(() => assertCertificate(points, onLine, options), /exceed its cost by 9/);
  const tooLow = { cost: 2, potentials: [0, 1, 2] };
  assert.throws(() => assertCertificate(points, tooLow, options), /not within/);
});

test('a larger odd set costs the least of all its even subsets', () => {
  any.forAll(150, any.gridPoints(44), any.anyCost, any.period, (points, cost, period) => {
    const odd = [...any.even(points), 0.5].map((x) => ((x % period) + period) % period);
    const subsets = odd.map((_, k) => cubic(odd.toSpliced(k, 1), { cost, period }));
    assertClose(match(odd, { cost, period, odd: 'skip' }).cost, Math.min(...subsets));
  });
});

test('two sets of any counts agree with exhaustive search', () => {
  any.forAll(
    2500,
    any.gridPoints(5),
    any.gridPoints(7),
    circle,
    fc.boolean(),
    (c, d, options, swap) => {
      const [a, b] = swap ? [d, c] : [c, d];
      const result = assign(a, b, options);
      assertAssignment(a, b, result, options);
      assertClose(result.cost, exhaustiveAssign(a, b, options));
    },
  );
});

test('and with munkres, where a chain winds round many times', () => {
  const few = fc.integer({ min: 1, max: 4 });
  any.forAll(300, any.gridPoints(80), few, fc.nat(3), any.anyCost, (points, more, apart, cost) => {
    const half = points.length >> 1;
    const a = points.slice(0, half).map((x) => x / 8);
    const b = [...points.slice(half), ...Array(more).keys()].map((x) => x / 8 + 4 * apart);
    const options = { cost, period: 24 };
    const matrix = a.map((x) => b.map((y) => pairCost(options)(x, y)));
    const expected = munkres(matrix).reduce((sum, [i, j]) => sum + matrix[i][j], 0);
    assertClose(assign(a, b, options).cost, expected);
    assertClose(assign(b, a, options).cost, expected);
  });
});

test('tiny distances survive on a huge circle that is used all round', () => {
  const period = 2 ** 200;
  const far = [-3, -1, 1, 3].map((k) => (k * period) / 8);
  any.forAll(
    600,
    any.gridPoints(9),
    fc.nat(511),
    any.strictCost,
    any.method,
    (near, sides, cost, method) => {
      const options = { cost, method, period };
      const twice = [...near, ...far, ...far];
      assertClose(match(twice, { ...options, odd: 'skip' }).cost, exhaustive(near, { cost }));
      const [a, b] = [0, 1].map((side) => near.filter((_, k) => ((sides >> k) & 1) === side));
      assertClose(
        assign([...a, ...far], [...b, ...far], options).cost,
        exhaustiveAssign(a, b, { cost }),
      );
    },
  );
});

test('fine gaps near 0 stay exact, whether or not they matter beside the rest', () => {
  const period = 2 ** 64; // half a period on, positions are 1,024 apart
  for (let seed = 1; seed <= 10; seed++) {
    // Gaps that grow gently hide nothing, so every point reaches the second cut.
    const next = random(seed);
    const radii = Array.from({ length: 63 }, (_, k) => 2 ** k * (1 + next() / 8));
    const points = [...radii.slice(seed % 2), ...radii.slice(seed % 2).map((x) => -x)];
    for (const alpha of [0.1, 0.5, 0.9]) {
      const cost = { type: 'power', alpha };
      assertClose(match(points, { cost, period }).cost, cubic(points, { cost, period }));
      for (const amount of [3, 7, 20]) {
        assertClose(
          match(points, { cost, period, amount }).cost,
          match(points, { cost, amount }).cost,
        );
      }
    }
  }
});

test('a cost function is not asked about more than half the period', () => {
  const chord = (d) => (assert.ok(d <= 12), Math.sin((Math.PI * d) / 24));
  const points = [...shape('uniform', 11)].map((x) => Math.round(1536 * x) / 64);
  const options = { cost: chord, period: 24 };
  assertClose(match(points, { ...options, odd: 'skip' }).cost, exhaustive(points, options));
  const [a, b] = [points.slice(0, 5), points.slice(5)];
  assertClose(assign(a, b, options).cost, exhaustiveAssign(a, b, options));
});

for (const name of Object.keys(SHAPES)) {
  test(`${name}: the two passes reach the proved optimum, in O(n log n) for any count`, () => {
    const points = shape(name, 2 ** 14);
    const sorted = points.toSorted();
    const period = periodOf(points);
    const few = points.slice(0, 400);
    assertCertificate(few, match(few, { period, certify: true }), { period });
    const odd = points.subarray(1);
    assertCertificate(odd, match(odd, { period, odd: 'skip', certify: true }), { period });
    const half = 2 ** 13;
    for (const solve of [
      (cost) => match(points.subarray(1), { cost, period, odd: 'skip' }),
      (cost) => assign(sorted.subarray(1, half), sorted.subarray(half), { cost, period }),
      (cost) => assign(points.subarray(1, half), points.subarray(half), { cost, period }),
    ]) {
      let calls = 0;
      solve((d) => (calls++, Math.sqrt(d)));
      assert.ok(calls > 0 && calls <= 6 * 14 * points.length, `${calls / points.length} a point`);
    }
  });
}
