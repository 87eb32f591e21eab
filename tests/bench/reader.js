// The file reader on a million rows of three columns, against a plain program that uses its parser.
//   node tests/bench/reader.js file     reads the file, and prints the peak MB of the process
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import * as reader from '../../web/demo/reader/index.js';
import { run, temporaryFolder, writeFiles } from '../support/commands.js';
import { random } from '../support/shapes.js';
import { inTurns, median, ratio } from './timing.js';

const script = fileURLToPath(import.meta.url);
const next = random(1);
const ROWS = {
  numbers: (k) => `${k},${(1e3 * next()).toFixed(4)},${(1e3 * next()).toFixed(4)}`,
  'quoted names': (k) => `"name ${k % 5000}",${k},${(1e3 * next()).toFixed(4)}`,
  'decimal commas': (k) => `${k};${'ab'[k % 2]};${(1e3 * next()).toFixed(2).replace('.', ',')}`,
  dates: (k) =>
    `${k},${'ab'[k % 2]},${new Date(1.7e12 + 3e10 * next()).toISOString().slice(0, 19)}`,
};
const read = (bytes, { readColumn, readTable } = reader) =>
  readColumn(readTable(bytes).columns.at(-1)).points;

/** The same job, given the file's layout and notation: streams the rows, and keeps the last column. */
function readPlainly(bytes, name) {
  const parse = name === 'dates' ? Date.parse : (text) => Number(text.replace(',', '.'));
  const points = [];
  Papa.parse(new TextDecoder().decode(bytes), {
    delimiter: name === 'decimal commas' ? ';' : ',',
    chunkSize: 1 << 16,
    chunk: ({ data }) => data.forEach((cells) => points.push(parse(cells.at(-1)))),
  });
  return points.slice(1);
}

export async function measure({ earlier }) {
  const earlierReader = earlier && (await import(earlier.readerUrl));
  const folder = temporaryFolder();
  const figures = {};
  for (const [name, row] of Object.entries(ROWS)) {
    const header = row(0).includes(';') ? 'a;b;c' : 'a,b,c';
    writeFiles(folder, {
      'rows.csv': `${header}\n${Array.from({ length: 1e6 }, (_, k) => row(k)).join('\n')}`,
    });
    const path = join(folder, 'rows.csv');
    const bytes = readFileSync(path);
    if (read(bytes).length !== 1e6 || readPlainly(bytes, name).length !== 1e6)
      throw new Error('Rows were lost');
    const times = await inTurns(
      {
        plain: () => readPlainly(bytes, name),
        ours: () => read(bytes),
        ...(earlier && { earlier: () => read(bytes, earlierReader) }),
      },
      21,
    );
    figures[name] = {
      ms: median(times.ours),
      ratio: ratio(times.ours, times.plain),
      ...(earlier && { gain: ratio(times.ours, times.earlier) }),
      megabytes: Number(run(process.execPath, [script, path])),
    };
  }
  const rows = [
    ['ms', 'A million rows of three columns, in ms'],
    ['ratio', 'Over a plain program with Papa Parse', { most: 2.5 }],
    ['gain', `Over commit ${earlier?.commit}`, { most: 1.1, comparison: true }],
    ['megabytes', 'Peak MB of the process', { most: 250 }],
  ];
  return [{ columns: figures, rows }];
}

if (process.argv[1] === script) {
  read(readFileSync(process.argv[2]));
  // Linux starts a child's own count at its parent's, so there the kernel is asked.
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
  console.log(
    (1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)) / 1e6,
  );
}
