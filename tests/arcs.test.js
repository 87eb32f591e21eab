import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arcs, match } from 'nestmatch';
import * as any from './support/arbitraries.js';
import { arcPlaces, sortedOrder } from './support/oracles.js';

test('depth, height and parent follow from which arcs cover which', () => {
  any.forAll(400, any.anyPoints(50), any.anyCost, (points, cost) => {
    const result = match(points, { cost, odd: 'skip' });
    const order = sortedOrder(points);
    const places = arcPlaces(points, result.mate);
    const covers = ([i, j], [k, l]) => i < k && l < j;
    const depth = places.map((arc) => places.filter((other) => covers(other, arc)).length);
    const under = (arc, k) =>
      places.map((other, l) => (covers(arc, other) ? depth[l] - depth[k] : 0));
    assert.deepEqual(arcs(points, result), {
      left: Int32Array.from(places, ([i]) => order[i]),
      right: Int32Array.from(places, ([, j]) => order[j]),
      parent: Int32Array.from(places, (arc) => places.findLastIndex((other) => covers(other, arc))),
      depth: Int32Array.from(depth),
      height: Int32Array.from(places, (arc, k) => Math.max(...under(arc, k))),
      exposed: Uint8Array.from(depth, (each) => each === 0),
    });
  });
});

test('of two crossing covers, the later is the parent', () => {
  assert.deepEqual([...arcs([0, 1, 2, 3, 4, 5], { mate: [4, 5, 3, 2, 0, 1] }).parent], [-1, -1, 1]);
});

test('what is not a matching of these points is refused', () => {
  for (const [result, message] of [
    [undefined, /result must be/],
    [{}, /result\.mate must be an array/],
    [{ mate: [1] }, /length must be the number of positions, 2/],
    [{ mate: [0, 1] }, /mate\[0\] is 0/],
    [{ mate: [-1, 0] }, /mate\[1\] is 0/],
    [{ mate: [2, -1] }, /mate\[0\] is 2/],
    [{ mate: [-2, -1] }, /mate\[0\] is -2/],
    [{ mate: [1, 0.5] }, /mate\[1\] must be an index/],
    [{ mate: ['1', 0] }, /mate\[0\] must be a number/],
  ]) {
    assert.throws(() => arcs([0, 1], result), message);
  }
});
