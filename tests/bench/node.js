// The measures that are taken in Node only.
import { assign, match } from 'nestmatch';
import { run } from '../support/commands.js';
import { assertClose } from '../support/oracles.js';
import { shape } from '../support/shapes.js';
import { firstCalls } from './headline.js';
import { footprint } from './memory.js';
import { byBlossom, byLinearSum, byMunkres, byRecursion, matrixOf, munkresCost } from './peers.js';
import { inTurns, race, ratio, sorting } from './timing.js';

/**
 * Times peers beside our call, having checked that they reach the same cost. Inputs take turns, or
 * the processor would learn a small one's branches by heart.
 */
function against(peers, ours, inputs, rounds = 3) {
  const costs = inputs.map((input) => ours(input).cost);
  const checked = Object.entries(peers).map(([name, peer]) => {
    let turn = 0;
    const prepare = () => turn++ % inputs.length;
    return [name, { prepare, run: (k) => assertClose(peer(inputs[k]), costs[k]) }];
  });
  const all = { run: (_, k) => ours(inputs[k]), repeat: inputs.length };
  return race({ ...Object.fromEntries(checked), ours: all }, rounds);
}

const several = (count, make) => Array.from({ length: count }, (_, k) => make(k + 1));

export function inFreshProcesses(name) {
  const program = `import { firstCall } from './tests/bench/headline.js';
    console.log(JSON.stringify(firstCall(process.argv[1])));`;
  return firstCalls(() =>
    JSON.parse(run(process.execPath, ['--input-type=module', '-e', program, name])),
  );
}

export async function large(name) {
  const [million, ten] = [shape(name, 1e6), shape(name, 1e7)];
  const { peak, kept } = await footprint(() => match(million));
  const growth = await inTurns({
    million: { run: () => match(million), repeat: 5 },
    ten: () => match(ten),
  });
  return {
    bytes: peak / 1e6,
    kept: kept / 1e6,
    growth: ratio(growth.ten, growth.million),
  };
}

export async function small(name) {
  const sixteens = Array.from({ length: 256 }, (_, seed) => shape(name, 16, seed));
  for (const points of sixteens) assertClose(byRecursion(points), match(points).cost);
  const many = (solve) => ({ run: (_, k) => solve(sixteens[k & 255]), repeat: 30_000 });
  const tiny = await race({ plain: many(byRecursion), ours: many(match) });
  const pyramid = await against(
    { plain: byRecursion },
    (points) => match(points, { method: 'pyramid' }),
    [shape(name, 10_000)],
    7,
  );
  const peers = await against(
    { munkres: byMunkres, linearSum: byLinearSum },
    (points) => match(points),
    several(256, (seed) => shape(name, 2000, seed)),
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
  const times = await race({
    sort: sorting(shape('uniform', 1e6)),
    assign: () => assign(a, b),
  });
  const peer = await against(
    { munkres: (sides) => munkresCost(matrixOf(...sides)) },
    (sides) => assign(...sides),
    several(256, (k) => [a, b].map((side) => side.slice(1000 * k, 1000 * (k + 1)))),
  );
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
