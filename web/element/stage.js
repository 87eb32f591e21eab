// Ties the model to the drawing: redraws once for any number of changes, and follows the size.
import { drawArcs, drawOverlays } from './arc-layer.js';
import { drawControls, drawTooltip, listenToButtons } from './controls.js';
import { denseStrokes, paint } from './dense-layer.js';
import { buildDom, followTextColor } from './dom.js';
import { Geometry } from './geometry.js';
import { listenToKeys } from './keyboard.js';
import { Model } from './model.js';
import { drawPoints } from './point-layer.js';
import { Pointer } from './pointer.js';
import { neighbour } from './problem.js';
import { Viewport } from './viewport.js';

/** @typedef {{ point?: number, arc?: number }} Target */
/** @typedef {{ color: string, dashed: boolean, below: boolean }} Look */

/**
 * @typedef {object} Scene
 * @property {Model} model
 * @property {Viewport} viewport
 * @property {boolean} dense Whether it is drawn on the canvas.
 * @property {boolean} faded Whether the optimal arcs stand back.
 * @property {Geometry | null} geometry Of the optimal arcs.
 * @property {(Look & { geometry: Geometry })[]} overlays
 */

/** The most points that are drawn as SVG. */
const MOST_SPARSE = 400;

export class Stage {
  /** @type {Scene | null} */
  scene = null;
  /** @type {import('./dense-layer.js').Stroke[]} */
  strokes = [];
  /** @type {(Look & { arcs: import('./solve.js').ArcSet })[]} */
  overlays = [];
  /** @type {[number, number] | null} */
  highlight = null;
  /** What is wrong with each attribute that could not be read. @type {Map<string, string>} */
  complaints = new Map();

  #host;
  #queued = false;
  #announce = false;
  #refit = false;
  /** @type {Target | null} */
  #hovered = null;
  #scheme = matchMedia('(prefers-color-scheme: dark)');
  #redraw = () => this.invalidate();
  #observer = new ResizeObserver(() => this.#measure());

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    this.dom = buildDom(host.attachShadow({ mode: 'open' }));
    this.model = new Model((what) => this.#hear(what));
    this.viewport = new Viewport(this.dom.svg, (event) => this.pointer.pans(event), this.#redraw);
    /** @type {Pointer} */
    this.pointer = new Pointer(this);
    listenToKeys(this);
    listenToButtons(this);
  }

  connect() {
    this.#observer.observe(this.#host);
    this.#scheme.addEventListener('change', this.#redraw);
    this.invalidate();
  }

  disconnect() {
    this.#observer.disconnect();
    this.#scheme.removeEventListener('change', this.#redraw);
    this.pointer.release();
    this.model.stop();
  }

  /**
   * Replaces the points from outside. The view is fitted to them at the next drawing.
   * @param {import('./problem.js').Problem} problem
   */
  load(problem) {
    const { positions, split } = this.model.problem;
    const same = problem.split === split && problem.positions.length === positions.length;
    // A page may well hand back the points that it was just told of, even during a drag.
    if (same && problem.positions.every((x, k) => x === positions[k])) return;
    this.#refit = true;
    this.#hovered = null;
    this.model.selected = -1;
    this.model.solution = null;
    this.overlays = [];
    this.model.set(problem);
  }

  invalidate() {
    if (this.#queued) return;
    this.#queued = true;
    queueMicrotask(() => this.#queued && this.flush());
  }

  flush() {
    this.#queued = true; // what happens in here is drawn in here
    try {
      const connected = this.#host.isConnected;
      if (connected) this.model.refresh(true);
      if (this.#refit) this.viewport.fit(this.model.problem.positions, false);
      this.#refit = false;
      if (this.#announce) {
        this.#announce = false;
        this.#emit('result'); // before drawing, so that overlays set in answer are in the same frame
        if (connected) this.model.refresh(true);
      }
      if (connected && this.viewport.width === 0) this.#measure();
      if (connected && this.viewport.width > 0) this.#draw();
    } finally {
      this.#queued = false;
    }
    if (this.#announce || this.#refit) this.invalidate();
  }

  /** @param {Target | null} target What the pointer is over. */
  hover(target) {
    this.#hovered = target;
    if (this.scene && !this.#queued) this.#drawTooltip(this.scene);
  }

  /**
   * @param {number} index
   * @param {boolean} [byPointer] Then there is no focus ring, and no tooltip that stays.
   */
  focusPoint(index, byPointer = false) {
    this.model.select(index);
    this.flush();
    const point = /** @type {SVGElement | null} */ (this.dom.points.select('.selected').node());
    const options = { preventScroll: true, ...(byPointer && { focusVisible: false }) };
    (point ?? this.dom.add.node())?.focus(options);
  }

  /** @param {number} [position] By default, beside the selected point, or in the middle. */
  addPoint(position) {
    this.model.add(position ?? this.viewport.positionAt(this.#freePixel()));
    this.viewport.reveal(this.model.problem.positions[this.model.selected] ?? 0);
    this.focusPoint(this.model.selected, position !== undefined);
  }

  removePoint() {
    this.#hovered = null;
    this.model.remove();
    this.focusPoint(this.model.selected);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.viewport.zoomBy(factor, this.model.problem.positions[this.model.selected]);
  }

  #freePixel() {
    const { problem, selected } = this.model;
    const { x, width } = this.viewport;
    if (selected < 0) return width / 2;
    const here = x(problem.positions[selected]);
    const next = neighbour(problem.positions, selected, 1);
    return Math.min(here + 48, next < 0 ? Infinity : (here + x(problem.positions[next])) / 2);
  }

  /** @param {'draw' | 'result' | 'input' | 'change'} what */
  #hear(what) {
    if (what === 'result') {
      this.#announce = true;
      if (this.#hovered?.arc !== undefined) this.#hovered = null;
    }
    if (what === 'input') this.overlays = [];
    if (what === 'input' || what === 'change') this.#emit(what);
    else this.invalidate();
  }

  /** @param {string} type */
  #emit(type) {
    this.#host.dispatchEvent(new Event(type, { bubbles: true }));
  }

  #measure() {
    const { clientWidth, clientHeight } = /** @type {HTMLElement} */ (this.dom.frame.node());
    if (clientWidth > 0) this.viewport.resize(clientWidth, clientHeight);
  }

  /** @returns {Scene} */
  #compose() {
    const { model, viewport } = this;
    const dense = model.problem.positions.length > MOST_SPARSE;
    viewport.twoSided = this.overlays.some(({ below }) => below);
    const overlays = this.overlays.map((overlay) => ({
      ...overlay,
      geometry: new Geometry(viewport, overlay.arcs, dense, overlay.below),
    }));
    const geometry = model.solution && new Geometry(viewport, model.solution.arcs, dense);
    // One scale a side, so that the same pair has the same arc in any matching.
    const all = [geometry ?? [], overlays.map((overlay) => overlay.geometry)].flat();
    for (const each of all) {
      each.rise = Math.min(...all.filter(({ up }) => up === each.up).map(({ rise }) => rise));
    }
    return {
      model,
      viewport,
      dense,
      faded: model.busy || this.highlight !== null,
      geometry,
      overlays,
    };
  }

  #draw() {
    const { dom, viewport } = this;
    followTextColor(dom);
    const scene = (this.scene = this.#compose());
    this.strokes = scene.dense ? denseStrokes(scene, dom) : [];
    paint(/** @type {HTMLCanvasElement} */ (dom.canvas.node()), viewport, this.strokes);

    const [from, to] = (this.highlight ?? []).map((end) => viewport.pixel(end));
    dom.band
      .attr('x', this.highlight ? from - 9 : 0)
      .attr('width', this.highlight ? to - from + 18 : 0)
      .attr('height', viewport.height);
    viewport.drawAxis(dom.axis);
    dom.line.attr('transform', `translate(0,${viewport.baseline})`).classed('faded', scene.faded);
    dom.rule.attr('x2', viewport.width);
    drawArcs(dom, scene.dense ? null : scene.geometry);
    drawOverlays(dom, scene.dense ? [] : scene.overlays);
    drawPoints(dom, scene);
    const [complaint] = this.complaints.values();
    drawControls(dom, scene, complaint ?? (this.model.busy ? '' : this.model.error));
    this.#drawTooltip(scene);
  }

  /** @param {Scene} scene */
  #drawTooltip(scene) {
    const focused = this.dom.root.activeElement?.matches('.point:focus-visible');
    drawTooltip(
      this.dom,
      scene,
      this.#hovered ?? (focused ? { point: this.model.selected } : null),
    );
  }
}
