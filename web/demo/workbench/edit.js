import { match } from 'nestmatch';
import { messageOf, say } from '../dom.js';

/**
 * Applies a change of settings if the solver accepts it, and else shows its reason.
 * @param {import('../store.js').Store} store
 * @param {HTMLElement} message
 * @param {Partial<import('../store.js').State>} change
 * @param {boolean} [final] Whether it is a step for undo.
 * @param {() => Partial<import('../store.js').State>} [more] What follows from an accepted change.
 */
export function edit(store, message, change, final = true, more = () => ({})) {
  try {
    match([], {
      cost: change.cost,
      skipCost: change.skipCost ?? undefined,
      period: change.period ?? undefined,
    });
  } catch (error) {
    say(message, `Not applied: ${messageOf(error)}.`, true);
    return;
  }
  if (final) store.commit({ ...change, ...more() });
  else store.preview({ ...change, ...more() });
}
