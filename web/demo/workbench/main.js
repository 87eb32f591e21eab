// Puts the workbench together. State flows one way: from the store to the figure, and from both to
// the panels. Panels, and the user's edits in the figure, only hand the store a new state, which the
// pure functions of state/ work out.
import { NestedArcs } from 'nestmatch/element';
import { byId } from '../shared/dom.js';
import { Address } from './address.js';
import { slotsPanel } from './import/slots.js';
import { answerPanel } from './panels/answer.js';
import { costPanel } from './panels/cost.js';
import { downloadsPanel } from './panels/downloads.js';
import { examplesPanel } from './panels/examples.js';
import { problemPanel } from './panels/problem.js';
import { proofPanel } from './panels/proof.js';
import { pyramidPanel } from './panels/pyramid.js';
import { rulePanel } from './panels/rule.js';
import { sharePanel } from './panels/share.js';
import { summaryPanel } from './panels/summary.js';
import { totalsPanel } from './panels/totals.js';
import { propertiesOf, withEdit } from './state/figure.js';
import { presetState } from './state/presets.js';
import { Store, countOf } from './state/store.js';
import { valid } from './state/valid.js';

/** @import { Result } from './state/figure.js' */
/** @import { Marks, Page } from './state/page.js' */
/** @import { State } from './state/store.js' */

const figure = byId('figure', NestedArcs);
const store = new Store(presetState('start'), valid);
/** @type {Map<string, Marks>} */
const marks = new Map();
/** @type {Record<string, unknown>} The properties that the figure holds, so that none is handed over twice. */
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

/** @param {State} state */
function open(state) {
  store.commit(state);
  figure.fit();
}

const address = new Address(store, open);

/** @type {Page} */
const page = {
  store,
  open,
  visit: (state) => address.visit(state),
  forget: (source) => address.forget(source),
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
  const properties = propertiesOf(store.state);
  const changed = Object.entries(properties).filter(([name, value]) => value !== held[name]);
  Object.assign(figure, Object.fromEntries(changed));
  held = properties;
  showResult();
});
// A large input's result comes later.
figure.addEventListener('result', () => figure.result !== shown && showResult());

figure.addEventListener('input', () => {
  const edited = withEdit(store.state, figure);
  const { points, pointsB, masses, massesB, groups } = propertiesOf(edited);
  held = { ...held, points, pointsB, masses, massesB, groups };
  dragging = true;
  store.preview(edited);
  dragging = false;
});
figure.addEventListener('change', () => store.commit(store.state));

store.preview(store.state);
address.start();
