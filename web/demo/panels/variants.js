// Two sets, and points that may stay single.
import { scaleSqrt } from 'd3-scale';
import { costFunction } from '../cost.js';
import { input, part } from '../dom.js';
import { spanOf } from '../store.js';
import { edit } from './edit.js';
import { slider } from './slider.js';

/**
 * Dealt A, B, B, A: in strict turns, sorted points would pair just as they did before.
 * @param {import('../store.js').State} state
 */
function dealt({ points }) {
  const half = (/** @type {number} */ side) => points.filter((_, k) => ((k + 1) >> 1) % 2 === side);
  return { points: half(0), pointsB: half(1) };
}

/** @param {import('../store.js').State} state */
function merged({ points, pointsB }) {
  const all = new Float64Array(points.length + (pointsB?.length ?? 0));
  all.set(points);
  all.set(pointsB ?? [], points.length);
  return { points: all, pointsB: null };
}

/** @param {import('../main.js').Page} page */
export function variantsPanel({ store }) {
  const twoSets = input('two-sets');
  const skip = input('skip');
  const message = part('cost-message');
  const costOfShare = (/** @type {number} */ share) =>
    costFunction(store.state.cost)(share * spanOf(store.state));

  twoSets.addEventListener('change', () => {
    store.commit({ preset: null, ...(twoSets.checked ? dealt : merged)(store.state) });
  });
  skip.addEventListener('change', () => {
    const skipCost = skip.checked ? Number((costOfShare(0.3) / 2).toPrecision(2)) : null;
    edit(store, message, { skipCost });
  });
  const showPrice = slider('skip-cost', (skipCost, final) =>
    edit(store, message, { skipCost }, final),
  );

  store.addEventListener('change', () => {
    const { pointsB, skipCost } = store.state;
    twoSets.checked = pointsB !== null;
    skip.checked = skipCost !== null;
    part('skip-fields').hidden = skipCost === null;
    if (skipCost !== null) showPrice(skipCost, scaleSqrt([0, 0.55 * costOfShare(1)], [0, 100]));
  });
}
