import { axisBottom, axisLeft } from 'd3-axis';
import { scaleLinear, scaleLog } from 'd3-scale';
import { select } from 'd3-selection';
import { line } from 'd3-shape';
import { costFunction } from '../cost.js';
import { byId, input, part, say } from '../dom.js';
import { countOf, spanOf } from '../store.js';
import { edit } from './edit.js';
import { slider } from './slider.js';

/** @import { State } from '../store.js' */

/**
 * @param {State} state
 * @param {number} span
 */
function plot({ cost, skipCost }, span) {
  const g = costFunction(cost);
  const x = scaleLinear([0, span], [40, 268]);
  const y = scaleLinear([0, Math.min(g(span), 1e300) || 1], [88, 8]).clamp(true);
  const short = (/** @type {number} */ most) => (most >= 1e4 || most < 0.01 ? '~s' : '~f');
  /** @param {string} id */
  const group = (id) => select(byId(id, SVGGElement));
  group('plot-x').call(axisBottom(x).ticks(4, short(span)).tickSizeOuter(0));
  group('plot-y').call(
    axisLeft(y)
      .ticks(3, short(g(span)))
      .tickSizeOuter(0),
  );
  // Closer samples near 0, where the curve is steep.
  const distances = Array.from({ length: 121 }, (_, k) => span * (k / 120) ** 2);
  select('#plot-curve').attr('d', line()(distances.map((d) => [x(d), y(g(d))])));
  const capped = skipCost !== null && 2 * skipCost < g(span);
  select('#plot-cap').attr('d', capped ? `M40,${y(2 * skipCost)}H268` : null);
}

/**
 * The distance across a dozen points, or across them all if there are fewer.
 * @param {State} state
 */
function localSpan(state) {
  return spanOf(state) / Math.max(1, countOf(state) / 12);
}

/**
 * A cost of each type that bends at the scale of the points.
 * @param {string} type
 * @param {number} span
 * @returns {State['cost']}
 */
function suggested(type, span) {
  const share = (/** @type {number} */ part) => Number((span * part).toPrecision(2));
  if (type === 'log') return { type, scale: share(0.02) };
  if (type === 'piecewise')
    return {
      type,
      knots: [
        [0, 0],
        [share(0.1), 4],
        [share(0.3), 6],
        [share(1), 8],
      ],
    };
  return { type: 'power', alpha: 0.5 };
}

/** @param {import('../main.js').Page} page */
export function costPanel({ store }) {
  const type = byId('cost-type', HTMLSelectElement);
  const knots = input('knots');
  const message = part('cost-message');
  /** @type {(cost: State['cost'], final?: boolean) => void} */
  const apply = (cost, final) => edit(store, message, { cost }, final);

  const showAlpha = slider('alpha', (alpha, final) => apply({ type: 'power', alpha }, final));
  const showScale = slider('scale', (scale, final) => apply({ type: 'log', scale }, final));
  type.addEventListener('change', () => apply(suggested(type.value, localSpan(store.state))));
  knots.addEventListener('change', () => {
    const pairs = knots.value.split(',').filter((pair) => pair.trim());
    apply({ type: 'piecewise', knots: pairs.map((pair) => pair.trim().split(/\s+/).map(Number)) });
  });

  store.addEventListener('change', () => {
    const { cost } = store.state;
    const span = spanOf(store.state);
    type.value = cost.type;
    for (const each of ['power', 'log', 'piecewise'])
      part(`${each}-fields`).hidden = each !== cost.type;
    if (cost.type === 'power') showAlpha(cost.alpha ?? 0.5);
    else if (cost.type === 'log')
      showScale(cost.scale ?? 1, scaleLog([localSpan(store.state) / 1e4, span * 10], [0, 100]));
    else knots.value = cost.knots.map((knot) => knot.join(' ')).join(', ');
    say(message, '');
    plot(store.state, span);
  });
}
