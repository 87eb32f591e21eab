// The line drawings in the docs, worked out from real numbers.
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { match } from 'nestmatch';

const [BLUE, ORANGE, GREY] = ['#1f5fc4', '#c2500f', '#66707f'];

const svg = (
  width,
  height,
  parts,
) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="14" text-anchor="middle" fill="#1e2229">
<rect width="${width}" height="${height}" fill="#fff"/>
${parts.flat().join('\n')}
</svg>
`;
const path = (d, color, width = 2) =>
  `<path d="${d}" fill="none" stroke="${color}" stroke-width="${width}"/>`;
const dot = (x, y) => `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="4"/>`;
const text = (x, y, words) => `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}">${words}</text>`;

export function nesting() {
  const points = [0, 1, 1.1, 2.1];
  const ways = [
    ['crossing', [0, 2], [1, 3], GREY, GREY],
    ['side by side', [0, 1], [2, 3], BLUE, BLUE],
    ['nested', [0, 3], [1, 2], BLUE, ORANGE],
  ];
  const parts = ways.flatMap(([name, first, second, ...colors], k) => {
    const x = scaleLinear([0, 2.1], [20 + 250 * k, 230 + 250 * k]);
    const pairs = [first, second].map((pair) => pair.map((i) => points[i]));
    const total = pairs.reduce((sum, [from, to]) => sum + Math.sqrt(to - from), 0);
    const arcs = pairs.map(([from, to], arc) => {
      const [left, right] = [from, to].map((end) => Math.round(x(end)));
      const radius = (right - left) / 2;
      return path(
        `M${left},110A${radius},${(9 * Math.sqrt(radius)).toFixed(1)} 0 0 1 ${right},110`,
        colors[arc],
      );
    });
    return [
      ...arcs,
      ...points.map((point) => dot(x(point), 110)),
      text(x(1.05), 140, `${name}: ${total.toFixed(2)}`),
    ];
  });
  return svg(750, 155, parts);
}

export function envelope() {
  const points = [0, 20, 25, 30, 31, 60];
  const { potentials: u } = match(points, { certify: true });
  const x = scaleLinear([0, 60], [30, 720]);
  const y = scaleLinear([0, 10], [250, 10]);
  const offer = (i, at) => Math.sqrt(at - points[i]) - u[i];
  const trace = (from, height) =>
    line().digits(1)(
      Array.from({ length: 121 }, (_, k) => from + (60 - from) * (k / 120) ** 2).map((at) => [
        x(at),
        y(height(at)),
      ]),
    );
  const open = [0, 2, 4];
  return svg(750, 290, [
    path(
      trace(31, (at) => Math.min(...open.map((i) => offer(i, at)))),
      '#ffd9bd',
      11,
    ),
    open.map((i, k) =>
      path(
        trace(points[i], (at) => offer(i, at)),
        [GREY, BLUE, ORANGE][k],
      ),
    ),
    path('M10,250H740', GREY, 1),
    open.map((i) => path(`M${x(points[i])},250V${y(-u[i]).toFixed(1)}`, '#ccc', 1)),
    points
      .slice(0, 5)
      .map(
        (point, i) =>
          dot(x(point), 250) + text(x(point) + [0, 0, 0, -5, 5][i], 274, `x${'₀₁₂₃₄'[i]}`),
      ),
    text(x(47), y(3.4), 'the shaded lower envelope gives'),
    text(x(47), y(2.6), 'the potential of x₅, wherever it falls'),
  ]);
}

/** A walk, its middle layer with that chain's arcs, and the faces that those arcs leave. */
export function faces() {
  const points = [0, 1, 2, 5, 5.6, 7.2, 9.4, 11];
  const rises = [4.4, -2, 4.1, -5.5, 7, -2.5, 1.7, -7.2];
  const levels = rises.reduce((all, rise) => [...all, all.at(-1) + rise], [0]);
  const [lo, hi] = levels
    .slice(0, -1)
    .sort((a, b) => a - b)
    .slice(3);
  const chain = points.map((_, k) => k).filter((k) => levels[k] > lo !== levels[k + 1] > lo);
  const { mate } = match(chain.map((k) => points[k]));
  const pairs = chain.map((k, place) => [k, chain[mate[place]]]).filter(([i, j]) => i < j);
  const colors = [GREY, BLUE, '#0b7a5b', '#8b35c4', ORANGE];
  // The face after point k is the one under the innermost arc that is open there.
  const faceAfter = (k) => colors[1 + pairs.findLastIndex(([i, j]) => i <= k && k < j)];

  const y = scaleLinear([0, 8], [215, 25]);
  const panel = (left, cut) => {
    const x = scaleLinear([0, 11], [left, left + 310]);
    const stroke = (ends, color, width) =>
      path(line().digits(1)(ends.map(([k, level]) => [x(points[k]), y(level)])), color, width);
    const steps = points.flatMap((_, k) => {
      const [from, to] = levels.slice(k);
      const flat = [
        [k, to],
        [(k + 1) % points.length, to],
      ];
      if (!cut)
        return [
          stroke(flat, '#b9bfc8', 1.5),
          stroke(
            [
              [k, from],
              [k, to],
            ],
            to > from ? BLUE : ORANGE,
            3.5,
          ),
        ];
      const [near, far] = !chain.includes(k) ? [to, to] : to > from ? [lo, hi] : [hi, lo];
      return [
        stroke(
          [
            [k, from],
            [k, near],
          ],
          faceAfter(k - 1),
          3,
        ),
        stroke([[k, far], ...flat], faceAfter(k), 3),
      ];
    });
    const arcs = pairs.flatMap(([i, j]) => {
      const [from, to] = [i, j].map((k) => x(points[k]).toFixed(1));
      const sag = 9 + 3.2 * (points[j] - points[i]);
      return path(
        `M${from},240A${((to - from) / 2).toFixed(1)},${sag.toFixed(1)} 0 0 0 ${to},240`,
        cut ? faceAfter(i) : '#1e2229',
      );
    });
    return [
      `<rect x="${left - 12}" y="${y(hi).toFixed(1)}" width="334" height="${(y(lo) - y(hi)).toFixed(1)}" fill="${cut ? '#f3f4f6' : '#ffe9a8'}"/>`,
      ...steps,
      ...arcs,
      ...chain.map((k) => dot(x(points[k]), 240)),
      text(
        x(5.5),
        308,
        cut ? 'the faces that its arcs leave' : 'the middle layer, and its chain solved',
      ),
    ];
  };
  return svg(750, 320, [panel(30, false), panel(410, true)]);
}
