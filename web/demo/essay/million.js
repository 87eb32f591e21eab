// A million points, timed here and now.
import { assign } from 'nestmatch';
import { money } from './figure.js';

/** Printing does not wait for the element's worker, and it solves this many a side without one. */
const PRINTED = 25_000;

/**
 * @template T
 * @param {() => T} work
 */
function timed(work) {
  const start = performance.now();
  return { value: work(), ms: Math.round(performance.now() - start) };
}

/** @type {import('./main.js').Figure} */
export function million({ button, caption, element }, isForPrint) {
  const figure = element({});

  /** @param {number} [drawn] How many points of each set to draw. By default, all. */
  function again(drawn) {
    const points = new Float64Array(1e6).map(() => 1e6 * Math.random());
    const [a, b] = [points.slice(0, 5e5), points.slice(5e5)];
    const solving = timed(() => assign(a, b));
    Object.assign(figure, { points: a.subarray(0, drawn), pointsB: b.subarray(0, drawn) });
    const sorting = timed(() => points.sort());
    const part = drawn ? ` The picture pairs ${(2 * drawn).toLocaleString('en-US')} of them.` : '';
    caption(
      `Your browser has just paired ${points.length.toLocaleString('en-US')} random points in ${solving.ms} ms, at a total of ${money(solving.value.cost)}. For comparison, sorting them took it ${sorting.ms} ms.${part}`,
    );
  }

  button('again').addEventListener('click', () => again());
  again(isForPrint ? PRINTED : undefined);
  return () => {};
}
