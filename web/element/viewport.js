// Where things are on screen: the size, the stretch of the line in view, zoom and pan, and the axis.
import { axisBottom } from 'd3-axis';
import { scaleLinear, scaleUtc } from 'd3-scale';
import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';

/** @import { Selection } from 'd3-selection' */

const MARGIN = 12;
const TOP = 44;
const FOOT = 64;
const AXIS = 26;
const LAST_DATE = 8.64e15;

export class Viewport {
  width = 0;
  height = 0;
  /** Whether to leave room for arcs below the line. */
  twoSided = false;
  /** Whether positions are milliseconds since 1970. */
  time = false;
  /** From position to pixel. */
  x = scaleLinear();

  #home = scaleLinear().domain([0, 10]);
  #transform = zoomIdentity;
  #svg;
  #zoom;

  /**
   * @param {Selection<SVGSVGElement, unknown, null, undefined>} svg
   * @param {(event: MouseEvent | TouchEvent) => boolean} accepts Which gestures zoom or pan.
   * @param {() => void} changed
   */
  constructor(svg, accepts, changed) {
    this.#svg = svg;
    this.#zoom = /** @type {import('d3-zoom').ZoomBehavior<SVGSVGElement, unknown>} */ (zoom())
      .touchable(true)
      .clickDistance(4)
      .filter(accepts)
      // A pinch on a trackpad comes as many small Ctrl-wheel steps; a real wheel's are capped.
      .wheelDelta(({ deltaY, deltaMode, ctrlKey }) =>
        Math.max(-0.6, Math.min(0.6, -deltaY * (deltaMode ? 0.05 : 0.002) * (ctrlKey ? 10 : 1))),
      )
      .extent(() => [
        [0, 0],
        [this.width, this.height],
      ])
      .on('zoom', ({ transform }) => {
        this.#transform = transform;
        this.x = transform.rescaleX(this.#home);
        changed();
      });
    svg.call(this.#zoom).on('dblclick.zoom', null);
  }

  get zoomed() {
    return this.#transform.k !== 1;
  }

  /** The pixel row of the line. */
  get baseline() {
    return Math.round(this.twoSided ? TOP + 0.58 * (this.height - TOP - AXIS) : this.height - FOOT);
  }

  get roomAbove() {
    return Math.max(8, this.baseline - TOP);
  }

  get roomBelow() {
    return Math.max(8, this.height - AXIS - 8 - this.baseline);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    const { k, x } = this.#transform;
    const stretch = this.width > 0 ? width / this.width : 1;
    this.width = width;
    this.height = height;
    this.#home.range([0, width]);
    this.#svg.call(this.#zoom.transform, zoomIdentity.translate(x * stretch, 0).scale(k));
  }

  /**
   * Brings all the points into view. Unless forced, a view that suits them well enough stays.
   * @param {Float64Array} positions
   * @param {boolean} force
   */
  fit(positions, force) {
    let least = Infinity;
    let most = -Infinity;
    for (let k = 0; k < positions.length; k++) {
      if (positions[k] < least) least = positions[k];
      if (positions[k] > most) most = positions[k];
    }
    if (positions.length === 0) [least, most] = [0, 10];
    const [start, end] = this.#home.domain();
    if (!force && least > start && most < end && most - least > 0.6 * (end - start)) return;
    const size = Math.max(Math.abs(least), Math.abs(most));
    const pad = Math.max(0.06 * most - 0.06 * least || 1, 1e-13 * size, 1e-300);
    const bound = (/** @type {number} */ value) => Math.max(-2e307, Math.min(2e307, value));
    this.#home.domain([bound(least - pad), bound(most + pad)]);
    // Zooming stops where a pixel nears the spacing of doubles, or the view nears overflow.
    this.#zoom.scaleExtent([
      size > 1e300 ? 1 : 0.1,
      Math.max(1, pad / Math.max(1e-13 * size, 1e-300)),
    ]);
    this.#svg.call(this.#zoom.transform, zoomIdentity);
  }

  /**
   * @param {number} factor
   * @param {number} [position] What stays in place: the middle, unless given and in view.
   */
  zoomBy(factor, position) {
    const at = position !== undefined && this.shows(position) ? this.x(position) : this.width / 2;
    this.#svg.call(this.#zoom.scaleBy, factor, [at, 0]);
  }

  /**
   * The pixel of a position, or one just out of sight on the same side.
   * @param {number} position
   */
  pixel(position) {
    return this.x(Math.max(this.x.invert(-99), Math.min(this.x.invert(this.width + 99), position)));
  }

  /** @param {number} position */
  shows(position) {
    return this.x(position) >= 0 && this.x(position) <= this.width;
  }

  /**
   * Pans just enough to show a position.
   * @param {number} position
   */
  reveal(position) {
    const at = this.x(position);
    const shift = Math.max(MARGIN, Math.min(this.width - MARGIN, at)) - at;
    if (shift) this.#svg.call(this.#zoom.translateBy, shift / this.#transform.k, 0);
  }

  /**
   * The position at a pixel, with no more digits than the pixel warrants.
   * @param {number} pixel
   */
  positionAt(pixel) {
    const unit = 10 ** Math.floor(Math.log10(this.x.invert(1) - this.x.invert(0)));
    const exact = this.x.invert(pixel);
    return unit > 0 ? Number((Math.round(exact / unit) * unit).toPrecision(15)) + 0 : exact;
  }

  /** @param {Selection<SVGGElement, unknown, null, undefined>} group */
  drawAxis(group) {
    const domain = this.x.domain();
    const size = Math.max(...domain.map(Math.abs));
    let axis;
    if (this.time && size < LAST_DATE) {
      axis = axisBottom(scaleUtc(domain, this.x.range())).ticks(Math.max(2, this.width / 110));
    } else {
      const scale = this.x;
      const format = size >= 1e16 || size < 1e-6 ? '~e' : ',f';
      const letters = scale.tickFormat(10, format)(-size).length;
      axis = axisBottom(scale).ticks(Math.max(1, this.width / (36 + 10 * letters)), format);
    }
    const y = this.twoSided ? this.height - AXIS : this.baseline;
    group.attr('transform', `translate(0,${y})`).call(axis.tickSize(6).tickPadding(6));
    group.attr('font-size', null).attr('font-family', null).select('.domain').remove();
    // No label is better than one that the edge cuts short.
    const { x, width } = this;
    group.selectAll('.tick').attr('opacity', function (tick) {
      const at = x(Number(tick));
      return Number(Math.min(at, width - at) >= 3.8 * select(this).text().length);
    });
  }
}
