// The bar that is always in view: the total, undo and redo. And under the figure, its key.
import { brief, button, counted, formatTotal, part } from '../dom.js';
import { countOf, kindOf } from '../store.js';
import { describeDistance, reachOf } from './units.js';

/** @import { State } from '../store.js' */

/**
 * @param {State} state
 * @param {import('../exports.js').Result} result
 */
function tally(state, { mate, mass }) {
  if (mass)
    return {
      arcs: mass.length,
      words: `${counted(mass.length, 'flow')} of ${brief(mass.reduce((a, b) => a + b, 0))} in all`,
    };
  let paired = 0;
  for (let k = 0; k < mate.length; k++) if (mate[k] >= 0) paired++;
  const pairs = state.pointsB ? paired : paired / 2;
  const singles = countOf(state) - 2 * pairs;
  return {
    arcs: pairs,
    words: counted(pairs, 'pair') + (singles > 0 ? `, ${counted(singles, 'single')}` : ''),
  };
}

/** @param {State} state */
function whyNothing(state) {
  const { points, pointsB, skipCost, amount } = state;
  if (pointsB && (points.length === 0 || pointsB.length === 0))
    return 'one of the two sets is empty';
  if (countOf(state) < 2) return 'it takes two points';
  if (amount === 0) return 'the amount is 0';
  if (skipCost === null) return 'one side has no mass';
  return `at this price, a pair must be closer than ${describeDistance(state, reachOf(state))}, and none is. Raise the price`;
}

/** @type {import('./main.js').Panel} */
export function summaryPanel({ store }) {
  button('undo').addEventListener('click', () => store.undo());
  button('redo').addEventListener('click', () => store.redo());
  document.addEventListener('keydown', (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches('textarea, [type=text], [type=number]');
    const key = event.key.toLowerCase();
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) store.redo();
    else store.undo();
  });

  return (state, result) => {
    const counts = result && tally(state, result);
    button('undo').disabled = !store.canUndo;
    button('redo').disabled = !store.canRedo;
    part('optimal-total').textContent = formatTotal(result?.cost);
    part('tally').textContent = counts?.words ?? '';
    const why = counts?.arcs === 0 ? `Nothing pairs: ${whyNothing(state)}.` : '';
    if (part('nothing').textContent !== why) part('nothing').textContent = why;
    part('key-a').hidden = part('key-b').hidden = kindOf(state) === 'one';
    part('key-single').hidden = kindOf(state) === 'masses';
  };
}
