import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { munkres } from 'munkres';
import { transport } from 'nestmatch';
import * as any from './support/arbitraries.js';
import { assertClose, assertFlows, pairCost } from './support/oracles.js';
import { measure, shape } from './support/shapes.js';

/** Two sides with whole masses and equal totals, with zeros and repeated positions. */
const problem = fc
  .tuple(
    any.gridPoints(10),
    any.gridPoints(10),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 50, size: 'max' }),
  )
  .map(([a, b, units]) =>
    [a, b].map((given, side) => {
      const positions = [...given, side];
      const masses = positions.map(() => 0);
      for (const unit of units) masses[unit[side] % masses.length]++;
      return { positions, masses };
    }),
  );

const options = fc.record({ cost: any.anyCost, period: any.period }, { requiredKeys: ['cost'] });

function byMunkres(a, b, each) {
  const units = ({ positions, masses }) => positions.flatMap((x, k) => Array(masses[k]).fill(x));
  const pair = pairCost(each);
  const matrix = units(a).map((x) => units(b).map((y) => pair(x, y)));
  return munkres(matrix).reduce((sum, [i, j]) => sum + matrix[i][j], 0);
}

test('whole masses agree with munkres on their units, and are conserved exactly', () => {
  any.forAll(700, problem, options, ([a, b], each) => {
    const result = transport(a, b, each);
    assertFlows(a, b, result, each, 0);
    assertClose(result.cost, byMunkres(a, b, each));
  });
});

test('the same masses as rounded fractions leave no crumbs', () => {
  const unit = fc.constantFrom(0.1, 1 / 3, 1e-200, 1e7 / 7);
  any.forAll(700, problem, options, unit, ([a, b], each, size) => {
    const [c, d] = [a, b].map((side) => ({
      ...side,
      masses: side.masses.map((mass) => mass * size),
    }));
    const whole = transport(a, b, each);
    const result = transport(c, d, each);
    assertFlows(c, d, result, each);
    assert.deepEqual([result.from, result.to], [whole.from, whole.to]);
    assertClose(result.cost, whole.cost * size);
  });
});

test('floats that are meant to sum to 1 are accepted, without crumbs', () => {
  const a = { positions: [0, 1, 100], masses: Float32Array.of(0.1, 0.2, 0.7) };
  const b = { positions: [2, 101], masses: Float32Array.of(0.3, 0.7) };
  const result = transport(a, b);
  assert.deepEqual([...result.to], [0, 0, 1]);
  assertFlows(a, b, result, {}, 1e-7);
});

test('a real mass far below the rounding of the total still moves', () => {
  const a = { positions: [0, 5, 9], masses: [0.3, 1e-20, 0.7] };
  const b = { positions: [1, 6, 10], masses: [0.3, 1e-20, 0.7] };
  const { from, to, mass } = transport(a, b);
  assert.deepEqual(
    [[...from], [...to], [...mass]],
    [
      [0, 1, 2],
      [0, 1, 2],
      [0.3, 1e-20, 0.7],
    ],
  );
});

test('no points, and no mass', () => {
  const none = { cost: 0, from: new Int32Array(), to: new Int32Array(), mass: new Float64Array() };
  assert.deepEqual(transport({ positions: [], masses: [] }, { positions: [], masses: [] }), none);
  assert.deepEqual(transport({ positions: [1], masses: [0] }, { positions: [], masses: [] }), none);
});

test('100,000 random masses a side are served, with no more flows than points', () => {
  const [a, b] = [measure(100_000, 1), measure(100_000, 2)];
  const result = transport(a, b);
  assertFlows(a, b, result);
  assert.ok(result.mass.length < 200_000);
});

test('quadratic work is counted and refused', () => {
  const n = 60_000;
  const { masses } = measure(n, 1);
  const positions = shape('lattice', n);
  assert.throws(
    () => transport({ positions, masses }, { positions: positions.map((x) => x + 0.5), masses }),
    {
      name: 'RangeError',
      message: /hold 3,600,\d+,\d+ points in all, and the limit is 1,000,000,000/,
    },
  );
});
