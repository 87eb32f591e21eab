// The measures that are taken in Node only.
import { assign, match } from 'nestmatch';
import { assertClose } from '../support/oracles.js';
import { shape } from '../support/shapes.js';
import { collect, footprint } from './memory.js';
import { byBlossom, byLinearSum, byMunkres, byRecursion, matrixOf, munkresCost } from './peers.js';
import { race, sorting } from './timing.js';

/** Times peers beside our call on the same input, having checked that they reach the same cost. */
function against(peers, ours, { repeat = 1, rounds = 3 } = {}) {
  const { cost } = ours();
  const checked = Object.entries(peers).map(([name, peer]) => [
    name,
    () => assertClose(peer(), cost),
  ]);
  return race({ ...Object.fromEntries(checked), ours: { run: ours, repeat } }, rounds);
}

export async function large(name) {
  const [million, ten] = [shape(name, 1e6), shape(name, 1e7)];
  const { peak, kept } = await footprint(() => match(million));
  const fresh = await race({
    sort: sorting(million),
    ours: { prepare: collect, run: () => match(million) },
  });
  const growth = await race(
    { million: { run: () => match(million), repeat: 5 }, ten: () => match(ten) },
    5,
  );
  return {
    bytes: peak / 1e6,
    kept: kept / 1e6,
    fresh: fresh.ours / fresh.sort,
    growth: growth.ten / growth.million,
  };
}

export async function small(name) {
  const [two, ten] = [shape(name, 2000), shape(name, 10_000)];
  const sixteens = Array.from({ length: 256 }, (_, seed) => shape(name, 16, seed));
  for (const points of sixteens) assertClose(byRecursion(points), match(points).cost);
  const many = (solve) => ({ run: (_, k) => solve(sixteens[k & 255]), repeat: 30_000 });
  const tiny = await race({ plain: many(byRecursion), ours: many(match) });
  const pyramid = await against(
    { plain: () => byRecursion(ten) },
    () => match(ten, { method: 'pyramid' }),
    { rounds: 7 },
  );
  const peers = await against(
    { munkres: () => byMunkres(two), linearSum: () => byLinearSum(two) },
    () => match(two),
    { repeat: 300 },
  );
  return {
    sixteen: tiny.ours / tiny.plain,
    pyramid: pyramid.plain / pyramid.ours,
    peers: Math.min(peers.munkres, peers.linearSum) / peers.ours,
    munkresMs: peers.munkres,
    linearSumMs: peers.linearSum,
    oursMs: peers.ours,
  };
}

export async function twoSets() {
  const [a, b] = [1, 2].map((seed) => shape('uniform', 5e5, seed));
  const [g, h] = [a, b].map((side) => side.slice(0, 1000));
  const times = await race({
    sort: sorting(shape('uniform', 1e6)),
    assign: () => assign(a, b),
  });
  const peer = await against({ munkres: () => munkresCost(matrixOf(g, h)) }, () => assign(g, h), {
    repeat: 300,
  });
  return {
    assign: times.assign / times.sort,
    assignBytes: (await footprint(() => assign(a, b))).peak / 1e6,
    munkresMs: peer.munkres,
    assignMs: peer.ours,
  };
}

/** Milliseconds against the count of uniform points, for the plot. */
export async function curves() {
  const series = {
    nestmatch: [(points) => match(points).cost, [16, 100, 500, 2000, 1e4, 1e5, 1e6, 1e7]],
    'Float64Array sort': [
      (points) => void points.toSorted(),
      [16, 100, 500, 2000, 1e4, 1e5, 1e6, 1e7],
    ],
    'plain recursion': [byRecursion, [16, 100, 500, 2000, 1e4, 3e4]],
    munkres: [byMunkres, [16, 100, 500, 2000]],
    'linear-sum-assignment': [byLinearSum, [16, 100, 500, 2000]],
    'edmonds-blossom-fixed': [byBlossom, [16, 100, 300]],
  };
  const result = {};
  for (const [name, [solve, counts]] of Object.entries(series)) {
    result[name] = [];
    for (const n of counts) {
      // Inputs take turns, or the processor would learn a small one's branches by heart.
      const inputs = Array.from({ length: counts.length > 4 ? Math.ceil(2e4 / n) : 1 }, (_, seed) =>
        shape('uniform', n, seed + 1),
      );
      const cost = solve(inputs[0]);
      if (cost !== undefined) assertClose(cost, match(inputs[0]).cost);
      const { time } = await race(
        { time: { run: (_, k) => solve(inputs[k]), repeat: inputs.length } },
        3,
      );
      result[name].push([n, time]);
    }
  }
  return result;
}
