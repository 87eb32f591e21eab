// The essay. Each figure is built when it first comes into view or is printed, and does nothing
// out of view.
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
 * @typedef {(figure: import('./figure.js').Parts, isForPrint: boolean) => () => void} Figure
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
  let isInView = false;
  let drawnAt = 0;
  /** @param {boolean} isForPrint */
  const refresh = (isForPrint) => {
    if (!(isInView || isForPrint) || root.clientWidth === drawnAt) return;
    drawnAt = root.clientWidth;
    draw ??= build(partsOf(root), isForPrint);
    draw();
  };
  new IntersectionObserver((entries) => {
    isInView = entries[entries.length - 1].isIntersecting;
    refresh(false);
  }).observe(root);
  addEventListener('resize', () => refresh(false));
  addEventListener('beforeprint', () => refresh(true));
}
