/** @typedef {Exclude<import('nestmatch').Cost, Function>} Cost One that can be stored. */

/**
 * The cost as a function of distance, for the plot and for the totals of other matchings.
 * @param {Cost} cost
 * @returns {(distance: number) => number}
 */
export function costFunction(cost) {
  if (cost.type === 'power') return (d) => (d > 0 ? d ** (cost.alpha ?? 0.5) : 0);
  if (cost.type === 'log') return (d) => Math.log1p(d / (cost.scale ?? 1));
  const { knots } = cost;
  return (d) => {
    const after = knots.findIndex(([distance]) => distance >= d);
    if (after === 0) return 0;
    const k = after < 0 ? knots.length - 1 : after;
    const [[d0, c0], [d1, c1]] = [knots[k - 1], knots[k]];
    return c0 + ((c1 - c0) / (d1 - d0)) * (d - d0);
  };
}

/**
 * The longest distance, up to `most`, that costs no more than `price`.
 * @param {Cost} cost
 * @param {number} price
 * @param {number} most
 */
export function distanceFor(cost, price, most) {
  const g = costFunction(cost);
  if (g(most) <= price) return most;
  // Halving finds the answer's scale, and bisection then finds its digits.
  let high = most;
  while (high > 0 && g(high / 2) > price) high /= 2;
  let low = high / 2;
  for (let step = 0; step < 53; step++) {
    const middle = (low + high) / 2;
    if (g(middle) <= price) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * @param {ArrayLike<number>} positions
 * @param {ArrayLike<number>} mate
 * @param {(distance: number) => number} g
 */
export function totalOf(positions, mate, g) {
  let total = 0;
  for (let i = 0; i < mate.length; i++) {
    if (mate[i] > i) total += g(Math.abs(positions[mate[i]] - positions[i]));
  }
  return total;
}

/**
 * Whether two totals differ by no more than the solver's rounding.
 * @param {number} a
 * @param {number} b
 */
export function ties(a, b) {
  return Math.abs(a - b) <= 1e-9 * Math.max(a, b);
}
