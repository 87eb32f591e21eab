// `match` on a million points with a cost function, and with a certificate.
import { match } from 'nestmatch';
import { SHAPES, periodOf, shape } from '../support/shapes.js';
import { middleGap } from './headline.js';
import { forEach } from './report.js';
import { inTurns, ratio, sorting } from './timing.js';

async function figuresOf(name) {
  const points = shape(name, 1e6);
  const period = periodOf(points);
  const gap = middleGap(points.toSorted());
  // One bends at the mean gap, and the other is nearly linear there.
  const [sharp, gentle] = [gap, 100 * gap].map((s) => (d) => 1 - Math.exp(-d / s));
  const callsOf = (cost) => {
    let calls = 0;
    match(points, { cost: (d) => (calls++, cost(d)) });
    return calls / points.length;
  };
  const times = await inTurns(
    {
      sort: sorting(points),
      sharp: () => match(points, { cost: sharp }),
      gentle: () => match(points, { cost: gentle }),
      line: () => match(points, { certify: true }),
      odd: () => match(points.subarray(1), { period, odd: 'skip', certify: true }),
      circle: () => match(points, { period, certify: true }),
    },
    5,
  );
  const overSort = (key) => ratio(times[key], times.sort);
  return {
    function: Math.max(overSort('sharp'), overSort('gentle')),
    calls: Math.max(callsOf(sharp), callsOf(gentle)),
    line: overSort('line'),
    circle: overSort('circle'),
    odd: overSort('odd'),
  };
}

export async function measure() {
  const rows = [
    ['function', '`match` with a cost function, over the sort', { most: 3.3 }],
    ['calls', 'Calls of that function for each point', { most: 6 }],
    ['line', '`match` with `certify`, over the sort'],
    ['circle', 'The same on a circle', { most: 4.5 }],
    ['odd', 'The same for an odd count'],
  ];
  return [{ columns: await forEach(Object.keys(SHAPES), figuresOf), rows }];
}
