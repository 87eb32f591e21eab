// The drawing as a standalone SVG document.
import { select } from 'd3-selection';
import { arcPath } from './geometry.js';

const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
];
const TEXT = ['font-family', 'font-size', 'text-anchor', 'paint-order'];
const SHAPE = ['transform', 'opacity', 'd', 'x', 'y', 'x2', 'y2', 'dy', 'width', 'height', 'rx'];
const PASSING = '.leaving, .hot, .ghost, .quiet';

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
    if (source.matches('.arcs')) copy.setAttribute('opacity', getComputedStyle(source).opacity);
    for (const child of source.children) copyInto(child, copy);
    return;
  }
  const style = getComputedStyle(source);
  for (const name of source.localName === 'text' ? [...PAINT, ...TEXT] : PAINT) {
    copy.setAttribute(name, style.getPropertyValue(name).replace(/^currentcolor$/i, style.color));
  }
  copy.textContent = source.textContent;
}

/** @param {import('./stage.js').Stage} stage */
export function exportSvg({ dom, viewport, strokes }) {
  const { width, height, baseline } = viewport;
  const node = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const svg = select(node).attr('width', width).attr('height', height);
  svg.attr('viewBox', `0 0 ${width} ${height}`).attr('data-nestmatch-version', 1);
  const surface = getComputedStyle(/** @type {Element} */ (dom.fit.node())).backgroundColor;
  svg.append('rect').attr('width', width).attr('height', height).attr('fill', surface);
  svg
    .append('g')
    .attr('transform', `translate(0,${baseline})`)
    .attr('fill', 'none')
    .selectAll('path')
    .data(strokes)
    .join('path')
    .attr('d', ({ curves, bars }) =>
      [...curves.map(arcPath), ...bars.map(({ x, from, to }) => `M${x + 0.5},${from}V${to}`)].join(
        '',
      ),
    )
    .attr('stroke', ({ color }) => color)
    .attr('stroke-width', ({ barWidth }) => barWidth)

    .attr('opacity', ({ opacity }) => opacity);
  for (const child of dom.svg.node()?.children ?? []) copyInto(child, node);
  return new XMLSerializer().serializeToString(node);
}
