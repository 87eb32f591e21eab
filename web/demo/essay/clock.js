// Times of day, on a clock and on a line.
import { match } from 'nestmatch';
import { strongEarthquakes } from '../data/index.js';
import { counted } from '../shared/words.js';
import { money } from './figure.js';

const HOUR = 36e5;

/** @type {import('./main.js').Figure} */
export function clock({ input, caption, element }) {
  const { points, period, axis } = strongEarthquakes();
  const figure = element({ axis, points: points.map((time) => time % period), editable: true });
  const joined = input('joined');

  function draw() {
    figure.period = joined.checked ? period : null;
    const hours = figure.points.map((time) => time / HOUR);
    const [round, straight] = [24, undefined].map((length) =>
      match(hours, { period: length, odd: 'skip' }),
    );
    const across = hours.filter((hour, k) => hours[round.mate[k]] - hour > 12).length;
    caption(
      `Counted in hours, these ${hours.length} times cost ${money(round.cost)} on the clock, with ${counted(across, 'pair')} across midnight. On a line they cost ${money(straight.cost)}.`,
    );
  }

  joined.addEventListener('change', draw);
  figure.addEventListener('input', draw);
  return draw;
}
