// Makes a reload, Back and Forward return to what was there. An example or a few hand-placed points
// are in the address, as a link. The user's own lists never are: browsers keep and sync addresses.
import { part, say } from '../shared/dom.js';
import { messageOf } from '../shared/words.js';
import { readLink, writeLink } from './formats/link.js';
import { isPreset, presetState } from './state/presets.js';
import { ListStorage } from './storage.js';

/** @import { State } from './state/store.js' */

/** Browsers limit how often the address may change. */
const RECORD_MS = 300;
/** How many entries of the browser's history keep their whole state in memory. */
const MOST_KEPT = 12;

export class Address {
  #store;
  #open;
  #message = part('link-message');
  #timer = 0;
  /** @type {Map<number, State>} By the entry's id, least recently used first. */
  #kept = new Map();
  /** @type {number} */
  #entry = history.state?.entry ?? Math.random();
  #storage = new ListStorage();

  /**
   * @param {import('./state/store.js').Store} store
   * @param {(state: State) => void} open
   */
  constructor(store, open) {
    this.#store = store;
    this.#open = open;
  }

  /** Opens what the entry holds, and from then on follows the history and the store. */
  async start() {
    this.#store.addEventListener('commit', () => {
      say(this.#message, '');
      this.#keep();
      clearTimeout(this.#timer);
      if (this.#store.state.isPrivate) this.#record();
      else this.#timer = window.setTimeout(() => this.#record(), RECORD_MS);
    });
    window.addEventListener('popstate', () => this.#follow());
    if (!history.state?.isStored) this.#keep();
    const deleted = this.#storage.deleteOld().catch(() => 0);
    await this.#openEntry();
    if ((await deleted) > 0 && !this.#message.textContent) {
      say(
        this.#message,
        'Lists that were last used over a day ago have been deleted from this browser.',
      );
    }
  }

  /**
   * Deletes a table from every entry of the history that holds it.
   * @param {import('./state/source-table.js').Source} source
   */
  forget({ id }) {
    for (const [entry, { origins }] of this.#kept) {
      if (origins.some((origin) => origin?.source.id === id)) this.#kept.delete(entry);
    }
    this.#storage.delete(({ sources }) => sources.includes(id)).catch(() => {});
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
    else this.#openEntry();
  }

  async #openEntry() {
    if (!history.state?.isStored) return this.#openLink();
    const entry = this.#entry;
    const state = await this.#storage.load(entry).catch(() => null);
    if (entry !== this.#entry) return;
    if (state) return this.#open(state);
    const why = 'This browser keeps them for a day, or until you remove them.';
    say(this.#message, `The lists that were here are gone. ${why} Load them again.`, true);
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
    const entry = this.#entry;
    const before = location.hash;
    // With too many points for a link, only an example can be opened again.
    const example = state.preset ? `#example=${state.preset}` : '';
    const fragment = state.isPrivate ? '' : await writeLink(state).catch(() => example);
    if (state !== this.#store.state || before !== location.hash) return;

    const isStored = fragment === '';
    const wasStored = Boolean(history.state?.isStored);
    if (!isStored || !wasStored) {
      history.replaceState({ entry, isStored }, '', location.pathname + location.search + fragment);
    }
    if (isStored) await this.#storage.save(entry, state).catch(() => this.#warn());
    else if (wasStored) await this.#storage.delete((head) => head.entry === entry).catch(() => {});
  }

  #warn() {
    const advice = 'Save the points and settings to keep them.';
    say(
      this.#message,
      `This browser could not store the lists, so a reload will lose them. ${advice}`,
      true,
    );
  }
}
