// Solves again with `certify`, when asked, and shows what the potentials add up to.
import { assign, match, transport } from 'nestmatch';
import { button, formatTotal, messageOf, part, say } from '../dom.js';
import { kindOf, massesOf } from '../store.js';

/**
 * The sum of mass times potential, over all the points.
 * @param {import('../store.js').State} state
 */
function lowerBound(state) {
  const { points, pointsB, cost, normalize } = state;
  const [skipCost, period, amount] = [state.skipCost, state.period, state.amount].map(
    (value) => value ?? undefined,
  );
  const options = { cost, skipCost, period, amount, certify: /** @type {const} */ (true) };
  const leftOver = (skipCost ?? amount) === undefined ? 'skip' : undefined;
  const sum = (/** @type {Float64Array} */ values) => values.reduce((a, b) => a + b, 0);
  if (!pointsB) return sum(match(points, { ...options, odd: leftOver }).potentials);

  const all = massesOf(state);
  const [a, b] = [
    { positions: points, masses: all.subarray(0, points.length) },
    { positions: pointsB, masses: all.subarray(points.length) },
  ];
  const { potentials } =
    kindOf(state) === 'two'
      ? assign(points, pointsB, options)
      : transport(a, b, { ...options, normalize, excess: leftOver });
  /** @type {(u: Float64Array, masses: Float64Array) => number} */
  const weighed = (u, masses) =>
    sum(u.map((each, k) => each * masses[k])) / (normalize ? sum(masses) : 1);
  return weighed(potentials.a, a.masses) + weighed(potentials.b, b.masses);
}

/** @type {import('./main.js').Panel} */
export function proofPanel({ store }) {
  const message = part('proof-message');
  button('prove').addEventListener('click', () => {
    try {
      say(
        message,
        `The potentials add up to ${formatTotal(lowerBound(store.state))}, and nothing can cost less.`,
      );
    } catch (error) {
      say(message, `There is no proof for this: ${messageOf(error)}.`, true);
    }
  });
  return () => say(message, '');
}
