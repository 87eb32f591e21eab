// Two distributions with their ribbons, and beneath them their walk with one layer solved.
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { match } from 'nestmatch';
import { dailyHighs } from '../data/index.js';
import { pairsOf } from '../shared/pairs.js';
import { Sketch } from '../shared/sketch.js';
import { counted } from '../shared/words.js';
import { money } from './figure.js';

/** @param {number} share */
const percent = (share) => `${(100 * share).toFixed(1).replace('-', '−')}%`;

/**
 * The level after each position: the share of the first side that lies so far, less the second's.
 * @param {import('nestmatch/element').NestedArcs} figure
 */
function walkOf({ points, masses, pointsB, massesB }) {
  /** @type {Map<number, number>} */
  const rises = new Map();
  [
    [points, masses],
    [pointsB, massesB],
  ].forEach(([positions, weights], side) => {
    const total = (side ? -1 : 1) * (weights?.reduce((a, b) => a + b, 0) || 1);
    positions?.forEach((x, k) => rises.set(x, (rises.get(x) ?? 0) + (weights?.[k] ?? 1) / total));
  });
  const places = [...rises.keys()].sort((a, b) => a - b);
  const levels = [0];
  let level = 0;
  // Rounded, so that levels which are meant to be equal leave no layer between them.
  for (const x of places)
    levels.push(Math.round(1e12 * (level += Number(rises.get(x)))) / 1e12 + 0);
  levels[places.length] = 0;
  return { places, levels };
}

/** @type {import('./main.js').Figure} */
export function masses({ area, input, caption, element }) {
  const figure = element({ ...dailyHighs(), editable: true });
  const slider = input('layer');
  let chosen = false;
  const sketch = new Sketch(area('walk'), {
    label: 'The walk, with one layer shaded and its arcs',
    height: 230,
    foot: 24,
  });
  const { back, x } = sketch;
  const [stripes, band] = [
    back.append('path').attr('class', 'stripes'),
    back.append('rect').attr('class', 'layer'),
  ];
  const [steps, drops] = ['steps', 'guide'].map((name) => back.append('path').attr('class', name));
  back.append('text').attr('class', 'title').attr('x', 4).attr('y', 12).text('the walk');

  function draw() {
    const { result, points, pointsB } = figure;
    area('walk').hidden = !result;
    if (!result) return caption('Each city needs some days.');
    const { places, levels } = walkOf(figure);
    const floors = [...new Set(levels)].sort((a, b) => a - b);
    slider.max = String(Math.max(1, floors.length - 1));
    /** @param {number} floor */
    const crossing = (floor) =>
      places.filter((_, k) => levels[k] > floor !== levels[k + 1] > floor);
    if (!chosen) {
      const counts = floors.map((floor) => crossing(floor).length);
      slider.value = String(1 + counts.lastIndexOf(Math.max(...counts)));
    }
    const [low, high = low] = floors.slice(slider.valueAsNumber - 1);
    const chain = crossing(low);

    const pad = 0.04 * (places[places.length - 1] - places[0]);
    x.domain([places[0] - pad, places[places.length - 1] + pad]);
    const arcs = pairsOf(match(chain).mate).map((pair) => ({ pair, look: 'exposed' }));
    const rising = (/** @type {number} */ k) => levels[places.indexOf(chain[k]) + 1] > low;
    sketch.draw(chain, arcs, {
      name: (k) => `${chain[k]}°`,
      look: (k) => (rising(k) ? 'a' : 'b'),
      room: 44,
    });
    const y = scaleLinear([floors[0], floors[floors.length - 1]], [158, 8]);
    const [left, right] = x.range();
    const corners = places.flatMap((place, k) =>
      [levels[k], levels[k + 1]].map(
        (level) => /** @type {[number, number]} */ ([x(place), y(level)]),
      ),
    );
    steps.attr('d', line()([[left, y(0)], ...corners, [right, y(0)]]));
    stripes.attr('d', floors.map((level) => `M${left},${y(level)}H${right}`).join(''));
    band
      .attr('x', left)
      .attr('width', right - left)
      .attr('y', y(high))
      .attr('height', Math.max(1.5, y(low) - y(high)));
    drops.attr('d', chain.map((place) => `M${x(place)},${y(low)}V${sketch.baseline}`).join(''));

    const { from = [], to = [], mass = [] } = result;
    const moved = Array.from(mass).reduce(
      (sum, each, k) => sum + (points[from[k]] === pointsB?.[to[k]] ? 0 : each),
      0,
    );
    caption(
      `To turn one city’s year into the other’s, ${percent(moved)} of the days must change, at a cost of ${money(result.cost)} a day on average. ` +
        `Layer ${slider.value} of ${slider.max} is ${percent(high - low)} thick, and ${counted(chain.length, 'step')} cross it.`,
    );
  }

  slider.addEventListener('input', () => ((chosen = true), draw()));
  figure.addEventListener('input', draw);
  return draw;
}
