import { match } from 'nestmatch';
import { messageOf, say } from '../dom.js';

/**
 * Applies a change of cost or skipCost if the solver accepts it, and else shows its reason.
 * @param {import('../store.js').Store} store
 * @param {HTMLElement} message
 * @param {Partial<import('../store.js').State>} change
 * @param {boolean} [final] Whether it is a step for undo.
 */
export function edit(store, message, change, final = true) {
  try {
    match([], { cost: change.cost, skipCost: change.skipCost ?? undefined });
  } catch (error) {
    say(message, `Not applied: ${messageOf(error)}.`, true);
    return;
  }
  if (final) store.commit(change);
  else store.preview(change);
}
