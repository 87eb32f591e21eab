// Turns the status codes of c/nestmatch.h into errors.
import { outOfRange } from './check.js';

export const NO_MEMORY = 1;
export const BAD_POSITION = 4;
export const SPAN_OVERFLOW = 5;
export const COST_OVERFLOW = 6;
export const ODD_COUNT = 7;
export const UNEVEN_CIRCLE = 8;
export const BAD_KNOT = 9;
export const COST_FALLS = 10;
export const COST_NOT_CONCAVE = 11;
export const BAD_COST_VALUE = 12;
export const BAD_MATE = 13;
export const BAD_MASS = 14;
export const MASS_OVERFLOW = 15;
export const UNEQUAL_TOTALS = 16;
export const NO_MASS = 18;
export const BAD_AMOUNT = 19;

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
  const one = counts.length === 1;
  const knot = `cost.knots[${index}]`;
  const where = settings.knots.length > 0 ? ` at ${knot}` : '';
  /** @type {Record<number, string>} */
  const messages = {
    [SPAN_OVERFLOW]: `the span of the positions overflows: they run from ${x} to ${y}`,
    [COST_OVERFLOW]:
      'the total cost, or that of the longest distance, overflows: scale the input down',
    [ODD_COUNT]: `an odd count of points (${counts[0]}) cannot all be paired: pass odd: 'skip' to leave one out`,
    [UNEVEN_CIRCLE]: `certify on a circle needs ${one ? 'an even count' : 'equal counts'}, not ${counts.join(' and ')}`,
    [BAD_KNOT]:
      index === 0
        ? `${knot} must be at distance 0, but is at ${x}`
        : `${knot} must be at a greater distance than the knot before, with a finite slope between`,
    [COST_FALLS]: `the cost falls${where}, between distances ${x} and ${y}: it must never decrease`,
    [COST_NOT_CONCAVE]: `the cost is not concave${where}: at distance ${y} it lies below its chord from ${x} to ${z}`,
    [BAD_COST_VALUE]: `cost(${x}) must return a finite number of at least 0, but returned ${y}`,
    [BAD_MATE]: !one
      ? `entry ${index} of the result pairs a[${y}] with b[${x}], but a has ${counts[0]} points and b has ${counts[1]}`
      : `result.mate[${index}] is ${x}, which is neither -1 nor another point paired with ${index}`,
    [MASS_OVERFLOW]: 'the total mass overflows: scale the masses down',
    [UNEQUAL_TOTALS]:
      `the total masses differ: a has ${x} and b has ${y}. ` +
      (settings.period > 0
        ? 'On a circle they must be equal: pass normalize: true to scale each to 1'
        : "Pass normalize: true to scale each to 1, or excess: 'skip' or a skipCost to let mass stay"),
    [NO_MASS]: `the total mass of ${'ab'[index]} is 0, which normalize cannot scale to 1`,
    [BAD_AMOUNT]: `amount must be ${names[0] === 'a.positions' ? 'a mass' : 'a whole number of pairs'} from 0 to ${y}, but is ${x}`,
  };
  if (status === NO_MEMORY) return outOfMemory();
  if (status === BAD_POSITION) return outOfRange(entry, 'finite', x);
  if (status === BAD_MASS) {
    return outOfRange(entry.replace('positions', 'masses'), 'finite and at least 0', x);
  }
  return new RangeError(messages[status] ?? `the solver refused the call, with status ${status}`);
}
