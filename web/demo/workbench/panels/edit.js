import { say } from '../../shared/dom.js';
import { messageOf } from '../../shared/words.js';

/** @import { State, Store } from '../state/store.js' */

/**
 * Makes the function with which a panel applies a change, or shows why it is refused.
 * @param {Store} store
 * @param {HTMLElement} message
 * @returns {(change: (state: State) => State, final?: boolean) => void} `final`: it is a step for undo.
 */
export function editor(store, message) {
  return (change, final = true) => {
    let next;
    try {
      next = change(store.state);
    } catch (error) {
      say(message, `Not applied: ${messageOf(error)}.`, true);
      return;
    }
    if (final) store.commit(next);
    else store.preview(next);
  };
}
