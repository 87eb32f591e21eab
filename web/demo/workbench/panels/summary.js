// The bar that is always in view: the total, undo and redo. And under the figure, its key.
import { button, part, write } from '../../shared/dom.js';
import { brief, formatTotal } from '../../shared/words.js';
import { unlocked } from '../state/changes.js';
import { keysOf } from '../state/keys.js';
import { inMilliseconds } from '../state/source-table.js';
import { kindOf, nameOf } from '../state/store.js';
import { tallyOf, whyNothing } from './answer-words.js';

/** @import { State } from '../state/store.js' */

/**
 * What the total is a sum of, and in which units.
 * @param {State} state
 */
function unitsOfTotal(state) {
  const { cost, skipCost, normalize, origins } = state;
  const unit = inMilliseconds(state)
    ? 'milliseconds'
    : origins[0]?.unit || 'the units of the values';
  const alpha = cost.type === 'power' ? (cost.alpha ?? 0.5) : undefined;
  const named = { 0.5: 'the square root of each gap', 1: 'the gaps' }[String(alpha)];
  const term =
    named ?? (alpha === undefined ? 'the cost g of each gap' : `each gap to the power ${alpha}`);
  const weighed =
    kindOf(state) === 'masses'
      ? `, times the ${normalize ? 'share of the ' : ''}mass that crosses it`
      : '';
  const price =
    skipCost === null
      ? ''
      : `, plus ${brief(skipCost)} for each ${weighed ? 'unit of unmoved mass' : 'unpaired point'}`;
  return `The total adds up ${term}${weighed}${price}. Gaps are measured in ${unit}.`;
}

/** @type {import('../state/page.js').Panel} */
export function summaryPanel({ store }) {
  button('undo').addEventListener('click', () => store.undo());
  button('redo').addEventListener('click', () => store.redo());
  button('unlock').addEventListener('click', () => store.commit(unlocked(store.state)));
  document.addEventListener('keydown', (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches('textarea, [type=text], [type=search], [type=number]');
    const key = event.key.toLowerCase();
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) store.redo();
    else store.undo();
  });

  return (state, result) => {
    const counts = result && tallyOf(state, result);
    button('undo').disabled = !store.canUndo;
    button('redo').disabled = !store.canRedo;
    part('optimal-total').textContent = formatTotal(result?.cost);
    part('tally').textContent = counts?.words ?? '';
    const why = counts?.arcs === 0 ? `Nothing pairs: ${whyNothing(state)}.` : '';
    write('nothing', why);
    write('total-units', unitsOfTotal(state));
    write('key-a', nameOf(state, 0));
    write('key-b', nameOf(state, 1));
    document.body.classList.toggle('crossing', Boolean(state.lag ?? keysOf(state)));
    part('key-a').hidden = part('key-b').hidden = kindOf(state) === 'one';
    part('key-doubtful').hidden = !state.lag;
    part('unlock').hidden = !state.isLocked;
    part('key-single').hidden = kindOf(state) === 'masses';
  };
}
