/**
 * The cost as a function of distance, for the plot and for the totals of other matchings.
 * @param {import('./store.js').State['cost']} cost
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
