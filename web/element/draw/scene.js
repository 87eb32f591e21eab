// Works out what to draw, in pixels. The layers only copy it to the screen, and the input asks it
// what lies under the pointer.
import { arcs as nest } from 'nestmatch';
import { layOut } from '../model/layout.js';
import { sideOf } from '../model/problem.js';
import { barScales, barsOfColumns, barsOfStacks, heightOf } from './bars.js';
import { curveOf, mergeArcs, stacksOf, widestOf } from './merge.js';
import { ribbonsOf } from './ribbons.js';
import { distanceTo } from './shapes.js';

/** @import { ArcSet } from '../model/layout.js' */
/** @import { Overlay } from '../model/properties.js' */
/** @import { Curve } from './merge.js' */

/** The most points that are drawn as SVG, and the most places that get a bar or a label. */
const MOST_SPARSE = 400;

/** @type {WeakMap<Overlay, { wrapped: Float64Array, arcs: ArcSet }>} */
const laidOut = new WeakMap();

/**
 * @param {import('../model/problem.js').Problem} problem
 * @param {Overlay} overlay
 */
function arcsOf(problem, overlay) {
  const { wrapped } = problem;
  let known = laidOut.get(overlay);
  if (known?.wrapped !== wrapped) {
    laidOut.set(overlay, (known = { wrapped, arcs: layOut(problem, nest(wrapped, overlay)) }));
  }
  return known.arcs;
}

export class Scene {
  /**
   * @param {import('../model/model.js').Model} model
   * @param {import('./track/index.js').Track} track
   * @param {{ width: number, height: number }} size
   * @param {Scene | null} last The scene before.
   */
  constructor(model, track, { width, height }, last) {
    const { problem, properties, solution } = model;
    const { wrapped, masses } = problem;
    this.model = model;
    this.track = track;
    this.width = width;
    this.height = height;
    /** Whether it is drawn on the canvas. */
    this.dense = wrapped.length > MOST_SPARSE;
    /** Whether the optimal arcs stand back. */
    this.faded = model.busy || properties.highlight !== null;
    this.stacks = stacksOf(
      track,
      wrapped,
      masses ? Math.min(MOST_SPARSE, track.length / 4) : MOST_SPARSE,
    );

    /** @type {import('./bars.js').Bar[]} */
    this.bars = [];
    if (masses)
      this.bars = this.stacks ? barsOfStacks(model, this.stacks) : barsOfColumns(model, track);
    /** @type {number[]} A drag must not change its own scale. */
    this.barScales = model.grip && last ? last.barScales : barScales(model, track, this.bars);

    const overlays = properties.overlays
      .filter(({ mate }) => mate.length === wrapped.length)
      .map((overlay) => ({ ...overlay, arcs: arcsOf(problem, overlay) }));
    // One scale a side, so that the same pair has the same arc in any matching.
    const all = solution ? [{ arcs: solution.arcs, below: false }, ...overlays] : overlays;
    const [above, under] = [false, true].map((side) => {
      const widths = all
        .filter(({ below = false }) => below === side)
        .map(({ arcs }) => widestOf(track, arcs));
      return track.rise(Math.max(0, ...widths), this.dense, side);
    });
    this.rise = above;
    /** @type {(arcs: ArcSet, rise: number) => Curve[]} */
    const curvesOf = (arcs, rise) =>
      this.dense
        ? mergeArcs(track, arcs, rise)
        : Array.from(arcs.left, (_, k) => curveOf(track, arcs, rise, k));

    /** @type {Curve[]} */
    this.curves = [];
    if (solution?.arcs.mass) this.curves = ribbonsOf(track, solution.arcs, above, this.stacks);
    else if (solution) this.curves = curvesOf(solution.arcs, above);
    this.overlays = overlays.map(({ arcs, color = 'currentColor', dashed = false, below }) => ({
      color,
      dashed,
      curves: curvesOf(arcs, below ? under : above),
    }));
  }

  /** @param {number} point */
  along(point) {
    return this.track.along(this.model.problem.wrapped[point]);
  }

  /**
   * The v of the line that a point is on.
   * @param {number} point
   */
  levelOf(point) {
    return sideOf(this.model.problem, point) === 0 ? this.track.upper : 0;
  }

  /**
   * The point nearest to u on one line, with its distance and that of the next nearest place.
   * @param {number} u
   * @param {number} level The line's v.
   */
  nearestPoint(u, level) {
    const { wrapped } = this.model.problem;
    let [point, distance, next] = [-1, Infinity, Infinity];
    for (let k = 0; k < wrapped.length; k++) {
      if (this.levelOf(k) !== level) continue;
      const gap = Math.abs(this.track.between(u, this.track.along(wrapped[k])));
      if (gap > distance) next = Math.min(next, gap);
      else if (gap < distance) [point, distance, next] = [k, gap, distance];
      else if (point !== this.model.selected) point = k;
    }
    return { point, distance, next };
  }

  /**
   * @param {number} u
   * @param {number} v
   * @param {number} reach
   */
  barAt(u, v, reach) {
    const gap = (/** @type {{ u: number }} */ bar) => Math.abs(this.track.between(u, bar.u));
    return this.bars
      .filter(
        (bar) =>
          gap(bar) <= bar.width / 2 + reach &&
          v > 0 &&
          v <= heightOf(bar, this.barScales) + 10 + reach,
      )
      .sort((a, b) => gap(a) - gap(b))[0];
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} reach
   * @returns {Curve | undefined}
   */
  curveAt(x, y, reach) {
    let [best, nearest] = [/** @type {Curve | undefined} */ (undefined), reach];
    for (const curve of this.curves) {
      if (curve.arcs.length === 0) continue;
      const limit = nearest + curve.width / 2;
      const distance = distanceTo(curve.shape, x, y, limit);
      if (distance < limit) [best, nearest] = [curve, distance - curve.width / 2];
    }
    return best;
  }
}
