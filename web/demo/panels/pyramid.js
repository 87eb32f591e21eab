// The paper's pyramid, linked to the figure: point at a cell, or step through the reduction.
import { pyramid } from 'nestmatch';
import { button, part } from '../dom.js';
import { drawCells, drawExplanation } from './pyramid-view.js';
import { explainCell, explainStep } from './pyramid-words.js';

/** @import { Pyramid } from 'nestmatch' */
/** @import { Run } from './pyramid-view.js' */

const MOST_POINTS = 20;
const PLAY_MS = 1600;

/**
 * @param {number} count
 * @param {number[][]} pairs
 */
function mateOf(count, pairs) {
  const mate = new Int32Array(count).fill(-1);
  for (const [i, j] of pairs) [mate[i], mate[j]] = [j, i];
  return mate;
}

/**
 * The arcs to draw after some steps: those that are final, and the one that has just won.
 * @param {Pyramid} table
 * @param {number} done
 */
function reduction({ steps, order, mate }, done) {
  const final = mateOf(
    order.length,
    steps.slice(0, done).flatMap(({ hidden }) => hidden),
  );
  const step = steps.at(done - 1);
  const ending = !step || done > steps.length;
  const rest = ending
    ? mate.map((j, i) => (final[i] < 0 ? j : -1))
    : mateOf(order.length, [[order[step.i], order[step.j]]]);
  return [
    { mate: final, color: 'var(--hidden)' },
    { mate: rest, color: 'var(--exposed)', dashed: !ending },
  ];
}

/** @param {import('../main.js').Page} page */
export function pyramidPanel({ store, figure, overlay }) {
  /** @type {Pyramid | null} */
  let table = null;
  /** @type {number[]} */
  let points = [];
  /** @type {Run | null} */
  let pointed = null;
  let done = 0;
  let timer = 0;

  /** @param {Pyramid} table */
  function show(table) {
    const { steps, order } = table;
    const active = pointed ?? steps[done - 1] ?? null;
    const arcs = done > 0 ? reduction(table, done) : [];
    const gone = new Set([...order.keys()].filter((place) => arcs[0]?.mate[order[place]] >= 0));
    drawCells(table, { active, gone }, point);
    drawExplanation(pointed ? explainCell(table, pointed.i, pointed.j) : explainStep(table, done));

    const { i, j } = active ?? { i: 0, j: order.length - 1 };
    figure.highlight = pointed || done > 0 ? [points[order[i]], points[order[j]]] : null;
    overlay('pyramid', pointed ? [{ mate: table.matching(i, j).mate, color: 'var(--ink)' }] : arcs);
    // Not `disabled`, which would drop the focus of someone stepping by keyboard.
    button('step-back').ariaDisabled = button('step-reset').ariaDisabled = String(done === 0);
    button('step-on').ariaDisabled = String(done > steps.length);
    button('play').textContent = timer ? 'Pause' : 'Play';
  }

  /** @param {Run | null} run */
  function point(run) {
    pointed = run;
    if (table) show(table);
  }

  /**
   * @param {number} to
   * @param {boolean} [playing]
   */
  function go(to, playing = false) {
    const end = (table?.steps.length ?? 0) + 1;
    done = Math.max(0, Math.min(end, to));
    clearTimeout(timer);
    timer = playing && done < end ? window.setTimeout(() => go(done + 1, true), PLAY_MS) : 0;
    point(null);
  }

  button('step-reset').addEventListener('click', () => go(0));
  button('step-back').addEventListener('click', () => go(done - 1));
  button('step-on').addEventListener('click', () => go(done + 1));
  button('play').addEventListener('click', () => {
    if (timer) go(done);
    else go(done > (table?.steps.length ?? 0) ? 1 : done + 1, true);
  });
  part('cells').addEventListener(
    'pointerleave',
    (event) => event.pointerType !== 'touch' && point(null),
  );

  function rebuild() {
    const { cost, pointsB, skipCost } = store.state;
    const count = figure.result?.mate.length ?? 0;
    const plain = pointsB === null && skipCost === null;
    const fits = plain && count >= 2 && count <= MOST_POINTS;
    points = fits ? figure.points : [];
    table = null; // so that a cell which loses the focus as it goes draws nothing
    part('pyramid-body').hidden = !fits;
    part('pyramid-absent').hidden = fits;
    part('pyramid-absent').textContent = plain
      ? `The pyramid is drawn for 2 to ${MOST_POINTS} points. Try one of the smaller examples.`
      : 'The pyramid is for the paper’s own problem: one set, with no price for staying single.';
    figure.highlight = null;
    table = fits ? pyramid(points, { cost, odd: 'skip' }) : null;
    go(0);
  }

  figure.addEventListener('result', rebuild);
  // The figure's result comes later, or much later, and the old table must not be used meanwhile.
  store.addEventListener('change', () => figure.result || rebuild());
}
