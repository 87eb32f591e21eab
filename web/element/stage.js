// Ties the model to the drawing and the input, and redraws once for any number of changes.
import { drawArcs, drawOverlays } from './draw/arc-layer.js';
import { drawAxis } from './draw/axis-layer.js';
import { marksOf, paint } from './draw/canvas.js';
import { drawControls, drawTooltip, pointsOf } from './draw/controls.js';
import { buildDom } from './draw/dom.js';
import { drawLabels } from './draw/label-layer.js';
import { drawMasses } from './draw/mass-layer.js';
import { drawPoints, lonePoint } from './draw/point-layer.js';
import { Scene } from './draw/scene.js';
import { Surroundings } from './draw/surroundings.js';
import { Tracks } from './draw/track/index.js';
import { listenToButtons } from './input/actions.js';
import { listenToKeys } from './input/keyboard.js';
import { Pointer } from './input/pointer.js';
import { Model } from './model/model.js';

/** @import { Target } from './draw/controls.js' */

export class Stage {
  /** @type {Scene | null} */
  scene = null;
  /** @type {import('./draw/shapes.js').Mark[]} What is on the canvas. */
  marks = [];
  /** What is wrong with each property that markup gave. @type {Map<string, Error>} */
  complaints = new Map();
  /** @type {readonly number[]} The points that the user is looking at. */
  inspected = [];

  #host;
  #pointer;
  #tracks = new Tracks();
  #queued = false;
  #announce = false;
  /** @type {'no' | 'if needed' | 'yes'} */
  #fit = 'no';
  /** @type {Target | null} */
  #hovered = null;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    this.dom = buildDom(host.attachShadow({ mode: 'open' }));
    this.model = new Model((news) => this.#hear(news));
    this.surroundings = new Surroundings(this.dom, () => this.invalidate());
    /** @type {Pointer} */
    const pointer = new Pointer(this);
    this.#pointer = pointer;
    listenToKeys(this);
    listenToButtons(this);
  }

  /** What the drawing reports: the first bad value from markup, or else why solving failed. */
  get error() {
    const [complaint] = this.complaints.values();
    return complaint ?? (this.model.busy ? null : this.model.error);
  }

  connect() {
    this.surroundings.connect();
    this.invalidate();
  }

  disconnect() {
    this.surroundings.disconnect();
    this.#pointer.release();
    this.model.stop();
  }

  fit() {
    this.#fit = 'yes';
    this.invalidate();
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
      if (this.#announce) {
        this.#announce = false;
        this.#emit('result'); // before drawing, so that overlays set in answer are in the same frame
        if (connected) this.model.refresh(true);
      }
      this.model.endBatch();
      if (this.surroundings.view) this.#draw(this.surroundings.view);
    } finally {
      this.#queued = false;
    }
    if (this.#announce) this.invalidate();
  }

  /** @param {Target | null} target What the pointer is over. */
  hover(target) {
    this.#hovered = target;
    if (this.scene && !this.#queued) this.#drawTooltip(this.scene);
  }

  /** @param {import('./model/model.js').News} news */
  #hear(news) {
    if (news === 'input' || news === 'change') {
      this.#emit(news);
      return;
    }
    if (news === 'fit' && this.#fit === 'no') this.#fit = 'if needed';
    if (news === 'result') this.#announce = true;
    if (news === 'fit' || (news === 'result' && this.#hovered && 'curve' in this.#hovered))
      this.#hovered = null;
    this.invalidate();
  }

  /** @param {string} type */
  #emit(type) {
    const { Event } = this.#host.ownerDocument.defaultView ?? globalThis;
    this.#host.dispatchEvent(new Event(type, { bubbles: true }));
  }

  /** @param {Window} view */
  #draw(view) {
    const { dom, model, surroundings } = this;
    const size = surroundings.size(model.grip !== null);
    if (!(size.width > 0)) return;
    const { problem, properties, editable } = model;
    const twoLines = problem.within !== null && !problem.fault;
    const room = {
      ...size,
      editable,
      bars: problem.masses !== null,
      labels: properties.labels !== null || twoLines,
      twoLines,
      below: !twoLines && properties.overlays.some(({ below }) => below),
    };
    const track = this.#tracks.arrange(problem, room, this.#fit);
    this.#fit = 'no';
    surroundings.followTheme();
    const scene = (this.scene = new Scene(model, track, size, this.scene));
    this.marks = scene.dense ? marksOf(scene, surroundings.resolve) : [];
    paint(
      /** @type {HTMLCanvasElement} */ (dom.canvas.node()),
      scene,
      view.devicePixelRatio,
      this.marks,
    );

    // In print the frame changes size with no redrawing. With this, SVG and canvas then scale as one.
    dom.svg
      .attr('viewBox', `0 0 ${size.width} ${size.height}`)
      .attr('class', track.name)
      .classed('two-lines', twoLines)
      .classed('faded', scene.faded);
    const lone = lonePoint(model);
    drawAxis(dom, scene);
    drawArcs(dom, scene, surroundings.animated);
    drawMasses(dom, scene);
    drawOverlays(dom, scene);
    drawLabels(dom, scene, lone);
    drawPoints(dom, scene, lone);
    drawControls(dom, scene, this.error?.message ?? '');
    this.#drawTooltip(scene);
  }

  /** @param {Scene} scene */
  #drawTooltip(scene) {
    const selected = { point: this.model.selected };
    const focused = this.dom.root.activeElement?.matches('.point:focus-visible');
    drawTooltip(this.dom, scene, this.#hovered ?? (focused ? selected : null));
    const inspected = pointsOf(this.model, this.#hovered ?? selected);
    if (String(inspected) === String(this.inspected)) return;
    this.inspected = inspected;
    queueMicrotask(() => this.#emit('inspect'));
  }
}
