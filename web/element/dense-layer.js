// Large inputs, on a canvas.
import { mergeArcs, mergePoints } from './merge.js';
import { inSecondSet } from './problem.js';

/** @import { Scene } from './stage.js' */

/** @typedef {import('./merge.js').Marks & { color: string, opacity: number }} Stroke */

/**
 * @param {Scene} scene
 * @param {import('./dom.js').Dom} dom
 * @returns {Stroke[]}
 */
export function denseStrokes({ model, viewport, geometry, overlays, faded }, dom) {
  // A canvas knows nothing of CSS variables, so an element resolves them.
  const resolve = (/** @type {string} */ color) =>
    getComputedStyle(/** @type {Element} */ (dom.probe.style('color', color).node())).color;
  const { problem, current } = model;
  const kindOf = (/** @type {number} */ k) =>
    current?.mate[k] === -1 ? 2 : Number(inSecondSet(problem, k));
  const pointColors = [problem.split === null ? 'point' : 'a', 'b', 'single'];

  const arcs = (geometry ? mergeArcs(geometry) : []).map((marks, shade) => ({
    ...marks,
    color: resolve(shade === 0 ? 'var(--exposed)' : 'var(--hidden)'),
    opacity: (faded ? 0.3 : 1) * [1, 1, 0.7, 0.45][shade],
  }));
  const others = overlays.flatMap((overlay) => {
    const color = resolve(overlay.color);
    return mergeArcs(overlay.geometry).map((marks) => ({ ...marks, color, opacity: 0.8 }));
  });
  const points = mergePoints(viewport, problem.positions, 3, kindOf).map((marks, kind) => ({
    ...marks,
    color: resolve(`var(--${pointColors[kind]})`),
    opacity: 1,
  }));
  return [...arcs, ...others, ...points];
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {import('./viewport.js').Viewport} viewport
 * @param {Stroke[]} strokes
 */
export function paint(canvas, { width, height, baseline }, strokes) {
  const ratio = devicePixelRatio;
  const size =
    strokes.length > 0 ? [width, height].map((side) => Math.round(side * ratio)) : [0, 0];
  if (canvas.width !== size[0] || canvas.height !== size[1]) [canvas.width, canvas.height] = size;
  canvas.hidden = strokes.length === 0;
  const context = strokes.length > 0 && canvas.getContext('2d');
  if (!context) return;
  context.setTransform(ratio, 0, 0, ratio, 0, baseline * ratio);
  context.clearRect(0, -baseline, width, height);
  for (const { curves, bars, barWidth, color, opacity } of strokes) {
    context.strokeStyle = context.fillStyle = color;
    context.globalAlpha = opacity;
    for (const { x, from, to } of bars)
      context.fillRect(x - (barWidth >> 1), from, barWidth, to - from);
    // As one path, hundreds of overlapping curves take far longer than one by one.
    for (const { left, right, top } of curves) {
      context.beginPath();
      context.ellipse(
        (left + right) / 2,
        0,
        (right - left) / 2,
        Math.abs(top),
        0,
        0,
        Math.PI,
        top < 0,
      );
      context.stroke();
    }
  }
}
