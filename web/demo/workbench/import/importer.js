// Reads one input at a time in the worker, shows what it became, and loads it when the user says so.
import { button, byId, makeButton, part, say } from '../../shared/dom.js';
import { Source } from '../state/source-table.js';
import { clashOf, withData, withSaved } from '../state/with-data.js';
import { drawCorrections, listenToCorrections } from './corrections.js';
import { corrected, keysLike, tellLoaded, tellRead, tellRestored, waysOf } from './import-state.js';
import { drawPreview } from './preview.js';
import { WorkerClient } from './worker-client.js';

/** @import { Report } from './session.js' */
/** @import { Request } from '../state/source-table.js' */

export class Importer {
  #page;
  #message = part('data-message');
  #bar = byId('progress', HTMLProgressElement);
  #details = byId('preview', HTMLDetailsElement);
  /** @type {WorkerClient | null} */
  #client = null;
  /** @type {Request} */
  #request = { input: '', slot: 0, options: {} };
  /** @type {Report} */
  #report = {};
  #onCircle = false;
  /** @type {'if clean' | 'at once' | 'when told'} */
  #loads = 'if clean';
  /** Whether the roles have yet to be compared with the other list's. */
  #isNew = true;

  /** @param {import('../state/page.js').Page} page */
  constructor(page) {
    this.#page = page;
    listenToCorrections(
      (change) => this.#read(corrected(this.#request, change)),
      (roles) => this.#read({ ...this.#request, roles }),
    );
    button('use-data').addEventListener('click', () => this.#load());
    button('close-data').addEventListener('click', () => this.close());
    button('cancel').addEventListener('click', () =>
      this.close('Cancelled. The points on the page are unchanged.'),
    );
  }

  /**
   * @param {Request} request One that has roles was loaded before, and is opened to be changed.
   */
  begin(request) {
    this.close();
    part('preview-name').textContent = request.input instanceof File ? request.input.name : 'it';
    this.#onCircle = false;
    this.#isNew = !request.roles;
    this.#loads = request.roles ? 'when told' : 'if clean';
    this.#client = new WorkerClient(
      request.input,
      (share) => (this.#bar.value = share),
      (report) => this.#show(report),
    );
    this.#read(request);
  }

  close(message = '', failed = false) {
    this.#client?.stop();
    this.#client = null;
    for (const id of ['preview', 'busy', 'load-row']) part(id).hidden = true;
    for (const id of ['data-choices', 'clash-choices']) part(id).replaceChildren();
    say(this.#message, message, failed);
  }

  /** @param {Request} request */
  #read(request) {
    this.#request = request;
    this.#bar.removeAttribute('value');
    part('busy').hidden = false;
    button('use-data').disabled = true;
    part('clash-choices').replaceChildren();
    say(this.#message, '');
    this.#client?.request(request.options, request.roles);
  }

  /** @param {Report} report */
  #show(report) {
    const { store, open } = this.#page;
    if (report.saved) {
      open(withSaved(store.state, report.saved));
      this.close(tellRestored(report.saved));
      return;
    }
    this.#report = report;
    this.#request = {
      ...this.#request,
      roles: report.roles,
      options: report.options ?? this.#request.options,
    };
    if (this.#adoptsKeys()) return;
    part('busy').hidden = true;
    for (const id of ['load-row', 'use-data', 'close-data']) part(id).hidden = false;
    this.#details.hidden = false;
    this.#details.open = true;
    button('use-data').disabled = !report.data;
    drawPreview(report);
    drawCorrections(report, this.#request.options);
    this.#drawChoices();
    if (
      report.data &&
      (this.#loads === 'at once' || (this.#loads === 'if clean' && report.clean))
    ) {
      this.#load();
      return;
    }
    say(this.#message, tellRead(this.#request, report), Boolean(report.problem));
    part('load-row').scrollIntoView({ block: 'nearest' });
  }

  /** Reads a new input again, if it has the headings that must be equal in the other list. */
  #adoptsKeys() {
    const { sheet, roles } = this.#report;
    if (!this.#isNew || !sheet || !roles) return false;
    this.#isNew = false;
    const other = this.#page.store.state.origins[1 - this.#request.slot]?.source;
    const keys = keysLike(sheet.columns, roles.keys ?? [], other);
    if (keys) this.#read({ ...this.#request, roles: { ...roles, keys } });
    return keys !== null;
  }

  /** Loads the other list again, if it has the headings that must be equal in the one just loaded. */
  #passKeysOn() {
    const slot = 1 - this.#request.slot;
    const [own, other] = [1 - slot, slot].map((k) => this.#page.store.state.origins[k]?.source);
    const keys = other && keysLike(other.columns, other.roles.keys ?? [], own);
    if (!other || !keys) return;
    this.begin({ ...other.request, slot, roles: { ...other.roles, keys } });
    this.#loads = 'at once';
  }

  #drawChoices() {
    const buttons = waysOf(this.#request, this.#report).map(({ label, options }) =>
      makeButton(label, () => this.#read(corrected(this.#request, options))),
    );
    // These make two lists of one table, which is not what a second list is for.
    const otherRoles = this.#request.slot === 0 ? this.#report.otherRoles : [];
    for (const { label, roles } of otherRoles ?? []) {
      buttons.push(makeButton(label, () => this.#read({ ...this.#request, roles })));
    }
    if (this.#report.data?.kind === 'clock') {
      const toggle = makeButton('Put them on a 24-hour circle', () => {
        this.#onCircle = !this.#onCircle;
        toggle.ariaPressed = String(this.#onCircle);
        if (button('use-data').hidden) this.#load();
      });
      toggle.ariaPressed = String(this.#onCircle);
      buttons.push(toggle);
    }
    part('data-choices').replaceChildren(...buttons);
  }

  /** @param {'ask' | 'pair' | 'replace'} [onClash] What to do if the other list is of another kind. */
  #load(onClash = 'ask') {
    const { store, open } = this.#page;
    const { data, sheet } = this.#report;
    if (!data || !sheet) return;
    const before = store.state;
    const clash = onClash === 'ask' && clashOf(before, this.#request.slot, data);
    if (clash) {
      say(this.#message, `${clash} Pairing them is unlikely to mean anything.`, true);
      part('clash-choices').replaceChildren(
        makeButton('Pair them anyway', () => this.#load('pair')),
        makeButton('Replace both lists', () => this.#load('replace')),
      );
      return;
    }
    const alone = onClash === 'replace';
    if (alone) this.#request = { ...this.#request, slot: 0 };
    const circle = this.#onCircle && data.kind === 'clock';
    open(withData(before, data, new Source(this.#request, sheet), { alone, circle }));
    part('clash-choices').replaceChildren();
    this.#details.open = false;
    say(this.#message, tellLoaded(before, store.state, this.#report));
    for (const id of ['use-data', 'close-data']) part(id).hidden = true;
    if (this.#loads === 'at once') this.#loads = 'when told';
    if (store.state.lag) part('answer-lead').scrollIntoView({ block: 'center' });
    this.#passKeysOn();
  }
}
