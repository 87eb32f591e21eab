// The essay. Each figure is built when it first comes into view, and does nothing out of view.
import { part } from '../shared/dom.js';
import { beat } from './beat.js';
import { clock } from './clock.js';
import { fares } from './fares.js';
import { partsOf } from './figure.js';
import { masses } from './masses.js';
import { million } from './million.js';
import { opening } from './opening.js';
import { order } from './order.js';
import { recursion } from './recursion.js';
import { survive } from './survive.js';
import { sweep } from './sweep.js';
import { ways } from './ways.js';

/**
 * Builds a figure, and returns what draws it.
 * @typedef {(figure: import('./figure.js').Parts) => () => void} Figure
 */

/** Share links that lead here belong to the workbench. */
function passLinkOn() {
  if (/^#v\d/.test(location.hash)) location.replace(`workbench.html${location.hash}`);
}
addEventListener('hashchange', passLinkOn);
passLinkOn();

const FIGURES = {
  opening,
  fares,
  ways,
  beat,
  survive,
  recursion,
  sweep,
  order,
  masses,
  clock,
  million,
};

for (const [id, build] of Object.entries(FIGURES)) {
  const root = part(id);
  /** @type {(() => void) | undefined} */
  let draw;
  let [shown, drawnAt] = [false, 0];
  const refresh = () => {
    if (!shown || root.clientWidth === drawnAt) return;
    drawnAt = root.clientWidth;
    (draw ??= build(partsOf(root)))();
  };
  new IntersectionObserver((entries) => {
    shown = entries[entries.length - 1].isIntersecting;
    refresh();
  }).observe(root);
  addEventListener('resize', refresh);
}
