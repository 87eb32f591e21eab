// `npm run bench` prints the figures. With `-- --write` it also puts them in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../scripts/ensure.js';
import { MEASURES, SHAPES } from '../support/shapes.js';
import { amountOfMass, amountOfPairs } from './amount.js';
import { inChromium } from './chromium.js';
import { headline } from './headline.js';
import { masses } from './masses.js';
import { curves, inFreshProcesses, large, small, twoSets } from './node.js';
import { plot } from './plot.js';
import { reader } from './reader.js';
import { released } from './released.js';
import { report } from './report.js';

const earlier = await released();
const node = {};
for (const name of Object.keys(SHAPES)) {
  console.error(`Measuring: ${name}`);
  node[name] = {
    ...(await inFreshProcesses(name)),
    ...(await headline(name, earlier)),
    ...(await large(name)),
    ...(await small(name)),
    ...(await amountOfPairs(name)),
  };
}
const byMeasure = {};
for (const name of Object.keys(MEASURES)) {
  console.error(`Measuring: ${name}`);
  byMeasure[name] = { ...(await masses(name)), ...(await amountOfMass(name)) };
}
console.error('Measuring: two sets, the curves, and Chromium');
const results = {
  node,
  masses: byMeasure,
  sets: await twoSets(),
  reader: await reader(),
  curves: await curves(),
  chromium: await inChromium(),
};

const page = join(root, 'docs/performance.md');
const style = { ...(await resolveConfig(page)), parser: 'markdown' };
const figures = await format(report(results), style);
console.log(figures);

if (process.argv.includes('--write')) {
  const between = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(between, () => `\n${figures}\n`),
  );
  writeFileSync(join(root, 'docs/images/scaling.svg'), plot(results.curves));
}
