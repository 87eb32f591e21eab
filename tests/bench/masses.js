// `transport` against the sort of as many numbers.
import { transport } from 'nestmatch';
import { measures, shape } from '../support/shapes.js';
import { footprint } from './memory.js';
import { race, sorting } from './timing.js';

const solve = ([a, b], certify) => transport(a, b, { normalize: true, certify });

export async function masses(name) {
  const [tenth, whole] = [5e4, 5e5].map((n) => measures(name, n));
  const { peak } = await footprint(() => solve(whole, true));
  const large = await race(
    {
      sort: sorting(shape('uniform', 1e6)),
      plain: () => solve(whole),
      certified: () => solve(whole, true),
      tenth: { run: () => solve(tenth), repeat: 3 },
    },
    5,
  );
  const seeds = Array.from({ length: 200 }, (_, seed) => seed + 1);
  const inputs = seeds.map((seed) => measures(name, 256, seed));
  const small = await race({
    sort: {
      prepare: () => seeds.map((seed) => shape('uniform', 512, seed)),
      run: (copies, k) => copies[k].sort(),
      repeat: seeds.length,
    },
    plain: { run: (_, k) => solve(inputs[k]), repeat: seeds.length },
  });
  return {
    ms: large.plain,
    plain: large.plain / large.sort,
    certified: large.certified / large.sort,
    growth: large.plain / large.tenth,
    small: small.plain / small.sort,
    bytes: peak / 1e6,
  };
}
