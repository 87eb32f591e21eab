// Time against count, on logarithmic axes, as SVG.
import { scaleLog } from 'd3-scale';
import { line } from 'd3-shape';

const COLORS = ['#1f5fc4', '#66707f', '#0b7a5b', '#c2500f', '#8b35c4', '#b3173f'];
const COUNTS = ['10', '100', '1,000', '10,000', '100,000', '1 million', '10 million'];
const TIMES = ['1 µs', '10 µs', '100 µs', '1 ms', '10 ms', '100 ms', '1 s', '10 s'];

export function plot(curves) {
  const x = scaleLog([10, 1e7], [70, 680]);
  const y = scaleLog([5e-4, 1e4], [370, 20]);
  const text = (left, top, words, more) =>
    `<text x="${left.toFixed(0)}" y="${top.toFixed(0)}" ${more}>${words}</text>`;
  const path = line(
    ([n]) => x(n),
    ([, ms]) => y(ms),
  ).digits(1);
  const rule = (from, to) => `<path d="${path([from, to])}" stroke="#e4e4e4"/>`;
  const parts = [
    ...COUNTS.map(
      (label, k) =>
        rule([10 ** (k + 1), 5e-4], [10 ** (k + 1), 1e4]) +
        text(x(10 ** (k + 1)), 388, label, 'text-anchor="middle"'),
    ),
    ...TIMES.map(
      (label, k) =>
        rule([10, 10 ** (k - 3)], [1e7, 10 ** (k - 3)]) +
        text(62, y(10 ** (k - 3)) + 4, label, 'text-anchor="end"'),
    ),
    text(375, 410, 'points, uniform and shuffled', 'text-anchor="middle"'),
    ...Object.entries(curves).map(([name, points], k) => {
      const stroke = `stroke="${COLORS[k]}" stroke-width="${k === 0 ? 3.5 : 2}" ${k === 1 ? 'stroke-dasharray="5 3"' : ''}`;
      const row = 350 - 19 * k;
      return `<path d="${path(points)}M478,${row}h24" fill="none" ${stroke}/>${text(508, row + 4, name, `fill="${COLORS[k]}"`)}`;
    }),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 420" font-family="sans-serif" font-size="13" fill="#333">
<rect width="720" height="420" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
