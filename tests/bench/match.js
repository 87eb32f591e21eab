// `match` on a million points, in Node.
import { assign, match } from 'nestmatch';
import { run } from '../support/commands.js';
import { SHAPES, shape } from '../support/shapes.js';
import { HEADLINE_ROWS, firstCalls, headline } from './headline.js';
import { footprint } from './memory.js';
import { forEach } from './report.js';
import { inTurns, ratio, sorting } from './timing.js';

function inNewProcess(name, library) {
  const program = `import { firstCall } from './tests/bench/headline.js';
    const library = await import(process.argv[2]);
    console.log(JSON.stringify(firstCall(process.argv[1], library.match)));`;
  return JSON.parse(run(process.execPath, ['--input-type=module', '-e', program, name, library]));
}

async function large(name) {
  const [million, ten] = [shape(name, 1e6), shape(name, 1e7)];
  const { peak, kept } = await footprint(() => match(million));
  const growth = await inTurns({
    million: { run: () => match(million), repeat: 5 },
    ten: () => match(ten),
  });
  const [a, b] = [million.subarray(0, 5e5), million.subarray(5e5)];
  const twoSets = await inTurns({ sort: sorting(million), assign: () => assign(a, b) });
  return {
    assign: ratio(twoSets.assign, twoSets.sort),
    assignBytes: (await footprint(() => assign(a, b))).peak / 1e6,
    bytes: peak / 1e6,
    kept: kept / 1e6,
    growth: ratio(growth.ten, growth.million),
  };
}

export async function measure({ earlier }) {
  const columns = await forEach(Object.keys(SHAPES), async (name) => ({
    ...(await firstCalls(
      () => inNewProcess(name, 'nestmatch'),
      earlier && (() => inNewProcess(name, earlier.url)),
    )),
    ...(await headline(name, earlier)),
    ...(await large(name)),
  }));
  const noSlower = { most: 1.05, comparison: true };
  const rows = [
    ...HEADLINE_ROWS,
    ['firstGain', `The first call, over commit ${earlier?.commit}`, noSlower],
    ['sqrtGain', 'The same, warm', noSlower],
    ['otherGain', 'The same for the other cost that compares worst', { comparison: true }],
    ['growth', '10,000,000 points over 1,000,000', { most: 22 }],
    ['bytes', 'Peak wasm bytes a point', { most: 36 }],
    ['kept', 'Wasm MB still held afterwards'],
    ['assign', '`assign` on 500,000 a side, over the sort', { most: 1 }],
    ['assignBytes', 'Its peak wasm bytes a point'],
  ];
  return [{ columns, rows }];
}
