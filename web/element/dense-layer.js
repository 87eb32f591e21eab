// Large inputs, on a canvas.
import { mergeArcs, mergePoints } from './merge.js';
import { inSecondSet } from './problem.js';

/** @import { Scene } from './stage.js' */

/** @typedef {{ path: string, color: string, width: number, opacity: number }} Stroke */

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

  const arcs = (geometry ? mergeArcs(geometry) : []).map((path, shade) => ({
    path,
    color: resolve(shade === 0 ? 'var(--exposed)' : 'var(--hidden)'),
    width: shade === 0 ? 1.25 : 1,
    opacity: (faded ? 0.3 : 1) * [1, 1, 0.7, 0.45][shade],
  }));
  const others = overlays.map(({ geometry: each, color }) => ({
    path: mergeArcs(each).join(''),
    color: resolve(color),
    width: 1,
    opacity: 0.8,
  }));
  const points = mergePoints(viewport, problem.positions, 3, kindOf).map((path, kind) => ({
    path,
    color: resolve(`var(--${pointColors[kind]})`),
    width: 2,
    opacity: 1,
  }));
  return [...arcs, ...others, ...points].filter(({ path }) => path);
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
  for (const stroke of strokes) {
    context.strokeStyle = stroke.color;
    context.lineWidth = stroke.width;
    context.globalAlpha = stroke.opacity;
    // Stroked together, thousands of overlapping curves take far longer than one by one.
    const pieces = stroke.path.split(/(?=M)/);
    for (const piece of pieces) context.stroke(new Path2D(piece));
  }
}
