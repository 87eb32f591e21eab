// Shapes in the frame's pixels, for SVG and canvas alike.

/**
 * `at` is x, y, x, y, ...: the corners of a line or a box, or a start and then three points for each
 * cubic piece of a curve.
 * @typedef {{ kind: 'line' | 'box' | 'curve', at: number[] }} Shape
 */

/**
 * A shape as the canvas paints it: stroked if it has a width, and else filled.
 * @typedef {{ shape: Shape, color: string, opacity: number, width: number, dashed?: boolean }} Mark
 */

/** @param {Shape} shape */
export function pathOf({ kind, at }) {
  const [x, y, ...rest] = at.map((value) => Math.round(value * 100) / 100);
  return `M${x},${y}${kind === 'curve' ? 'C' : 'L'}${rest.join(',')}${kind === 'box' ? 'Z' : ''}`;
}

/**
 * How far a pixel is from a curve, or `reach` if it is no nearer. Halves each piece until it is
 * plainly too far, or is itself a pixel.
 * @param {Shape} curve
 * @param {number} x
 * @param {number} y
 * @param {number} reach
 */
export function distanceTo({ at }, x, y, reach) {
  /** @param {number[]} values */
  const halve = ([a, b, c, d]) => {
    const [p, q] = [(a + 2 * b + c) / 4, (b + 2 * c + d) / 4];
    return [
      [a, (a + b) / 2, p, (p + q) / 2],
      [(p + q) / 2, q, (c + d) / 2, d],
    ];
  };
  /** @type {(values: number[], from: number) => number} */
  const gap = (values, from) => Math.max(0, Math.min(...values) - from, from - Math.max(...values));
  let nearest = reach;
  /** @type {(xs: number[], ys: number[]) => void} */
  const visit = (xs, ys) => {
    const least = Math.hypot(gap(xs, x), gap(ys, y));
    if (!(least < nearest)) return;
    if (Math.hypot(xs[3] - xs[0], ys[3] - ys[0], xs[1] - xs[0], ys[1] - ys[0]) < 1) nearest = least;
    else halve(xs).forEach((half, k) => visit(half, halve(ys)[k]));
  };
  for (let k = 0; k + 2 < at.length; k += 6) {
    visit([at[k], at[k + 2], at[k + 4], at[k + 6]], [at[k + 1], at[k + 3], at[k + 5], at[k + 7]]);
  }
  return nearest;
}

/**
 * A number with no more digits than a step of this size warrants.
 * @param {number} exact
 * @param {number} step
 */
export function rounded(exact, step) {
  const unit = 10 ** Math.floor(Math.log10(step));
  const tidy = Number((Math.round(exact / unit) * unit).toPrecision(15)) + 0;
  return Number.isFinite(tidy) ? tidy : exact;
}
