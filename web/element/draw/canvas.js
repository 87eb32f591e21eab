// Large inputs, on a canvas.
import { sideOf } from '../model/problem.js';
import { boxesOf } from './bars.js';
import { mergePoints, upright } from './merge.js';

/** @import { Scene } from './scene.js' */
/** @import { Mark } from './shapes.js' */

const SHADE_OPACITY = [1, 1, 0.7, 0.45];
const FATE_OPACITY = [0.3, 1, 0.8];

/**
 * Each kind of point has a lane of its own, so that a dense one does not cover another.
 * @param {Scene} scene
 * @param {(color: string) => string} resolve
 * @returns {Mark[]}
 */
function pointMarks({ model: { problem, current }, track }, resolve) {
  const { upper } = track;
  // Of the first set and of the second, and then of their unpaired points.
  const names = [problem.split === null ? 'point' : 'a', 'b', 'single', 'single'];
  const tops = upper ? [upper + 3, 3, upper + 9, -3] : [3, -1, -5, -5];
  const kindOf = (/** @type {number} */ k) => sideOf(problem, k) + (current?.single[k] ? 2 : 0);
  return mergePoints(track, problem.wrapped, names.length, kindOf).flatMap((columns, kind) => {
    const color = resolve(`var(--${names[kind]})`);
    const width = columns.length < track.length / 4 ? 5 : 1;
    return columns.map((u) => ({
      shape: upright(track, u, tops[kind], tops[kind] - 5),
      color,
      opacity: 1,
      width,
    }));
  });
}

/**
 * @param {Scene} scene
 * @param {(color: string) => string} resolve Turns any CSS colour into one that a canvas takes.
 * @returns {Mark[]}
 */
export function marksOf(scene, resolve) {
  const { model, track, bars, barScales, faded } = scene;
  const [exposed, hidden, ...sides] = ['exposed', 'hidden', 'a', 'b'].map((name) =>
    resolve(`var(--${name})`),
  );
  // A ribbon under a pixel thick is drawn a pixel thick, and fainter.
  const curves = scene.curves.map(({ shape, shade, width, isDoubtful }) => ({
    shape,
    dashed: isDoubtful,
    color: shade ? hidden : exposed,
    opacity:
      (faded ? 0.3 : 1) * (width ? 0.6 * Math.max(0.25, Math.min(1, width)) : SHADE_OPACITY[shade]),
    width: Math.max(1, width),
  }));
  const overlays = scene.overlays.flatMap((overlay) => {
    const color = resolve(overlay.color);
    return overlay.curves.map(({ shape }) => ({ shape, color, opacity: 0.8, width: 1 }));
  });
  const boxes = bars
    .flatMap((bar) => boxesOf(track, bar, barScales))
    .map(({ shape, side, fate }) => ({
      shape,
      color: sides[side],
      opacity: FATE_OPACITY[fate],
      width: fate === 2 ? 0.6 : 0,
    }));
  return [...curves, ...overlays, ...(model.problem.masses ? boxes : pointMarks(scene, resolve))];
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Scene} scene
 * @param {number} ratio Device pixels to a CSS pixel.
 * @param {Mark[]} marks
 */
export function paint(canvas, { width, height }, ratio, marks) {
  const size = [width, height].map((side) => (marks.length > 0 ? Math.round(side * ratio) : 0));
  if (canvas.width !== size[0] || canvas.height !== size[1]) [canvas.width, canvas.height] = size;
  canvas.hidden = marks.length === 0;
  const context = marks.length > 0 && canvas.getContext('2d');
  if (!context) return;
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width + 1, height + 1);
  let last = '';
  // As one path, hundreds of overlapping curves take far longer than one by one.
  for (const {
    shape: { kind, at },
    color,
    opacity,
    width: thickness,
    dashed,
  } of marks) {
    if (color !== last) context.strokeStyle = context.fillStyle = last = color;
    context.globalAlpha = opacity;
    context.beginPath();
    context.moveTo(at[0], at[1]);
    for (let k = 2; k < at.length; k += kind === 'curve' ? 6 : 2) {
      if (kind === 'curve')
        context.bezierCurveTo(at[k], at[k + 1], at[k + 2], at[k + 3], at[k + 4], at[k + 5]);
      else context.lineTo(at[k], at[k + 1]);
    }
    if (kind === 'box') context.closePath();
    if (thickness === 0) {
      context.fill();
    } else {
      context.lineWidth = thickness;
      context.setLineDash(dashed ? [4, 4] : []);
      context.stroke();
    }
  }
}
