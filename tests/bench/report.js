// The measures as Markdown.
import { cpus, totalmem } from 'node:os';
import { RELEASED } from './released.js';

const figure = (value) =>
  value >= 100
    ? Math.round(value).toLocaleString('en-US')
    : String(Number(value.toPrecision(value >= 10 ? 3 : 2)));
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** The target, and the worst figure with a mark if it misses. */
function judged(values, { most, least }) {
  if (most === undefined && least === undefined) return ['', ''];
  const worst = least ? Math.min(...values) : Math.max(...values);
  const met = least ? worst >= least : worst <= most;
  return [
    least ? `≥ ${figure(least)}` : `≤ ${figure(most)}`,
    `**${figure(worst)}**${met ? '' : ' missed'}`,
  ];
}

function byShape(shapes, rows) {
  return table(
    ['Measure', 'Target', 'Worst', ...Object.keys(shapes)],
    rows.map(([key, label, target = {}]) => {
      const values = Object.values(shapes).map((each) => each[key]);
      return [label, ...judged(values, target), ...values.map(figure)];
    }),
  );
}

const HEADLINE = [
  ['sortMs', 'The sort of 1,000,000, in ms'],
  ['firstMs', 'The first `match` of 1,000,000, alpha 0.5, in ms'],
  ['ms', 'The same, warm'],
  ['first', 'The first call, over the first sort', { most: 0.6 }],
  ['sqrt', 'Warm, over the sort', { most: 0.6 }],
  ['circle', 'On a circle, over the sort', { most: 1 }],
  ['power', 'The slowest other alpha, over the sort', { most: 2 }],
  ['log', 'Log, over the sort', { most: 2 }],
  ['piecewise', 'Piecewise, over the sort', { most: 2 }],
  ['sorted', 'Alpha 0.5 on sorted input, over the sort'],
];

export function report({ node, chromium, sets, masses, reader, curves }) {
  const [blossomCount, blossomMs] = curves['edmonds-blossom-fixed'].at(-1);
  const row = (label, value, target = {}) => [
    label,
    judged([value], target)[0],
    judged([value], target)[1] || figure(value),
  ];
  return [
    `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}.`,
    `### Node ${process.versions.node}`,
    byShape(node, [
      ...HEADLINE,
      ['sqrtGain', `Alpha 0.5, over commit ${RELEASED}`, { most: 0.85 }],
      ['otherGain', 'The same for the other cost that gains least', { most: 0.85 }],
      ['growth', '10,000,000 points over 1,000,000', { most: 15 }],
      ['bytes', 'Peak wasm bytes a point', { most: 36 }],
      ['kept', 'Wasm MB still held afterwards'],
      ['matchAmount', '`match` with `amount`, over the plain call', { most: 25 }],
      ['assignAmount', '`assign` with `amount`, over the plain call', { most: 25 }],
      ['circleAmount', 'The same for unequal counts on a circle', { most: 25 }],
      ['sixteen', '16 points, over the plain recursion', { most: 3 }],
      ['pyramid', 'Pyramid method on 10,000, times faster than the plain recursion', { least: 3 }],
      ['peers', '2,000 points, times faster than the faster peer'],
      ['oursMs', '2,000 points by `match`, in ms'],
      ['munkresMs', '2,000 points by `munkres`, in ms'],
      ['linearSumMs', '2,000 points by `linear-sum-assignment`, in ms'],
    ]),
    `\`edmonds-blossom-fixed\` takes ${figure(blossomMs)} ms for ${blossomCount} uniform points.`,
    `### Chromium ${chromium.version}`,
    byShape(chromium.shapes, [
      ...HEADLINE,
      ['frame', 'A frame of dragging among 10,000, in ms', { most: 16 }],
      ['pageFrame', 'The same on the workbench, with its baselines', { most: 16 }],
    ]),
    byShape(chromium.masses, [
      ['frame', 'A frame of dragging a bar among 10,000 a side, in ms', { most: 16 }],
    ]),
    '### Masses, in Node',
    byShape(masses, [
      ['ms', '`transport` on 500,000 a side, in ms'],
      ['plain', 'Over the sort of 1,000,000', { most: 5 }],
      ['certified', 'The same with `certify`', { most: 8 }],
      ['growth', '500,000 a side over 50,000', { most: 15 }],
      ['amount', 'With `amount`, over the plain call', { most: 25 }],
      ['small', '256 a side, over the sort of 512', { most: 10 }],
      ['bytes', 'Peak wasm bytes a point', { most: 160 }],
    ]),
    '### The file reader, in Node',
    byShape(reader, [
      ['ms', 'A million rows of three columns, in ms'],
      ['ratio', 'Over Papa Parse alone', { most: 2 }],
      ['megabytes', 'Peak MB of the process', { most: 250 }],
    ]),
    '### Two sets, in Node',
    table(
      ['Measure', 'Target', 'Figure'],
      [
        row('`assign` on 500,000 a side, over the sort of 1,000,000', sets.assign, { most: 1 }),
        row('Peak wasm bytes a point, `assign` on 500,000 a side', sets.assignBytes),
        row('1,000 a side by `assign`, in ms', sets.assignMs),
        row('1,000 a side by `munkres`, in ms', sets.munkresMs),
      ],
    ),
  ].join('\n\n');
}
