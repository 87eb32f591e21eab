// The element's shadow tree. It is built without markup or inline styles, for strict pages.
import { select } from 'd3-selection';

/** @typedef {ReturnType<typeof buildDom>} Dom */

/** @param {ShadowRoot} root */
export function buildDom(root) {
  const top = (/** @type {string} */ name) =>
    select(root.appendChild(root.ownerDocument.createElement('div'))).attr('class', name);
  top('strut');
  const frame = top('frame');
  const box = (/** @type {string} */ name) => frame.append('div').attr('class', name);
  /**
   * @param {ReturnType<typeof box>} parent
   * @param {string} text
   * @param {string} [label]
   */
  const button = (parent, text, label) =>
    parent
      .append('button')
      .attr('type', 'button')
      .text(text)
      .attr('aria-label', label ?? null)
      .attr('title', label ?? null);

  const canvas = frame.append('canvas').attr('aria-hidden', 'true');
  const svg = frame.append('svg').attr('role', 'group').attr('aria-describedby', 'keys');
  const layer = (/** @type {string} */ name) => svg.append('g').attr('class', name);
  const path = (/** @type {string} */ name) => svg.append('path').attr('class', name);
  const actions = box('actions');
  const tools = box('tools').attr('part', 'tools');

  return {
    root,
    frame,
    canvas,
    svg,
    band: path('band'),
    rule: path('rule'),
    bars: layer('bars'),
    ribbons: layer('ribbons'),
    arcs: layer('arcs'),
    overlays: layer('overlays'),
    hot: path('hot'),
    axis: layer('axis').attr('aria-hidden', 'true'),
    ghost: svg.append('circle').attr('class', 'ghost').attr('r', 0),
    leader: path('leader'),
    labels: layer('labels').attr('aria-hidden', 'true'),
    points: layer('points'),
    actions,
    remove: button(actions, '× Remove', 'Remove this point'),
    switchSet: button(actions, 'Switch set'),
    lighter: button(actions, 'Less', 'Less mass'),
    heavier: button(actions, 'More', 'More mass'),
    add: button(tools, 'Add point'),
    side: button(tools, ''),
    zoomOut: button(tools, '−', 'Zoom out'),
    zoomIn: button(tools, '+', 'Zoom in'),
    fit: button(tools, 'Fit', 'Fit all points'),
    hint: box('hint').attr('part', 'hint'),
    tooltip: box('tooltip').attr('part', 'tooltip').attr('aria-hidden', 'true'),
    status: box('status').attr('part', 'status').attr('role', 'status'),
    keys: box('keys').attr('id', 'keys').property('hidden', true),
    probes: box('probes'),
  };
}
