// The drawing as a standalone SVG document.
import { select } from 'd3-selection';
import { pathOf } from './shapes.js';

const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
];
const TEXT = [
  'font-family',
  'font-size',
  'font-weight',
  'stroke-linejoin',
  'text-anchor',
  'paint-order',
];
const SHAPE = ['d', 'x', 'y', 'dy', 'width', 'height', 'rx'];
const PASSING = '.leaving, .hot, .ghost, .quiet, path:not([d])';

/**
 * Copies a shape, with what the stylesheet gave it written out as attributes.
 * @param {Element} source
 * @param {Element} parent
 */
function copyInto(source, parent) {
  if (source.matches(PASSING)) return;
  const copy = parent.appendChild(document.createElementNS(source.namespaceURI, source.localName));
  for (const name of SHAPE) select(copy).attr(name, source.getAttribute(name));
  select(copy).attr('class', source.getAttribute('part'));
  if (source.localName === 'g') {
    if (source.matches('.arcs, .ribbons'))
      copy.setAttribute('opacity', getComputedStyle(source).opacity);
    for (const child of source.children) copyInto(child, copy);
    return;
  }
  const style = getComputedStyle(source);
  for (const name of source.localName === 'text' ? [...PAINT, ...TEXT] : PAINT) {
    copy.setAttribute(name, style.getPropertyValue(name).replace(/^currentcolor$/i, style.color));
  }
  // XML cannot hold control characters, or half of a surrogate pair, even escaped.
  copy.textContent = (source.textContent ?? '').replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

/**
 * @param {import('./dom.js').Dom} dom
 * @param {import('./scene.js').Scene} scene
 * @param {import('./shapes.js').Mark[]} marks What is on the canvas.
 * @param {string} surface The colour of the background.
 */
export function exportSvg(dom, { width, height }, marks, surface) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const svg = select(node).attr('width', width).attr('height', height);
  svg.attr('viewBox', `0 0 ${width} ${height}`).attr('data-nestmatch-version', 1);
  svg.append('rect').attr('width', width).attr('height', height).attr('fill', surface);
  /** @type {Map<string, { mark: import('./shapes.js').Mark, paths: string[] }>} */
  const looks = new Map();
  for (const mark of marks) {
    const key = `${mark.color} ${mark.opacity} ${mark.width} ${mark.dashed}`;
    const look = looks.get(key) ?? { mark, paths: [] };
    looks.set(key, look);
    look.paths.push(pathOf(mark.shape));
  }
  for (const { mark, paths } of looks.values()) {
    svg
      .append('path')
      .attr('d', paths.join(''))
      .attr('fill', mark.width ? 'none' : mark.color)
      .attr('stroke', mark.width ? mark.color : null)
      .attr('stroke-width', mark.width)
      .attr('stroke-dasharray', mark.dashed ? '4 4' : null)
      .attr('opacity', mark.opacity);
  }
  for (const child of dom.svg.node()?.children ?? []) copyInto(child, node);
  return new XMLSerializer().serializeToString(node);
}
