// Slow and plain answers to compare with. Nothing here shares logic with the solver.
import assert from 'node:assert/strict';

/** The cost option as a function of distance. */
export function costFunction(cost = { type: 'power', alpha: 0.5 }) {
  if (typeof cost === 'function') return (d) => (d > 0 ? cost(d) : 0);
  if (cost.type === 'power') return (d) => (d > 0 ? d ** cost.alpha : 0);
  if (cost.type === 'log') return (d) => Math.log1p(d / (cost.scale ?? 1));
  return (d) => {
    let k = 1;
    while (k < cost.knots.length - 1 && cost.knots[k][0] < d) k++;
    const [[d0, c0], [d1, c1]] = cost.knots.slice(k - 1);
    return d > 0 ? c0 + ((c1 - c0) / (d1 - d0)) * (d - d0) : 0;
  };
}

/** The cost of pairing two positions under these options. */
export function pairCost({ cost, period = Infinity } = {}) {
  const g = costFunction(cost);
  return (x, y) => {
    const d = Math.abs(x - y) % period;
    return g(Math.min(d, period - d));
  };
}

/** The absolute term is for subnormal costs, which have too few digits for a relative test. */
export function assertClose(actual, expected, tolerance = 1e-9) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance * Math.abs(expected) + 1e-318,
    `${actual} is not within ${tolerance} of ${expected}`,
  );
}

/** The least cost over all matchings, crossing or not, for up to about 16 points. */
export function exhaustive(points, options = {}) {
  const pair = pairCost(options);
  const known = new Map([[0, 0]]);
  const best = (left) => {
    if (known.has(left)) return known.get(left);
    const i = 31 - Math.clz32(left);
    const rest = left ^ (1 << i);
    let least = options.skipCost === undefined ? Infinity : options.skipCost + best(rest);
    for (let j = 0; j < i; j++) {
      if (rest & (1 << j))
        least = Math.min(least, pair(points[i], points[j]) + best(rest ^ (1 << j)));
    }
    known.set(left, least);
    return least;
  };
  const all = (1 << points.length) - 1;
  if (points.length % 2 === 0 || options.skipCost !== undefined) return best(all);
  return Math.min(...Array.from(points, (_, k) => best(all ^ (1 << k))));
}

/** The least cost over all ways to give each point of the smaller set its own partner. */
export function exhaustiveAssign(a, b, options = {}) {
  if (a.length > b.length) return exhaustiveAssign(b, a, options);
  const pair = pairCost(options);
  const { skipCost } = options;
  const best = (i, taken, pairs) => {
    if (i === a.length) return (skipCost ?? 0) * (a.length + b.length - 2 * pairs);
    let least = skipCost === undefined ? Infinity : best(i + 1, taken, pairs);
    b.forEach((y, j) => {
      if (taken & (1 << j)) return;
      least = Math.min(least, pair(a[i], y) + best(i + 1, taken | (1 << j), pairs + 1));
    });
    return least;
  };
  return best(0, 0, 0);
}

/** The least cost of each number of pairs, over all matchings in which `allowed(i, j)` holds. */
export function exhaustiveByCount(points, options, allowed = () => true) {
  const pair = pairCost(options);
  const best = [[0]];
  for (let set = 1; set < 1 << points.length; set++) {
    const i = 31 - Math.clz32(set);
    const rest = set ^ (1 << i);
    const costs = (best[set] = [...best[rest]]);
    for (let j = 0; j < i; j++) {
      if (!(rest & (1 << j)) || !allowed(i, j)) continue;
      const arc = pair(points[i], points[j]);
      best[rest ^ (1 << j)].forEach((cost, k) => {
        costs[k + 1] = Math.min(costs[k + 1] ?? Infinity, cost + arc);
      });
    }
  }
  return best.at(-1);
}

/**
 * The cubic recurrence over intervals: the first point pairs with some other, which splits the rest.
 * Returns the cost of sorted places [i, end), for an even length.
 */
export function intervalTable(points, options = {}) {
  const x = Float64Array.from(points).sort();
  const pair = pairCost(options);
  const best = Array.from({ length: x.length + 1 }, () => new Float64Array(x.length + 1));
  for (let i = x.length - 2; i >= 0; i--) {
    const arc = x.map((y) => pair(x[i], y));
    for (let end = i + 2; end <= x.length; end += 2) {
      best[i][end] = Infinity;
      for (let k = i + 1; k < end; k += 2) {
        best[i][end] = Math.min(best[i][end], arc[k] + best[i + 1][k] + best[k + 1][end]);
      }
    }
  }
  return (i, end) => best[i][end];
}

export function cubic(points, options) {
  const n = points.length;
  const run = intervalTable(points, options);
  if (n % 2 === 0) return run(0, n);
  return Math.min(
    ...Array.from({ length: (n + 1) / 2 }, (_, k) => run(0, 2 * k) + run(2 * k + 1, n)),
  );
}

/** Indices in ascending position, equal positions in the order given. */
export function sortedOrder(points) {
  return Array.from(points, (_, k) => k).sort((i, j) => points[i] - points[j]);
}

/** The arcs of a matching as [left, right] places in sorted order. */
export function arcPlaces(points, mate) {
  const order = sortedOrder(points);
  const place = [];
  order.forEach((point, k) => (place[point] = k));
  return order.map((point, k) => [k, place[mate[point]]]).filter(([i, j]) => i < j);
}

/** Checks that a result is a matching, with the singles allowed, whose arcs add up to its cost. */
export function assertMatching(points, { cost, mate }, options = {}) {
  assert.equal(mate.length, points.length);
  const pair = pairCost(options);
  let total = 0;
  let singles = 0;
  mate.forEach((j, i) => {
    if (j === -1) singles++;
    else if (j === i || mate[j] !== i) assert.fail(`${i} is paired with ${j}, but not in return`);
    else if (i < j) total += pair(points[i], points[j]);
  });
  const pairs = options.amount ?? points.length >> 1;
  if (options.skipCost === undefined) assert.equal(singles, points.length - 2 * pairs);
  assertClose(cost, total + singles * (options.skipCost ?? 0));
}

export function assertAssignment(a, b, { cost, mate }, options = {}) {
  assert.equal(mate.length, a.length);
  const pair = pairCost(options);
  const partners = [...mate].filter((j) => j !== -1);
  assert.equal(new Set(partners).size, partners.length);
  if (options.skipCost === undefined)
    assert.equal(partners.length, options.amount ?? Math.min(a.length, b.length));
  const paired = mate.reduce((sum, j, i) => sum + (j === -1 ? 0 : pair(a[i], b[j])), 0);
  assertClose(cost, paired + (options.skipCost ?? 0) * (a.length + b.length - 2 * partners.length));
}
