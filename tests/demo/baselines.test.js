import assert from 'node:assert/strict';
import { test } from 'node:test';
import { greedy, neighbours } from '../../web/demo/shared/baselines.js';
import { forAll, genericPoints } from '../support/arbitraries.js';
import { sortedOrder } from '../support/oracles.js';

test('neighbours pairs in sorted order, within one set or across two', () => {
  const points = [5, 0, 9, 7];
  assert.deepEqual([...neighbours(points, sortedOrder(points), null)], [1, 0, 3, 2]);
  assert.deepEqual([...neighbours(points, sortedOrder(points), 2)], [2, 3, 0, 1]);
});

test('greedy takes pairs in the order of their distance', () => {
  forAll(200, genericPoints(30), (points) => {
    for (const split of [null, points.length / 2]) {
      const pairs = points
        .flatMap((x, i) => points.map((y, j) => [y - x, i, j]))
        .filter(([d, i, j]) => d > 0 && (split === null || i < split !== j < split))
        .sort((a, b) => a[0] - b[0]);
      const mate = new Int32Array(points.length).fill(-1);
      for (const [, i, j] of pairs) if (mate[i] < 0 && mate[j] < 0) [mate[i], mate[j]] = [j, i];
      assert.deepEqual(greedy(points, sortedOrder(points), split), mate);
    }
  });
});
