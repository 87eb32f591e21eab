// Reads one input at a time in the worker, shows what it became, and loads it when the user says so.
import { button, byId, makeButton, part, say } from '../../shared/dom.js';
import { Source } from '../state/source-table.js';
import { clashOf, withData, withSaved } from '../state/with-data.js';
import { drawCorrections, listenToCorrections } from './corrections.js';
import { corrected, tellLoaded, tellRead, tellRestored, waysOf } from './import-state.js';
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
  #loadsIfClean = true;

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
    this.#loadsIfClean = !request.roles;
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
    part('busy').hidden = true;
    part('load-row').hidden = false;
    this.#details.hidden = false;
    this.#details.open = true;
    button('use-data').disabled = !report.data;
    drawPreview(report);
    drawCorrections(report, this.#request.options);
    this.#drawChoices();
    if (report.clean && this.#loadsIfClean) {
      this.#load();
      return;
    }
    say(this.#message, tellRead(this.#request, report), Boolean(report.problem));
    part('load-row').scrollIntoView({ block: 'nearest' });
  }

  #drawChoices() {
    const buttons = waysOf(this.#request, this.#report).map(({ label, options }) =>
      makeButton(label, () => this.#read(corrected(this.#request, options))),
    );
    for (const { label, roles } of this.#report.otherRoles ?? []) {
      buttons.push(makeButton(label, () => this.#read({ ...this.#request, roles })));
    }
    if (this.#report.data?.kind === 'clock') {
      const toggle = makeButton('Put them on a 24-hour circle', () => {
        this.#onCircle = !this.#onCircle;
        toggle.ariaPressed = String(this.#onCircle);
        if (this.#report.clean) this.#load();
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
    if (store.state.within) part('answer-lead').scrollIntoView({ block: 'center' });
  }
}
