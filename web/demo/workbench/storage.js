// Keeps the user's lists in the browser's own database, by the id of their entry in its history.
//
// An entry has two records. The lists can be large, so they are written only when they change.
import { Source, sourcesOf, withSources } from './state/source-table.js';
import { BLANK } from './state/store.js';

/** @import { State } from './state/store.js' */

/** @typedef {{ version: number, entry: number, time: number, sources: number[], settings: Partial<State> }} Head */

const VERSION = 1;
const KEPT_MS = 24 * 36e5;
const STORES = ['heads', 'lists'];
const LISTS = /** @type {const} */ ([
  'points',
  'pointsB',
  'masses',
  'massesB',
  'labels',
  'groups',
  'origins',
  'parked',
]);

/** @type {WeakMap<Blob, ArrayBuffer>} A file on disk may have changed or gone by the next write. */
const contents = new WeakMap();

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answerTo(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * The lists, with each file as its bytes, since Safari's private windows store no Blob.
 * @param {State} state
 */
async function listsOf(state) {
  for (const { request } of sourcesOf(state)) {
    const { input } = request;
    if (typeof input === 'string' || contents.has(input)) continue;
    contents.set(input, await input.arrayBuffer());
  }
  const origins = withSources(state.origins, (source) => {
    const { input } = source.request;
    if (typeof input === 'string') return source;
    return Object.assign({}, source, {
      request: { ...source.request, input: '' },
      bytes: contents.get(input),
    });
  });
  return { ...Object.fromEntries(LISTS.map((name) => [name, state[name]])), origins };
}

/** @param {Source & { bytes?: ArrayBuffer }} stored */
function sourceFrom(stored) {
  if (stored.bytes) stored.request.input = new File([stored.bytes], stored.name);
  return Source.revived(stored);
}

export class ListStorage {
  /** @type {Promise<IDBDatabase> | undefined} */
  #database;
  /** @type {Promise<unknown>} Each operation waits for the last, so that none overtakes a deletion. */
  #queue = Promise.resolve();
  /** @type {{ entry: number, state: State } | null} What was last written or read. */
  #known = null;

  #open() {
    const request = indexedDB.open('nestmatch-workbench', 1);
    request.onupgradeneeded = () =>
      STORES.forEach((name) => request.result.createObjectStore(name));
    return answerTo(request);
  }

  /**
   * @template T, [P=undefined]
   * @param {(heads: IDBObjectStore, lists: IDBObjectStore, prepared?: P) => T | Promise<T>} work
   * @param {() => Promise<P>} [prepare] What a transaction could not wait for.
   * @returns {Promise<T>} Once the transaction is complete.
   */
  #transact(work, prepare) {
    const run = async () => {
      const prepared = await prepare?.();
      const database = await (this.#database ??= this.#open());
      const transaction = database.transaction(STORES, 'readwrite');
      const done = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
      const [heads, lists] = STORES.map((name) => transaction.objectStore(name));
      const [value] = await Promise.all([work(heads, lists, prepared), done]);
      return value;
    };
    const result = this.#queue.then(run);
    this.#queue = result.catch(() => (this.#known = null));
    return result;
  }

  /**
   * @param {number} entry
   * @param {State} state
   */
  save(entry, state) {
    const settings = { ...state };
    for (const name of LISTS) Reflect.deleteProperty(settings, name);
    const sources = sourcesOf(state).map(({ id }) => id);
    /** @type {Head} */
    const head = { version: VERSION, entry, time: Date.now(), sources, settings };
    return this.#transact(
      async (heads, lists, ownLists) => {
        // Another tab may have deleted them.
        const isStored = (await answerTo(lists.count(entry))) > 0;
        const known = this.#known;
        const isSame =
          known?.entry === entry && LISTS.every((name) => known.state[name] === state[name]);
        if (!isStored || !isSame) lists.put(ownLists, entry);
        heads.put(head, entry);
        this.#known = { entry, state };
      },
      () => listsOf(state),
    );
  }

  /**
   * @param {number} entry
   * @returns {Promise<State | null>}
   */
  load(entry) {
    return this.#transact(async (heads, lists) => {
      const [head, own] = await Promise.all(
        [heads, lists].map((store) => answerTo(store.get(entry))),
      );
      if (head?.version !== VERSION || !own) return null;
      const state = {
        ...BLANK,
        ...head.settings,
        ...own,
        origins: withSources(own.origins, sourceFrom),
      };
      this.#known = { entry, state };
      return state;
    });
  }

  /**
   * @param {(head: Head) => boolean} isToGo
   * @returns {Promise<number>} How many entries went.
   */
  delete(isToGo) {
    return this.#transact(async (heads, lists) => {
      const going = (await answerTo(heads.getAll())).filter(isToGo);
      for (const { entry } of going) for (const store of [heads, lists]) store.delete(entry);
      return going.length;
    });
  }

  deleteOld() {
    return this.delete(({ time }) => Date.now() - time > KEPT_MS);
  }
}
