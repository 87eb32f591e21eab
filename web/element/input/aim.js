// What a pointer is aimed at.

/** @import { Scene } from '../draw/scene.js' */

/**
 * `level` is the v of the nearer line, and `v` counts from that.
 * @typedef {{ x: number, y: number, u: number, v: number, level: number, coarse: boolean }} Spot
 */

/** Within this many pixels of the track, a click adds a point. */
const TRACK_REACH = 26;

/**
 * By the frame's box on screen, which takes in any zoom or transform. An SVG's own matrix does not,
 * in every browser.
 * @param {Scene} scene
 * @param {Element} frame
 * @param {MouseEvent & { pointerType?: string }} event
 * @returns {Spot}
 */
export function spotOf({ track, width, height }, frame, event) {
  const box = frame.getBoundingClientRect();
  const x = ((event.clientX - box.left) * width) / box.width;
  const y = ((event.clientY - box.top) * height) / box.height;
  const [u, v] = track.locate(x, y);
  const level = v > track.upper / 2 ? track.upper : 0;
  return { x, y, u, v: v - level, level, coarse: event.pointerType === 'touch' };
}

/**
 * The point or bar that a press would take hold of.
 * @param {Scene} scene
 * @param {Spot} spot
 * @returns {{ point: number, quantity: import('../model/edits.js').Quantity } | null}
 */
export function handleAt(scene, { u, v, level, coarse }) {
  const reach = coarse ? 22 : 10;
  const bar = v > 6 ? scene.barAt(u, v, reach / 2) : undefined;
  if (bar) return { point: bar.point, quantity: 'mass' };
  if (Math.abs(v) > reach + 2) return null;
  const { point, distance } = scene.nearestPoint(u, level);
  return distance <= reach ? { point, quantity: 'position' } : null;
}

/**
 * Whether a click or tap there adds a point. A finger can drag a point from well beside it, but a
 * tap selects it only from on it, or from much nearer to it than to any other.
 * @param {Scene} scene
 * @param {Spot} spot
 */
export function addsAt(scene, spot) {
  if (!scene.model.editable || Math.abs(spot.v) > (scene.bars.length > 0 ? 12 : TRACK_REACH))
    return false;
  const handle = handleAt(scene, spot);
  if (!handle || handle.quantity === 'mass' || !spot.coarse) return !handle;
  const { distance, next } = scene.nearestPoint(spot.u, spot.level);
  return distance > Math.max(6, Math.min(12, next / 5));
}
