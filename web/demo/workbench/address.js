// Keeps the address bar in step with the page, and makes Back return from an example.
import { part, say } from '../shared/dom.js';
import { counted, messageOf } from '../shared/words.js';
import { readLink, writeLink } from './formats/link.js';
import { isPreset, presetState } from './state/presets.js';
import { countOf } from './state/store.js';

/** @import { State } from './state/store.js' */

/** Browsers limit how often the address may change. */
const RECORD_MS = 300;
/** How many entries of the browser's history keep their whole state, which a link cannot hold. */
const MOST_KEPT = 12;

export class Address {
  #store;
  #open;
  #message = part('link-message');
  #timer = 0;
  /** @type {Map<number, State>} By the entry's id, least recently used first. */
  #kept = new Map();
  #entry = Math.random();

  /**
   * @param {import('./state/store.js').Store} store
   * @param {(state: State) => void} open
   */
  constructor(store, open) {
    this.#store = store;
    this.#open = open;
  }

  /** Opens the link in the address bar, and from then on follows it and the store. */
  start() {
    const lost = history.state?.unsaved;
    this.#keep();
    this.#store.addEventListener('commit', () => {
      say(this.#message, '');
      this.#keep();
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#record(), RECORD_MS);
    });
    window.addEventListener('popstate', () => this.#follow());
    if (lost) {
      const what = `The ${counted(lost, 'point')} that were here`;
      say(
        this.#message,
        `${what} were too much to keep when the page reloaded. Load them again.`,
        true,
      );
    }
    this.#openLink();
  }

  /**
   * Opens a state as a new entry of the browser's history.
   * @param {State} state
   */
  visit(state) {
    history.replaceState({ ...history.state, entry: this.#entry }, '');
    this.#entry = Math.random();
    history.pushState({ entry: this.#entry }, '', `#example=${state.preset}`);
    this.#open(state);
  }

  #keep() {
    this.#kept.delete(this.#entry);
    this.#kept.set(this.#entry, this.#store.state);
    if (this.#kept.size <= MOST_KEPT) return;
    // An example can be made again, so those go before the user's own data.
    const older = [...this.#kept].slice(0, -1);
    const [entry] = older.find(([, state]) => state.preset) ?? older[0];
    this.#kept.delete(entry);
  }

  #follow() {
    clearTimeout(this.#timer);
    this.#entry = history.state?.entry ?? Math.random();
    const kept = this.#kept.get(this.#entry);
    if (kept) this.#open(kept);
    else this.#openLink();
  }

  async #openLink() {
    const { hash } = location;
    if (!hash) return;
    try {
      const example = hash.replace('#example=', '');
      const state = isPreset(example) ? presetState(example) : await readLink(hash);
      if (hash === location.hash) this.#open(state);
    } catch (error) {
      say(this.#message, messageOf(error), true);
    }
  }

  async #record() {
    const { state } = this.#store;
    const before = location.hash;
    // With too many points for a link, only an example can be opened again.
    const fragment = await writeLink(state).catch(() =>
      state.preset ? `#example=${state.preset}` : '',
    );
    if (state !== this.#store.state || before !== location.hash) return;
    const unsaved = fragment ? 0 : countOf(state);
    const address = location.pathname + location.search + fragment;
    history.replaceState({ entry: this.#entry, unsaved }, '', address);
    if (unsaved > 0) {
      const what = `These ${counted(unsaved, 'point')} are too much to keep in the address`;
      say(
        this.#message,
        `${what}, so a reload will lose them. Save the points and settings to keep them.`,
      );
    }
  }
}
