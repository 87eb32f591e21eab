// The shape of arcs, in pixels. The line is y = 0, and up is negative.

/** @import { ArcSet } from './solve.js' */
/** @import { Viewport } from './viewport.js' */

/** How many depths have a look of their own. Deeper arcs look like the last. */
export const SHADES = 4;

/**
 * Each arc is half an ellipse whose height grows as the square root of its width. That is the
 * slowest growth under which nested arcs cannot touch, so it gives small arcs the most room.
 */
export class Geometry {
  /**
   * @param {Viewport} viewport
   * @param {ArcSet} arcs
   * @param {boolean} dense Whether to fill the height even if every arc is narrow.
   * @param {boolean} [below]
   */
  constructor(viewport, arcs, dense, below = false) {
    this.arcs = arcs;
    this.width = viewport.width;
    this.start = viewport.x.invert(0);
    this.end = viewport.x.invert(viewport.width);
    this.pixelsPerUnit = viewport.width / (this.end - this.start);
    this.up = below ? 1 : -1;

    let widest = 0;
    for (let k = 0; k < arcs.from.length; k++) {
      if (this.shows(k)) widest = Math.max(widest, arcs.to[k] - arcs.from[k]);
    }
    const radius = Math.max(1, Math.min(widest * this.pixelsPerUnit, this.width) / 2);
    const room = below ? viewport.roomBelow : viewport.roomAbove;
    /** The height of an arc of radius 1. */
    this.rise = Math.min(room / Math.sqrt(radius), dense ? Infinity : room / 12);
  }

  /** @param {number} k */
  shows(k) {
    return this.arcs.to[k] >= this.start && this.arcs.from[k] <= this.end;
  }

  /**
   * Renderers lose precision on huge ellipses, so ends far out of view are drawn nearer.
   * @param {number} position
   */
  pixel(position) {
    const exact = (position - this.start) * this.pixelsPerUnit;
    return Math.max(-50 * this.width, Math.min(51 * this.width, exact));
  }

  /** @param {number} radius */
  height(radius) {
    return this.rise * Math.sqrt(radius);
  }

  /**
   * @param {number} k
   * @returns {[number, number]} The pixels of its ends.
   */
  ends(k) {
    return [this.pixel(this.arcs.from[k]), this.pixel(this.arcs.to[k])];
  }

  /** @param {number} k */
  path(k) {
    const [left, right] = this.ends(k);
    return arcPath({ left, right, top: this.up * this.height((right - left) / 2) });
  }

  /**
   * The arc that passes nearest a pixel, or -1 if none is within reach.
   * @param {number} x
   * @param {number} y
   * @param {number} reach
   */
  arcNear(x, y, reach) {
    let best = -1;
    for (let k = 0, nearest = reach; k < this.arcs.from.length; k++) {
      const left = this.pixel(this.arcs.from[k]);
      if (left > x + reach) break;
      const radius = (this.pixel(this.arcs.to[k]) - left) / 2;
      if (radius === 0 || left + 2 * radius < x - reach) continue;
      // The ellipse's equation, over its gradient, is the distance to first order.
      const height = this.height(radius);
      const u = (x - left - radius) / radius;
      const v = y / height;
      const level = Math.hypot(u, v);
      const distance = (Math.abs(level - 1) * level) / Math.hypot(u / radius, v / height);
      if (distance < nearest) [best, nearest] = [k, distance];
    }
    return best;
  }
}

/** @param {{ left: number, right: number, top: number }} arc */
export function arcPath({ left, right, top }) {
  const [from, to, height] = [left, right, Math.abs(top)].map(
    (pixels) => Math.round(pixels * 100) / 100,
  );
  return `M${from},0A${((to - from) / 2).toFixed(3)},${height} 0 0 ${top < 0 ? 1 : 0} ${to},0`;
}
