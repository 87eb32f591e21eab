import assert from 'node:assert/strict';
import { test } from 'node:test';
import { match, pyramid } from 'nestmatch';
import * as any from '../support/arbitraries.js';
import {
  assertClose,
  assertMatching,
  cubic,
  intervalTable,
  pairCost,
  sortedOrder,
} from '../support/oracles.js';
import { shape } from '../support/shapes.js';

function* cells(n) {
  for (let reach = 1; reach < n; reach += 2) {
    for (let i = 0; i + reach < n; i++) yield [i, i + reach];
  }
}

test('the smallest nest', () => {
  const table = pyramid([2.1, 0, 1.1, 1]);
  assert.deepEqual([...table.order], [1, 3, 2, 0]);
  assert.deepEqual(table.steps, [{ i: 0, j: 3, hidden: [[3, 2]] }]);
  assert.deepEqual(table.cell(0, 3), {
    weight: table.cost,
    first: table.cost,
    second: 2,
    winner: 'first',
  });
  assert.deepEqual(table.matching(0, 1), { cost: 1, mate: Int32Array.of(-1, 3, -1, 1) });
  assert.equal(table.weight(2, 1), 0);
  assert.deepEqual(pyramid([]).steps, []);
});

test('a tie goes to the second alternative, and is no step', () => {
  // The nest costs 3 + 1, and so do the two neighbouring pairs, at this cost.
  const cost = {
    type: 'piecewise',
    knots: [
      [0, 0],
      [1, 1],
      [2, 2],
      [5, 3],
    ],
  };
  const table = pyramid([0, 2, 3, 5], { cost });
  assert.deepEqual(table.cell(0, 3), { weight: 4, first: 4, second: 4, winner: 'second' });
  assert.deepEqual(table.steps, []);
  assert.deepEqual([...table.mate], [1, 0, 3, 2]);
});

test('every cell has the optimum of its run, and a matching that reaches it', () => {
  any.forAll(250, any.anyPoints(20), any.anyCost, (points, cost) => {
    const table = pyramid(points, { cost, odd: 'skip' });
    const best = intervalTable(points, { cost });
    const order = sortedOrder(points);
    assert.deepEqual([...table.order], order);
    assertMatching(points, table, { cost });
    assertClose(table.cost, cubic(points, { cost }));
    for (const [i, j] of cells(points.length)) {
      assertClose(table.weight(i, j), best(i, j + 1));
      const run = order.slice(i, j + 1);
      const { cost: total, mate } = table.matching(i, j);
      assertClose(total, best(i, j + 1));
      const inner = run.map((point) => run.indexOf(mate[point]));
      assertMatching(
        run.map((point) => points[point]),
        { cost: total, mate: inner },
        { cost },
      );
    }
  });
});

test('the first alternative wins just where the run has one arc over all', () => {
  any.forAll(150, any.genericPoints(20), any.strictCost, (points, cost) => {
    const { cell, matching, order } = pyramid(points, { cost });
    const best = intervalTable(points, { cost });
    for (const [i, j] of cells(points.length)) {
      assertClose(
        cell(i, j).first,
        pairCost({ cost })(points[order[i]], points[order[j]]) + best(i + 1, j),
      );
      assert.equal(cell(i, j).winner === 'first', matching(i, j).mate[order[i]] === order[j]);
    }
  });
});

test('the steps are the winning cells with both ends open, row by row', () => {
  any.forAll(400, any.genericPoints(40), any.strictCost, (points, cost) => {
    const table = pyramid(points, { cost });
    let open = points.map((_, k) => k);
    const expected = [];
    for (const [i, j] of cells(points.length)) {
      if (
        j - i > 1 &&
        open.includes(i) &&
        open.includes(j) &&
        table.cell(i, j).winner === 'first'
      ) {
        const under = open.filter((k) => i < k && k < j).map((k) => table.order[k]);
        expected.push({
          i,
          j,
          hidden: under.flatMap((point, k) => (k % 2 ? [] : [[point, under[k + 1]]])),
        });
        open = open.filter((k) => k <= i || k >= j);
      }
    }
    assert.deepEqual(table.steps, expected);
  });
});

test('the largest table agrees with the sweep', () => {
  const points = shape('jitter', 4096);
  assertClose(pyramid(points).weight(0, 4095), match(points).cost);
});

test('what is not a cell is refused', () => {
  const table = pyramid([0, 1, 2, 3]);
  for (const [i, j] of [
    [0, 2],
    [-1, 0],
    [1, 4],
    [3, 0],
    [0.5, 1.5],
    [NaN, 1],
  ]) {
    for (const read of [table.weight, table.cell, table.matching]) {
      assert.throws(() => read(i, j), { name: 'RangeError', message: /is not a cell/ });
    }
  }
  assert.throws(() => table.weight('0', 1), TypeError);
});
