// Place points, slide alpha, and watch the arcs.
import { select } from 'd3-selection';
import { match } from 'nestmatch';
import { costFunction, ties, totalOf } from '../shared/cost.js';
import { counted } from '../shared/words.js';
import { listed, money, power } from './figure.js';

/**
 * The settings of the slider at which the pairing of the setting before is no longer the best.
 * @param {number[]} points
 * @param {number} least In hundredths.
 */
function turningPoints(points, least) {
  const found = [];
  let last = match(points, { cost: power(least / 100), odd: 'skip' });
  for (let step = least + 1; step <= 100; step++) {
    const cost = power(step / 100);
    const next = match(points, { cost, odd: 'skip' });
    if (ties(totalOf(points, last.mate, costFunction(cost)), next.cost)) continue;
    found.push(step / 100);
    last = next;
  }
  return found;
}

/** @type {import('./main.js').Figure} */
export function opening({ area, input, caption, element }) {
  const slider = input('alpha');
  const least = Number(slider.min);
  const figure = element({
    editable: true,
    points: [0, 10, 17, 25, 29, 32, 35, 47, 50, 74, 77, 100],
  });
  let turns = turningPoints(figure.points, 100 * least);

  function draw() {
    figure.cost = power(slider.valueAsNumber);
    const { points, result } = figure;
    area('alpha').textContent = slider.valueAsNumber.toFixed(2);
    area('total').textContent = money(result?.cost ?? 0);
    select(area('marks'))
      .selectAll('i')
      .data(turns)
      .join('i')
      .style('left', (alpha) => `${(100 * (alpha - 0.005 - least)) / (1 - least)}%`);
    const where = listed(turns.map((alpha) => alpha.toFixed(2)));
    caption(
      `${counted(points.length, 'point')}, paired at the least total cost. ` +
        (turns.length > 0
          ? `The pairing changes at the marks: alpha ${where}.`
          : 'One pairing is best for every alpha.'),
    );
  }

  slider.addEventListener('input', draw);
  figure.addEventListener('input', () => {
    turns = turningPoints(figure.points, 100 * least);
    draw();
  });
  return draw;
}
