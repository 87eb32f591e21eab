// A million points, timed here and now.
import { match } from 'nestmatch';
import { money } from './figure.js';

/**
 * @template T
 * @param {() => T} work
 */
function timed(work) {
  const start = performance.now();
  return { value: work(), ms: Math.round(performance.now() - start) };
}

/** @type {import('./main.js').Figure} */
export function million({ button, caption, element }) {
  const figure = element({});

  function again() {
    const points = new Float64Array(1e6);
    for (let k = 0; k < points.length; k++) points[k] = 1e6 * Math.random();
    const solving = timed(() => match(points));
    figure.points = points;
    const sorting = timed(() => points.sort());
    caption(
      `Your browser has just paired ${points.length.toLocaleString('en-US')} random points in ${solving.ms} ms, at a total of ${money(solving.value.cost)}. Merely sorting them took it ${sorting.ms} ms.`,
    );
  }

  button('again').addEventListener('click', again);
  again();
  return () => {};
}
