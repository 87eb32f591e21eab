// Puts the workbench together. State flows one way: from the store to the figure, and from both to
// the panels. Panels, and the user's edits in the figure, only hand the store a new state, which the
// pure functions of changes.js, sets.js and with-data.js work out.
import { NestedArcs } from 'nestmatch/element';
import { byId } from '../shared/dom.js';
import { Address } from './address.js';
import { slotsPanel } from './import/slots.js';
import { answerPanel } from './panels/answer.js';
import { costPanel } from './panels/cost.js';
import { downloadsPanel } from './panels/downloads.js';
import { examplesPanel, presetState } from './panels/examples.js';
import { problemPanel } from './panels/problem.js';
import { proofPanel } from './panels/proof.js';
import { pyramidPanel } from './panels/pyramid.js';
import { rulePanel } from './panels/rule.js';
import { sharePanel } from './panels/share.js';
import { summaryPanel } from './panels/summary.js';
import { totalsPanel } from './panels/totals.js';
import { withEdit } from './state/changes.js';
import { windowOf } from './state/gap.js';
import { keysOf } from './state/keys.js';
import { Store, countOf } from './state/store.js';
import { valid } from './state/valid.js';

/** @import { Overlay } from 'nestmatch/element' */
/** @import { Result } from './formats/exports.js' */
/** @import { State } from './state/store.js' */

/** @typedef {{ overlays?: Overlay[], highlight?: [number, number], labels?: string[] }} Marks */

/**
 * What every panel is given.
 * @typedef {object} Page
 * @property {Store} store
 * @property {(change: Partial<State>) => void} open Commits new points, and brings them into view.
 * @property {(state: State) => void} visit The same, so that the browser's Back returns.
 * @property {(panel: string, marks: Marks) => void} mark Draws on the figure, until the next change.
 * @property {NestedArcs} figure To read from. Changes go through the store.
 */

/**
 * Sets a panel up, and returns what shows a state in it. The result is null while there is none.
 * @typedef {(page: Page) => (state: State, result: Result | null) => void} Panel
 */

const LISTS = /** @type {const} */ (['points', 'pointsB', 'masses', 'massesB']);

const figure = byId('figure', NestedArcs);
const store = new Store(presetState('start'), valid);
/** @type {Map<string, Marks>} */
const marks = new Map();
/** @type {Partial<State>} The lists that the figure holds, so that none is handed over twice. */
let held = {};
/** @type {Result | null} */
let shown = null;
let dragging = false;
let timer = 0;

function showMarks() {
  const all = [...marks.values()];
  figure.overlays = all.flatMap(({ overlays }) => overlays ?? []);
  figure.highlight = all.find(({ highlight }) => highlight)?.highlight;
  figure.labels = store.state.labels ?? all.find(({ labels }) => labels)?.labels;
}

/** @param {Partial<State>} change */
function open(change) {
  store.commit(change);
  figure.fit();
}

const address = new Address(store, open);

/** @type {Page} */
const page = {
  store,
  open,
  visit: (state) => address.visit(state),
  mark(panel, given) {
    marks.set(panel, given);
    showMarks();
  },
  figure,
};

const showSummary = summaryPanel(page);
const panels = [
  examplesPanel,
  rulePanel,
  answerPanel,
  downloadsPanel,
  problemPanel,
  costPanel,
  totalsPanel,
  proofPanel,
  pyramidPanel,
  slotsPanel,
  sharePanel,
].map((panel) => panel(page));

function showPanels() {
  marks.clear();
  for (const show of panels) show(store.state, shown);
  showMarks();
}

/** During a drag among many points, only the summary keeps up. The rest wait until the pointer rests. */
function showResult() {
  shown = figure.result;
  showSummary(store.state, shown);
  clearTimeout(timer);
  if (dragging && countOf(store.state) > 1000) timer = window.setTimeout(showPanels, 150);
  else showPanels();
}

store.addEventListener('change', () => {
  const { state } = store;
  const { normalize, period, cost, skipCost, amount, axis } = state;
  for (const name of LISTS) if (state[name] !== held[name]) figure[name] = state[name];
  const groups = keysOf(state);
  if (groups !== held.groups) figure.groups = groups;
  held = { ...state, groups };
  const within = windowOf(state);
  Object.assign(figure, { normalize, period, cost, skipCost, amount, axis, within });
  showResult();
});
// A large input's result comes later.
figure.addEventListener('result', () => figure.result !== shown && showResult());

figure.addEventListener('input', () => {
  const edited = withEdit(store.state, figure);
  held = { ...edited, groups: keysOf(edited) };
  dragging = true;
  store.preview(edited);
  dragging = false;
});
figure.addEventListener('change', () => store.commit({}));

store.preview({});
address.start();
