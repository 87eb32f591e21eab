// `align` against the sort of as many numbers.
import { align } from 'nestmatch';
import { shape } from '../support/shapes.js';
import { footprint } from './memory.js';
import { forEach } from './report.js';
import { inTurns, median, ratio, sorting } from './timing.js';

const N = 5e5;
/** Shuffled, with a mean gap of 1. */
const uniform = (seed) => shape('uniform', N, seed).map((x) => x * N);

const INPUTS = {
  'narrow window': () => ({ a: uniform(1), b: uniform(2), within: [-1, 1] }),
  'no limit': () => ({ a: uniform(1), b: uniform(2), within: [-Infinity, Infinity] }),
  'far apart': () => ({
    a: uniform(1),
    b: uniform(2).map((x) => x + 2 * N),
    within: [0, Infinity],
  }),
  'long lag': () => ({
    a: shape('jitter', N, 1),
    b: shape('jitter', N, 2).map((x) => x + N / 10),
    within: [0, N / 10 + 1],
  }),
  'many equal': () => ({
    a: uniform(1).map((x) => Math.floor(x / 500)),
    b: uniform(2).map((x) => Math.floor(x / 500)),
    within: [-1, 1],
  }),
};

/** The usual join by hand. It makes as many pairs, but not the nearest ones. */
function greedy(a, b, [least, most]) {
  const orderOf = (x) => Int32Array.from(x.keys()).sort((i, j) => x[i] - x[j]);
  const bOrder = orderOf(b);
  const mate = new Int32Array(a.length).fill(-1);
  let next = 0;
  for (const i of orderOf(a)) {
    while (next < b.length && b[bOrder[next]] - a[i] < least) next++;
    if (next < b.length && b[bOrder[next]] - a[i] <= most) mate[i] = bOrder[next++];
  }
  return mate;
}

async function speedOf(name, earlier) {
  const { a, b, within } = INPUTS[name]();
  const pairsIn = (mate) => mate.filter((j) => j >= 0).length;
  if (pairsIn(align(a, b, { within }).mate) !== pairsIn(greedy(a, b, within))) {
    throw new Error(`${name}: the two joins make different numbers of pairs`);
  }
  const { peak } = await footprint(() => align(a, b, { within }));
  const times = await inTurns({
    sort: sorting(Float64Array.from([...a, ...b])),
    align: () => align(a, b, { within }),
    candidates: () => align(a, b, { within, candidates: true }),
    ...(earlier?.align && { earlier: () => earlier.align(a, b, { within }) }),
    greedy: () => greedy(a, b, within),
  });
  return {
    ms: median(times.align),
    align: ratio(times.align, times.sort),
    candidates: ratio(times.candidates, times.align),
    ...(times.earlier && { gain: ratio(times.align, times.earlier) }),
    greedy: ratio(times.greedy, times.sort),
    bytes: peak / (2 * N),
  };
}

export async function measure({ earlier }) {
  const rows = [
    ['ms', '`align` on 500,000 a side, in ms'],
    ['align', 'Over the sort of 1,000,000', { most: 0.5 }],
    ['gain', `Over commit ${earlier?.commit}`, { most: 1.05, comparison: true }],
    ['candidates', 'With `candidates`, over the plain call', { most: 1.4 }],
    ['greedy', 'A greedy join in JavaScript, over the sort'],
    ['bytes', 'Peak wasm bytes a point'],
  ];
  return [{ columns: await forEach(Object.keys(INPUTS), (name) => speedOf(name, earlier)), rows }];
}
