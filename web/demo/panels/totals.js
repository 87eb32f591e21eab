// The optimum's total beside those of the baselines, whose arcs can be shown too.
import { BASELINES, greedy, neighbours } from '../baselines.js';
import { costFunction } from '../cost.js';
import { brief, input, part } from '../dom.js';
import { solvedIn } from '../solved.js';

/** @import { Solved } from '../solved.js' */

/** The baselines are plain JavaScript, and far slower than the solver. */
const MOST_COMPARED = 50_000;

/**
 * Kept from one solution to the next: during a drag it is nearly sorted already.
 * @type {number[]}
 */
let order = [];

/**
 * So that totals compare, the baselines pair just the points that the optimum pairs.
 * @param {Solved} solved
 * @param {import('../store.js').State} state
 */
function compare({ positions, split, mate }, { cost, skipCost }) {
  const g = costFunction(cost);
  if (order.length !== mate.length) order = Array.from(mate.keys());
  order.sort((i, j) => positions[i] - positions[j] || i - j);
  const sorted = order.filter((k) => mate[k] >= 0);
  const singles = (positions.length - sorted.length) * (skipCost ?? 0);
  return [neighbours, greedy].map((baseline) => {
    const other = baseline(positions, sorted, split);
    const total = other.reduce(
      (sum, j, i) => (j > i ? sum + g(Math.abs(positions[j] - positions[i])) : sum),
      singles,
    );
    return { mate: other, total };
  });
}

/** @param {number} total */
function formatTotal(total) {
  return total >= 0.1 && total < 1e9 ? total.toFixed(4) : brief(total, 6);
}

/**
 * @param {string} name
 * @param {number | undefined} total
 * @param {number} optimum
 * @param {number} most
 */
function showRow(name, total, optimum, most) {
  part(`${name}-total`).textContent = total === undefined ? '–' : formatTotal(total);
  part(`${name}-bar`).style.width = `${total && most ? (100 * total) / most : 0}%`;
  if (name === 'optimal') return;
  const extra = (total ?? NaN) / optimum - 1;
  const percent = extra < 0.001 ? '+<0.1%' : `+${(100 * extra).toFixed(extra < 0.1 ? 1 : 0)}%`;
  part(`${name}-extra`).textContent = !Number.isFinite(extra)
    ? ''
    : extra < 1e-9
      ? 'same'
      : percent;
}

/** @param {import('../main.js').Page} page */
export function totalsPanel({ store, figure, overlay }) {
  for (const name of BASELINES) {
    input(`show-${name}`).addEventListener('change', () =>
      store.commit({ overlays: BASELINES.filter((each) => input(`show-${each}`).checked) }),
    );
  }

  function show() {
    const { state } = store;
    const { result } = figure;
    const solved = result && result.mate.length <= MOST_COMPARED ? solvedIn(figure) : null;
    const others = solved && solved.mate.length <= MOST_COMPARED ? compare(solved, state) : [];
    const optimum = result?.cost ?? 0;
    const most = Math.max(optimum, ...others.map(({ total }) => total));
    showRow('optimal', result?.cost, optimum, most);
    BASELINES.forEach((name, k) => {
      showRow(name, others[k]?.total, optimum, most);
      input(`show-${name}`).checked = state.overlays.includes(name);
    });
    part('neighbours-name').textContent = state.pointsB ? 'Sorted order' : 'Neighbours';

    let note = 'Tick one to draw its arcs below the line.';
    if (solved?.mate.includes(-1)) note += ' All three leave the same points out.';
    if (result && others.length === 0)
      note = `The other two are worked out for up to ${MOST_COMPARED.toLocaleString('en-US')} points.`;
    part('totals-note').textContent = note;
    overlay(
      'totals',
      others
        .map(({ mate }, k) => ({
          mate,
          color: `var(--${BASELINES[k]})`,
          dashed: k === 1,
          below: true,
        }))
        .filter((_, k) => state.overlays.includes(BASELINES[k])),
    );
  }

  figure.addEventListener('result', show);
  // While a large input is being solved, the old totals must not pass for its own.
  const clearIfBusy = () => figure.result || show();
  store.addEventListener('change', clearIfBusy);
  figure.addEventListener('input', clearIfBusy);
}
