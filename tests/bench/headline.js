// A million points against the engine's sort. It runs in Node and in Chromium.
import { match } from 'nestmatch';
import { shape } from '../support/shapes.js';
import { race, sorting } from './timing.js';

const ALPHAS = [0.1, 0.25, 0.4, 0.6, 0.75, 0.95];

export async function headline(name) {
  const points = shape(name, 1e6);
  const sorted = points.toSorted();
  // The log and piecewise costs bend near the mean gap, where they cause the most nesting.
  const gap = (sorted[9e5] - sorted[1e5]) / 8e5;
  const knots = [
    [0, 0],
    [gap / 2, 1],
    [2 * gap, 2.5],
    [20 * gap, 8],
    [200 * gap, 20],
  ];
  const under = (cost) => () => match(points, { cost });
  const main = await race(
    { sort: sorting(points), sqrt: () => match(points), sorted: () => match(sorted) },
    15,
  );
  const others = await race(
    {
      sort: sorting(points),
      log: under({ type: 'log', scale: gap }),
      piecewise: under({ type: 'piecewise', knots }),
      ...Object.fromEntries(ALPHAS.map((alpha) => [alpha, under({ type: 'power', alpha })])),
    },
    5,
  );
  return {
    sortMs: main.sort,
    ms: main.sqrt,
    sqrt: main.sqrt / main.sort,
    sorted: main.sorted / main.sort,
    power: Math.max(...ALPHAS.map((alpha) => others[alpha])) / others.sort,
    log: others.log / others.sort,
    piecewise: others.piecewise / others.sort,
  };
}
