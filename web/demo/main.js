// Puts the page together. The store holds the state, the figure shows it, and panels edit it.
import { NestedArcs } from 'nestmatch/element';
import { button, byId } from './dom.js';
import { costPanel } from './panels/cost.js';
import { dataPanel } from './panels/data.js';
import { examplesPanel, presetState } from './panels/examples.js';
import { pyramidPanel } from './panels/pyramid.js';
import { openLinks, sharePanel } from './panels/share.js';
import { totalsPanel } from './panels/totals.js';
import { variantsPanel } from './panels/variants.js';
import { Store } from './store.js';

/**
 * What every panel is given.
 * @typedef {object} Page
 * @property {Store} store
 * @property {NestedArcs} figure
 * @property {(panel: string, overlays: import('nestmatch/element').Overlay[]) => void} overlay
 */

const figure = byId('figure', NestedArcs);
const store = new Store(presetState('start'));

/** What the figure holds, so that a million points are not handed over again for a new cost. */
let shown = { points: /** @type {unknown} */ (null), pointsB: /** @type {unknown} */ (null) };

function showState() {
  const { points, pointsB, cost, skipCost, axis } = store.state;
  if (points !== shown.points) figure.points = points;
  if (pointsB !== shown.pointsB) figure.pointsB = pointsB;
  shown = { points, pointsB };
  Object.assign(figure, { cost, skipCost, axis });
  button('undo').disabled = !store.canUndo;
  button('redo').disabled = !store.canRedo;
}

figure.addEventListener('change', () => {
  const { pointsB } = figure;
  const edited = {
    points: new Float64Array(figure.points),
    pointsB: pointsB && new Float64Array(pointsB),
  };
  shown = edited;
  store.commit(edited);
});

button('undo').addEventListener('click', () => store.undo());
button('redo').addEventListener('click', () => store.redo());
document.addEventListener('keydown', (event) => {
  const typing =
    event.target instanceof Element && event.target.matches('textarea, [type=text], [type=number]');
  const key = event.key.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) store.redo();
  else store.undo();
});

/** @type {Map<string, import('nestmatch/element').Overlay[]>} */
const overlays = new Map();
// Overlays belong to one problem. These run before the panels hear of the next.
store.addEventListener('change', () => overlays.clear());
figure.addEventListener('input', () => overlays.clear());

/** @type {Page} */
const page = {
  store,
  figure,
  overlay(panel, list) {
    overlays.set(panel, list);
    figure.overlays = [...overlays.values()].flat();
  },
};

store.addEventListener('change', showState);
for (const panel of [
  examplesPanel,
  costPanel,
  variantsPanel,
  totalsPanel,
  pyramidPanel,
  dataPanel,
  sharePanel,
]) {
  panel(page);
}
store.preview({});
openLinks(page);
