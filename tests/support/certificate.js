// Checks potentials without the sweep's logic: no stack, no crossing and no order of discovery.
import assert from 'node:assert/strict';
import { assertClose, costFunction, pairCost, sortedOrder } from './oracles.js';

/**
 * The most by which u[i] + u[j] exceeds the pair's cost, over places of opposite parity.
 *
 * Split the places in half. The pairs that straddle the split form a full matrix, in which concavity
 * makes the best column move one way as the row advances. So the middle row's best column splits the
 * search for the rest. That is O(n log² n) in all.
 */
export function worstExcess(x, u, pair) {
  let worst = -Infinity;
  const scan = (firstRow, lastRow, firstColumn, lastColumn) => {
    if (firstRow > lastRow || firstColumn > lastColumn) return;
    const row = firstRow + 2 * ((lastRow - firstRow) >> 2);
    let most = -Infinity;
    let best = firstColumn;
    for (let column = firstColumn; column <= lastColumn; column += 2) {
      const excess = u[row] + u[column] - pair(x[row], x[column]);
      if (excess > most) [most, best] = [excess, column];
    }
    worst = Math.max(worst, most);
    scan(firstRow, row - 2, best, lastColumn);
    scan(row + 2, lastRow, firstColumn, best);
  };
  const split = (start, end) => {
    if (end - start < 2) return;
    const middle = (start + end) >> 1;
    for (const row of [start, start + 1]) {
      scan(row, middle - 1, middle + ((middle - row + 1) & 1), end - 1);
    }
    split(start, middle);
    split(middle, end);
  };
  split(0, x.length);
  return worst;
}

export function worstExcessOfAllPairs(x, u, pair) {
  let worst = -Infinity;
  for (let i = 0; i < x.length; i++) {
    for (let j = i + 1; j < x.length; j += 2)
      worst = Math.max(worst, u[i] + u[j] - pair(x[i], x[j]));
  }
  return worst;
}

/**
 * The same for an odd count on a circle, over all pairs, each the way round that has an even number
 * of points between its ends. On two turns of the circle, those are the places of opposite parity.
 */
function worstExcessRound(x, u, { cost, period }, worstOnLine) {
  const g = costFunction(cost);
  const n = x.length;
  const half = period / 2;
  // Across the seam, each end is measured to it, which loses no short distance.
  const distance = (i, j) =>
    i < n === j < n ? x[j % n] - x[i % n] : half - x[i] + (x[j - n] + half);
  const twice = [...u, ...u];
  // This also sets each point against itself a turn on, which is stricter than a proof needs.
  return worstOnLine([...twice.keys()], twice, (i, j) => g(Math.min(distance(i, j), half)));
}

/** Into [-period / 2, period / 2), with no rounding. */
function wrap(x, period) {
  const rest = x % period;
  if (rest >= period / 2) return rest - period;
  return rest < -period / 2 ? rest + period : rest;
}

export function assertCertificate(
  points,
  { cost, potentials },
  options = {},
  pair = pairCost(options),
) {
  const { period, skipCost } = options;
  const wrapped = period ? points.map((x) => wrap(x, period)) : points;
  const order = sortedOrder(wrapped);
  const x = Float64Array.from(order, (k) => wrapped[k]);
  const u = Float64Array.from(order, (k) => potentials[k]);
  const odd = x.length % 2 === 1;
  // Each pair's excess is paid at most n / 2 times over.
  const slack = (1e-9 * cost) / Math.max(1, x.length / 2) + 1e-300;
  const onLine = x.length > 500 ? worstExcess : worstExcessOfAllPairs;
  const excess = odd && period ? worstExcessRound(x, u, options, onLine) : onLine(x, u, pair);
  assert.ok(excess <= slack, `a pair's potentials exceed its cost by ${excess}`);
  u.forEach((each, k) => {
    const price = skipCost ?? (odd && !period && k % 2 === 0 ? 0 : Infinity);
    if (!(each <= price + slack))
      assert.fail(`potential ${each} exceeds the price of staying single`);
  });
  let bound = u.reduce((sum, each) => sum + each, 0);
  if (odd && period) bound += (skipCost ?? 0) - u.reduce((p, q) => Math.max(p, q));
  assertClose(bound + 1e-290, cost + 1e-290);
}
