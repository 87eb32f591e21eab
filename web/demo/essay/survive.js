// Points are added at either side of a group, and its hidden arcs stay.
import { pointer } from 'd3-selection';
import { arcs, match } from 'nestmatch';
import { pairsOf } from '../shared/pairs.js';
import { Sketch } from '../shared/sketch.js';
import { counted } from '../shared/words.js';

const GROUP = [21, 36, 40, 60, 64, 79];
/** Where the buttons put points on the left, in turn. The right is the mirror image. */
const NEWCOMERS = [17, 2, 9, 13, 6, 20];
const [START, END] = [GROUP[0], GROUP[GROUP.length - 1]];

/** @type {import('./main.js').Figure} */
export function survive({ area, button, caption }) {
  const { left, right, depth } = arcs(GROUP, match(GROUP));
  const before = Array.from(left, (i, k) => ({
    ends: [GROUP[i], GROUP[right[k]]],
    hidden: depth[k] > 0,
  }));
  let points = GROUP;
  const outside = (/** @type {number} */ x) => x >= 0 && x <= 100 && (x < START || x > END);

  /** @param {number[]} added */
  function show(added) {
    points = [...new Set([...GROUP, ...added.filter(outside)])].sort((a, b) => a - b);
    draw();
  }
  const sketch = new Sketch(area('drawing'), {
    label: 'A group of six points, with room at either side',
    height: 190,
    foot: 30,
    move: (point, position) =>
      outside(points[point]) &&
      outside(position) &&
      show(points.map((x, k) => (k === point ? position : x))),
  });
  sketch.svg.on('click', (event) => {
    if (sketch.pointAt(event) >= 0) return;
    show([...points, Math.round(sketch.x.invert(pointer(event, sketch.svg.node())[0]))]);
  });
  /** @type {(places: number[]) => number[]} */
  const firstFree = (places) => places.filter((x) => !points.includes(x)).slice(0, 1);
  button('left').addEventListener('click', () => show([...points, ...firstFree(NEWCOMERS)]));
  button('right').addEventListener('click', () =>
    show([...points, ...firstFree(NEWCOMERS.map((x) => 100 - x))]),
  );
  button('clear').addEventListener('click', () => show([]));

  function draw() {
    const { mate } = match(points, { odd: 'skip' });
    const pairs = pairsOf(mate);
    /** @type {(pair: number[], ends: number[]) => boolean} */
    const joins = (pair, ends) => pair.every((k, end) => points[k] === ends[end]);
    const kept = before.filter(({ ends }) => pairs.some((pair) => joins(pair, ends)));
    const marked = (/** @type {number[]} */ pair) =>
      before.some(({ ends, hidden }) => hidden && joins(pair, ends));
    const broken = before.filter((arc) => !kept.includes(arc));
    sketch.draw(
      points,
      [
        ...broken.map(({ ends }) => ({ pair: ends.map((x) => points.indexOf(x)), look: 'taken' })),
        ...pairs.map((pair) =>
          marked(pair) ? { pair, look: 'hidden bold', text: '★' } : { pair, look: 'exposed' },
        ),
      ],
      {
        name: () => '',
        look: (k) => `${outside(points[k]) ? '' : 'fixed'} ${mate[k] < 0 ? 'open' : ''}`,
      },
    );
    const { x, baseline } = sketch;
    const zones = [
      [-2, START - 0.5],
      [END + 0.5, 102],
    ];
    sketch.back
      .selectAll('rect')
      .data(zones)
      .join('rect')
      .attr('class', 'zone')
      .attr('x', ([from]) => x(from))
      .attr('width', ([from, to]) => x(to) - x(from))
      .attr('height', baseline + 26);
    sketch.back
      .selectAll('text')
      .data(zones)
      .join('text')
      .attr('x', ([from, to]) => x((from + to) / 2))
      .attr('y', baseline + 21)
      .text('add here');

    const [hidden, all] = [kept, before].map((list) => list.filter((arc) => arc.hidden).length);
    const fate = broken.length > 0 ? 'is broken' : 'holds';
    const odd =
      points.length % 2 === 1 ? ' The count is odd, so the hollow point is unpaired.' : '';
    caption(
      `With ${counted(points.length - GROUP.length, 'point')} added, ${hidden} of the ${all} hidden arcs survive, and the exposed arc ${fate}.${odd}`,
    );
  }
  return draw;
}
