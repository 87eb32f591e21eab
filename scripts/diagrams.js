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
