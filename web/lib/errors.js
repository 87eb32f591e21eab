// Turns the status codes of c/nestmatch.h into errors.
import { outOfRange } from './check.js';

/** @param {unknown} [cause] */
export function outOfMemory(cause) {
  return new RangeError('out of memory: WebAssembly could not get enough for this input', {
    cause,
  });
}

/**
 * @param {number} status
 * @param {object} report
 * @param {number} report.index
 * @param {ArrayLike<number>} report.figures
 * @param {number[]} report.counts The length of each set of points.
 * @param {string[]} report.names The name of each set's positions.
 * @param {Readonly<import('./options.js').Settings>} report.settings
 */
export function statusError(status, { index, figures, counts, names, settings }) {
  const [x, y, z] = Array.from(figures);
  const entry = index < counts[0] ? `${names[0]}[${index}]` : `${names[1]}[${index - counts[0]}]`;
  const knot = `cost.knots[${index}]`;
  const where = settings.knots.length > 0 ? ` at ${knot}` : '';
  /** @type {Record<number, string>} */
  const messages = {
    5: `the span of the positions overflows: they run from ${x} to ${y}`,
    6: 'the total cost, or that of the longest distance, overflows: scale the input down',
    7: `an odd count of points (${counts[0]}) cannot all be paired: pass odd: 'skip' to leave one out`,
    8:
      counts.length === 1
        ? `an odd count (${counts[0]}) cannot be solved exactly on a circle: period needs an even one`
        : `unequal counts (${counts.join(' and ')}) cannot be solved exactly on a circle: period needs equal ones`,
    9:
      index === 0
        ? `${knot} must be at distance 0, but is at ${x}`
        : `${knot} must be at a greater distance than the knot before, with a finite slope between`,
    10: `the cost falls${where}, between distances ${x} and ${y}: it must never decrease`,
    11: `the cost is not concave${where}: at distance ${y} it lies below its chord from ${x} to ${z}`,
    12: `cost(${x}) must return a finite number of at least 0, but returned ${y}`,
    13: `result.mate[${index}] is ${x}, which is neither -1 nor another point paired with ${index}`,
    15: 'the total mass overflows: scale the masses down',
    16:
      `the total masses differ: a has ${x} and b has ${y}. ` +
      (settings.period > 0
        ? 'On a circle they must be equal: pass normalize: true to scale each to 1'
        : "Pass normalize: true to scale each to 1, or excess: 'skip' or a skipCost to let mass stay"),
    18: `the total mass of ${'ab'[index]} is 0, which normalize cannot scale to 1`,
  };
  if (status === 1) return outOfMemory();
  if (status === 4) return outOfRange(entry, 'finite', x);
  if (status === 14) {
    return outOfRange(entry.replace('positions', 'masses'), 'finite and at least 0', x);
  }
  return new RangeError(messages[status] ?? `the solver refused the call, with status ${status}`);
}
