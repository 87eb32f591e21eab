// The element's shadow tree. It is built without markup or inline styles, for strict pages.
import { select } from 'd3-selection';
import { STYLES } from './styles.js';

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** @typedef {ReturnType<typeof buildDom>} Dom */

/**
 * Many dark pages declare no color-scheme. Their light text gives them away.
 * @param {Dom} dom
 */
export function followTextColor({ root, frame }) {
  const { color, colorScheme } = getComputedStyle(root.host);
  const green = Number(/^rgba?\(\d+, (\d+)/.exec(color)?.[1]);
  frame.style('color-scheme', colorScheme === 'normal' && green > 150 ? 'dark' : '');
}

/** @param {ShadowRoot} root */
export function buildDom(root) {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];

  const frame = select(root.appendChild(document.createElement('div'))).attr('class', 'frame');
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
  const svg = frame
    .append('svg')
    .attr('role', 'group')
    .attr('aria-label', 'Points on a line, with the arcs that pair them');
  svg.attr('aria-describedby', 'keys');
  const band = svg.append('rect').attr('class', 'band');
  const axis = svg.append('g').attr('class', 'axis').attr('aria-hidden', 'true');
  const line = svg.append('g');
  const layer = (/** @type {string} */ name) => line.append('g').attr('class', name);
  const actions = box('actions');
  const tools = box('tools').attr('part', 'tools');

  return {
    root,
    frame,
    canvas,
    svg,
    band,
    axis,
    line,
    rule: line.append('line').attr('class', 'rule'),
    arcs: layer('arcs'),
    overlays: layer('overlays'),
    hot: line.append('path').attr('class', 'hot'),
    ghost: line.append('circle').attr('class', 'ghost').attr('r', 0),
    notes: layer('notes').attr('aria-hidden', 'true'),
    points: layer('points'),
    actions,
    remove: button(actions, '× Remove', 'Remove this point'),
    switchSet: button(actions, 'Switch set'),
    add: button(tools, 'Add point'),
    side: button(tools, ''),
    zoomOut: button(tools, '−', 'Zoom out'),
    zoomIn: button(tools, '+', 'Zoom in'),
    fit: button(tools, 'Fit', 'Fit all points'),
    hint: box('hint').attr('part', 'hint'),
    tooltip: box('tooltip').attr('part', 'tooltip').attr('aria-hidden', 'true'),
    status: box('status').attr('part', 'status').attr('role', 'status'),
    keys: box('keys').attr('id', 'keys').property('hidden', true),
    probe: box('probe').property('hidden', true),
  };
}
